import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { InlineConfig, PluginOption } from 'vite';
import { kindOf } from '../../../formats/files/list-files.ts';
import type { Inputs } from '../../bundler/bundle-cache.ts';
import { type Failure, runVite, type ViteRun } from '../../bundler/run-vite.ts';
import { watchedFiles } from '../../bundler/watched-files.ts';
import type { AssetLayer, AssetSource } from '../sources.ts';
import { shipsDirectives, tailwindPlugin, tailwindSources, unprocessedDirectives } from './tailwind.ts';
import type { Toolchain } from './toolchain.ts';

/** What is being compiled, and with what. */
export interface ToolRun {
  site: string;
  layers: AssetLayer[];
  sources: AssetSource[];
  toolchain: Toolchain;
}

const UNLOADED = /^Failed to load PostCSS config[^\]]*\] */;

/** Those of the site's themes and plugins, wherever they are installed. Precast's own have no use for Tailwind. */
function templateFolders(layers: AssetLayer[]): string[] {
  const folders = layers
    .filter(({ label }) => !label.startsWith('precast/'))
    .map(({ folder }) => join(folder, '../templates'));
  return folders.filter((folder) => kindOf(folder) === 'folder');
}

/** A config may be left over from another generator, with packages that nobody has installed, so it is no error. */
async function withPostcss(
  site: string,
  name: string,
  configure: () => Promise<InlineConfig>,
): Promise<ViteRun & { warnings?: Failure[] }> {
  const file = join(site, name);
  // The dev server must see an edit to it.
  delete createRequire(file).cache[file];
  const config = await configure();
  const run = await runVite(site, { ...config, css: { ...config.css, transformer: 'postcss', postcss: site } });
  const unloaded = run.failures.find(({ message }) => UNLOADED.test(message));
  if (!unloaded) return run;
  const message = `is not used, since it cannot be loaded: ${unloaded.message.replace(UNLOADED, '')}`;
  return { ...(await runVite(site, await configure())), warnings: [{ file, message }] };
}

/** Runs Vite with the site's tools ahead of the plugins in `config`. */
export async function runWithTools(
  { site, layers, sources, toolchain }: ToolRun,
  config: InlineConfig,
): Promise<ViteRun & { warnings?: Failure[] }> {
  const { tailwind, postcss, readsSite } = toolchain;
  const hasSass = sources.some(({ role, path }) => role !== 'file' && /\.s[ac]ss$/.test(path));
  const watched: Inputs = new Map();
  const owners = (await toolchain.plugins?.create()) ?? new Map();
  const configure = async (): Promise<InlineConfig> => {
    const tools: PluginOption = [
      (readsSite || hasSass) && watchedFiles(site, watched),
      // Tailwind 3 knows no @source, and can only be there through PostCSS.
      (tailwind || hasTailwindForPostcss(site, toolchain)) && tailwindSources(site, templateFolders(layers)),
      [...owners.keys()],
      tailwind && (await tailwindPlugin(site)),
    ];
    return { ...config, plugins: [tools, config.plugins] };
  };
  const run = postcss ? await withPostcss(site, postcss, configure) : await runVite(site, await configure());
  for (const [file, content] of watched) run.inputs.set(file, content);

  for (const failure of run.failures) {
    const owner = [...owners].find(([{ name }]) => name === failure.plugin)?.[1];
    const name = `the Vite plugin "${failure.plugin}" of plugin "${owner?.handle}"`;
    if (owner && !failure.message.includes(name)) failure.message = `${name} failed: ${failure.message}`;
  }
  // An import of Tailwind that is not installed stops the compilers, and its other directives pass through them.
  const isMissed =
    run.failures.length > 0
      ? !tailwind && run.failures.some(({ message }) => /tailwindcss/.test(message))
      : shipsDirectives(run.output);
  const files = [...sources.filter(({ role }) => role === 'entry').map(({ file }) => file), ...run.inputs.keys()];
  const directives = isMissed ? unprocessedDirectives(files, tailwind) : [];
  return directives.length > 0 ? { ...run, failures: directives } : run;
}

function hasTailwindForPostcss(site: string, { postcss }: Toolchain): boolean {
  return !!postcss && readFileSync(join(site, postcss), 'utf8').includes('@tailwindcss/postcss');
}
