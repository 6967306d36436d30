import { readFileSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { InlineConfig, Plugin, Rolldown } from 'vite';
import type { Problem, Report } from '../../diagnostics/problem.ts';
import { digest } from '../../formats/hash.ts';
import { type Bundle, bundleCache, digestOfFile, type Inputs, type Output, pathFrom } from '../bundler/bundle-cache.ts';
import { type Failure, runVite } from '../bundler/run-vite.ts';
import { type AssetLayer, type AssetSource, assetSources, hashedName, stemOf } from './sources.ts';
import { styleMaps } from './style-maps.ts';
import { relativeContentUrls, styleOptions } from './style-options.ts';
import { styleReferences } from './style-references.ts';

export type { AssetLayer } from './sources.ts';

/** What a page loads for one source file. Each name is one of `Assets.files`. */
export interface Asset {
  css: string[];
  /** ES modules. */
  js: string[];
  /** For an image, a font or any other file that is not bundled. */
  file?: string;
}

export interface Assets {
  /** Relative to the site. */
  folder: string;
  /** Everything in `folder`. They refer to each other by relative URLs, so they work below any path. */
  files: string[];
  /** Those of them that a site which does not use them can do without. */
  optional: string[];
  /** By the layer's id, then by the path under its `assets/`. */
  layers: Record<string, Record<string, Asset>>;
}

interface Details {
  layers: Assets['layers'];
  warnings: Problem[];
}

interface Compiled {
  /** By the real path of the entry. */
  entries: Map<string, Asset>;
  inputs: Inputs;
  output: Output;
  errors: Problem[];
  warnings: Problem[];
}

/** Bundles the assets of every layer at once, unless the last bundle is still right. After errors it is empty. */
export async function bundleAssets(
  root: string,
  layers: AssetLayer[],
  options: { sourceMaps: boolean; area: string; dev?: boolean },
  report: Report,
): Promise<Assets> {
  const site = realpathSync(root);
  const sources = assetSources(layers);
  const { area, sourceMaps, dev } = options;
  // Maps change how style sheets are compiled, and a preview has to show what a build gives.
  const maps = { scripts: sourceMaps, styles: sourceMaps && !dev };
  const identity = [layers.map(({ id }) => id), sources.map(({ layer, label, digest }) => [layer, label, digest])];
  const cache = bundleCache<Details>(site, area, [identity, maps]);
  const optional = sources.filter(({ role }) => role === 'ready').map(({ path, digest }) => hashedName(path, digest));
  const finish = ({ folder, files, details }: Bundle<Details>): Assets => {
    report.warnings.push(...details.warnings);
    return { folder, files, optional, layers: details.layers };
  };
  const cached = cache.read();
  if (cached) return finish(cached);

  const { entries, inputs, output, errors, warnings } = await compile(site, sources, maps);
  report.errors.push(...errors);
  if (errors.length > 0)
    return { folder: area, files: [], optional, layers: Object.fromEntries(layers.map(({ id }) => [id, {}])) };

  for (const { file, path, digest } of sources.filter(({ role }) => role === 'file' || role === 'ready')) {
    output.set(hashedName(path, digest), readFileSync(file));
  }
  for (const { label } of sources.filter(({ path }) => /^main\.s[ac]ss$/.test(path))) {
    warnings.push({ file: label, message: 'Sass is not compiled, so no page loads this. Write it as CSS or LESS.' });
  }
  const byLayer = layers.map(({ id }) => {
    const published = sources.filter(({ layer, role }) => layer === id && role !== 'partial');
    return [id, Object.fromEntries(published.map((source) => [source.path, assetOf(source, entries)]))];
  });
  return finish(cache.write(inputs, output, { layers: Object.fromEntries(byLayer), warnings }));
}

function assetOf({ role, file, path, digest }: AssetSource, entries: Compiled['entries']): Asset {
  const name = hashedName(path, digest);
  if (role === 'file') return { css: [], js: [], file: name };
  if (role === 'ready') return path.endsWith('.css') ? { css: [name], js: [] } : { css: [], js: [name] };
  return entries.get(file) ?? { css: [], js: [] };
}

async function compile(
  site: string,
  sources: AssetSource[],
  maps: { scripts: boolean; styles: boolean },
): Promise<Compiled> {
  const files = [...new Set(sources.filter(({ role }) => role === 'entry').map(({ file }) => file))];
  const entries = new Map<string, Asset>();
  if (files.length === 0) return { entries, inputs: new Map(), output: new Map(), errors: [], warnings: [] };

  const labels = new Map(sources.map(({ file, label }) => [file, label]));
  const labelOf = (file: string): string => labels.get(file) ?? pathFrom(site, file);
  const input = new Map(files.map((file, index) => [`${stemOf(labelOf(file))}~${index}`, file]));
  const linked: Inputs = new Map();
  const { inputs, output, failures } = await runVite(site, {
    ...viteConfig(site, input, sources, maps.scripts, labelOf),
    css: styleOptions(files, maps.styles),
    plugins: [collectEntries(input, entries), relativeContentUrls(site, linked), maps.styles && styleMaps(labelOf)],
  });
  // A chunk that held only CSS is gone by now.
  for (const asset of entries.values()) asset.js = asset.js.filter((file) => output.has(file));

  const references = styleReferences(inputs.keys());
  for (const file of references.flatMap(({ files }) => files)) inputs.set(file, digestOfFile(file));
  for (const [file, content] of linked) inputs.set(file, content);
  // The layers' own files are in the cache's key, which holds wherever they are.
  for (const { file } of sources) inputs.delete(file);

  const missing = (wanted: 'import' | 'url'): Failure[] =>
    references
      .filter(({ kind, files }) => kind === wanted && files.length === 0)
      .map(({ from, line, specifier }) => ({
        file: from,
        line,
        message: `cannot find "${specifier}". Check the path, which starts from this file's folder.`,
      }));
  // The compilers know that an import is missing, but not always where it is written.
  const imports = failures.length > 0 ? missing('import') : [];
  const others = failures.filter(({ message }) => imports.length === 0 || !/ENOENT|wasn't found/.test(message));
  const problemOf = ({ file, line, message }: Failure): Problem => ({ file: file && labelOf(file), line, message });
  const errors = [...imports, ...others].map(problemOf);
  return { entries, inputs, output, errors, warnings: missing('url').map(problemOf) };
}

function viteConfig(
  site: string,
  input: Map<string, string>,
  sources: AssetSource[],
  sourceMaps: boolean,
  labelOf: (file: string) => string,
): InlineConfig {
  const outDir = join(site, '.precast', 'assets');
  const paths = new Map(sources.filter(({ role }) => role === 'file').map(({ digest, path }) => [digest, path]));
  const scriptName = ({ name }: { name: string }): string => `${stemOf(name.replace(/~\d+$/, ''))}-[hash].js`;
  return {
    base: './',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      outDir,
      assetsDir: '',
      assetsInlineLimit: 0,
      modulePreload: { polyfill: false },
      sourcemap: sourceMaps,
      rolldownOptions: {
        input: Object.fromEntries(input),
        preserveEntrySignatures: 'exports-only',
        output: {
          hashCharacters: 'hex',
          entryFileNames: scriptName,
          chunkFileNames: scriptName,
          // The same name as the layer's own copy has, so that an image in a style sheet is published once.
          assetFileNames({ names, source }) {
            const content = digest(source);
            return hashedName(paths.get(content) ?? (names[0] ?? '').replace(/~\d+(?=\.css$)/, ''), content);
          },
          sourcemapPathTransform: (source) => labelOf(resolve(outDir, source)),
        },
      },
    },
  };
}

/** Notes each entry's files while its chunk is still there to say which they are. */
function collectEntries(input: Map<string, string>, entries: Map<string, Asset>): Plugin {
  return {
    name: 'precast:entries',
    generateBundle: {
      order: 'pre',
      handler(_, bundle) {
        for (const chunk of Object.values(bundle)) {
          const file = chunk.type === 'chunk' && chunk.isEntry ? input.get(chunk.name) : undefined;
          if (!file) continue;
          const js = /\.(css|less)$/.test(file) ? [] : [chunk.fileName];
          entries.set(file, { css: [...new Set(stylesOf(chunk.fileName, bundle, new Set()))], js });
        }
      },
    },
  };
}

function stylesOf(name: string, bundle: Rolldown.OutputBundle, seen: Set<string>): string[] {
  const chunk = bundle[name];
  if (chunk?.type !== 'chunk' || seen.has(name)) return [];
  seen.add(name);
  return [
    ...chunk.imports.flatMap((other) => stylesOf(other, bundle, seen)),
    ...(chunk.viteMetadata?.importedCss ?? []),
  ];
}
