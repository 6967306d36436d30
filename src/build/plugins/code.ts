import { realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, sep } from 'node:path';
import type { Plugin } from 'vite';
import type { Report } from '../../diagnostics/problem.ts';
import { listFiles } from '../../formats/files/list-files.ts';
import { digest } from '../../formats/hash.ts';
import { loadPublicApi } from '../../host/installation.ts';
import { type Bundle, bundleCache, pathFrom } from '../bundler/bundle-cache.ts';
import { findPackage, isNativePackage, packageNameOf } from '../bundler/packages.ts';
import { type Failure, fileOfModule, lineOfImport, runVite, type ViteRun } from '../bundler/run-vite.ts';
import type { FoundPlugin } from './find.ts';
import { moduleLocation } from './module-location.ts';

export { type FoundPlugin, findPlugins } from './find.ts';

/** The site's plugins, bundled. The folder also works when copied to another place three levels below the site. */
export interface PluginCode {
  hash: string;
  /** Relative to the site: `.precast/code/<hash>`. */
  folder: string;
  /** The file in `folder` for each plugin's name. */
  entries: Record<string, string>;
  /** The native packages that were left out, for the host to install. */
  externals: string[];
}

/**
 * Bundles the plugins into the site's folder `area`, unless the last bundle is still right. Those that cannot be
 * compiled are reported and left out.
 */
export async function bundlePlugins(
  root: string,
  plugins: FoundPlugin[],
  report: Report,
  area = '.precast/code',
): Promise<PluginCode | undefined> {
  if (plugins.length === 0) return undefined;
  // The bundler names modules by their real paths.
  const site = realpathSync(root);
  const real = plugins.map((one) => ({ ...one, folder: realpathSync(one.folder), entry: realpathSync(one.entry) }));
  const api = Object.keys(await loadPublicApi()).sort();
  const listing = real.map(({ name, folder, entry }) => [name, pathFrom(site, entry), codeFilesIn(folder)]);
  const cache = bundleCache<string[]>(site, area, [api, listing]);
  const cached = cache.read();
  if (cached) return describe(cached, plugins);

  const outDir = join(site, area, 'bundle');
  const externals = new Set<string>();
  const failures: Failure[] = [];
  const run = await runVite(site, {
    plugins: [virtualModules(real, api), moduleLocation(outDir), nativePackages(site, externals, failures)],
    ssr: { noExternal: true },
    build: {
      ssr: true,
      outDir,
      target: 'node20.19',
      minify: false,
      sourcemap: true,
      rolldownOptions: {
        input: Object.fromEntries(real.map(({ name }, index) => [entryName(name), `\0entry:${index}`])),
        output: { entryFileNames: '[name].mjs', chunkFileNames: 'shared-[hash].mjs', sourcemapExcludeSources: true },
      },
    },
  });

  failures.push(...run.failures);
  const broken = new Set<string>();
  for (const { file, line, message } of failures) {
    const owner = file ? ownerOf(file, real, run) : undefined;
    for (const { name } of owner ? [owner] : plugins) broken.add(name);
    const place = { file: file && nameInSite(file, site, real), line };
    report.error(place, `${owner ? `plugin "${owner.name}"` : 'a plugin'} cannot be compiled: ${message}`);
  }
  // The rest are still loaded, so that one run reports their problems too.
  const sound = plugins.filter(({ name }) => !broken.has(name));
  if (failures.length > 0) return bundlePlugins(root, sound, report, area);
  return describe(cache.write(run.inputs, run.output, [...externals].sort()), plugins);
}

function describe({ hash, folder, details }: Bundle<string[]>, plugins: FoundPlugin[]): PluginCode {
  const entries = Object.fromEntries(plugins.map(({ name }) => [name, `${entryName(name)}.mjs`]));
  return { hash, folder, entries, externals: details };
}

function entryName(name: string): string {
  return `${name.replace(/\W+/g, '_')}-${digest(name).slice(0, 6)}`;
}

/** A new file can change what an import or a glob means, though no file that was read has changed. */
function codeFilesIn(folder: string): string[] {
  return listFiles(folder).filter((file) => !/^(assets|templates)\//.test(file));
}

/** `precast` is the running copy, and each entry gives its plugin as the default export, from CommonJS too. */
function virtualModules(plugins: FoundPlugin[], api: string[]): Plugin {
  return {
    name: 'precast:virtual',
    enforce: 'pre',
    resolveId: { filter: { id: /^precast$|^\0entry:/ }, handler: (id) => (id === 'precast' ? '\0precast' : id) },
    load: {
      filter: { id: /^\0(precast$|entry:)/ },
      handler(id) {
        if (id === '\0precast') return `export const { ${api.join(', ')} } = globalThis[Symbol.for('precast')];`;
        const entry = JSON.stringify(plugins[Number(id.split(':')[1])]?.entry);
        return `
          import * as plugin from ${entry};
          export * from ${entry};
          export default plugin.default?.__esModule ? plugin.default.default : plugin.default;`;
      },
    },
  };
}

function nativePackages(site: string, externals: Set<string>, failures: Failure[]): Plugin {
  const verdicts = new Map<string, boolean>();
  return {
    name: 'precast:native',
    enforce: 'pre',
    resolveId(specifier, importer) {
      const file = fileOfModule(importer);
      const name = isBuiltin(specifier) ? undefined : packageNameOf(specifier);
      const folder = file && name && findPackage(name, dirname(file));
      if (!folder) return null;
      if (!verdicts.has(folder)) verdicts.set(folder, isNativePackage(folder));
      if (!verdicts.get(folder)) return null;
      externals.add(name);
      if (!findPackage(name, site)) {
        const message = `"${name}" has native code, so it is loaded from the site. Run "npm install ${name}" in the site's folder.`;
        failures.push({ file, line: lineOfImport(file, specifier), message });
      }
      return { id: specifier, external: true };
    },
  };
}

/** The plugin that holds `file`, or else the nearest one that imports it. */
function ownerOf(file: string, plugins: FoundPlugin[], run: ViteRun): FoundPlugin | undefined {
  const trail = new Set([file]);
  for (const step of trail) {
    const owner = plugins.find(({ folder }) => step.startsWith(folder + sep));
    if (owner) return owner;
    for (const importer of [...(run.importers.get(step) ?? [])].sort()) trail.add(importer);
  }
  return undefined;
}

/** A linked plugin's files are named through the link, which is how the site's owner knows them. */
function nameInSite(file: string, site: string, plugins: FoundPlugin[]): string {
  const holder = plugins.find(({ folder }) => file.startsWith(folder + sep));
  if (!holder) return pathFrom(site, file);
  return `${holder.source === 'folder' ? 'plugins' : 'node_modules'}/${holder.name}/${pathFrom(holder.folder, file)}`;
}
