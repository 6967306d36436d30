import { readFileSync, realpathSync } from 'node:fs';
import type { Problem, Report } from '../../diagnostics/problem.ts';
import { type Bundle, bundleCache } from '../bundler/bundle-cache.ts';
import { type Asset, type Compiled, compile } from './compile.ts';
import { precompiled } from './precompiled.ts';
import { type AssetLayer, type AssetSource, assetSources, hashedName } from './sources.ts';
import type { PluginTools } from './tools/plugin-tools.ts';
import { findToolchain, hasSass, toolchainKey } from './tools/toolchain.ts';

export type { AssetLayer } from './sources.ts';

export interface Assets {
  /** Relative to the site. */
  folder: string;
  /** Everything in `folder`. They refer to each other by relative URLs, so they work below any path. */
  files: string[];
  /** Those of them that a site which does not use them can do without. */
  optional: string[];
  /** A tool of the site's may have read its pages, so an edit to one can change these. */
  readsSite: boolean;
  /** By the layer's id, then by the path under its `assets/`. */
  layers: Record<string, Record<string, Asset>>;
}

interface Details {
  layers: Assets['layers'];
  warnings: Problem[];
}

/** Bundles the assets of every layer at once, unless the last bundle is still right. After errors it is empty. */
export async function bundleAssets(
  root: string,
  layers: AssetLayer[],
  options: { sourceMaps: boolean; area: string; dev?: boolean; plugins?: PluginTools },
  report: Report,
): Promise<Assets> {
  const site = realpathSync(root);
  const sources = assetSources(layers, () => hasSass(site));
  const toolchain = findToolchain(site, sources, options.plugins);
  const { readsSite } = toolchain;
  const { area, sourceMaps, dev } = options;
  // Maps change how style sheets are compiled, and a preview has to show what a build gives.
  const maps = { scripts: sourceMaps, styles: sourceMaps && !dev };
  const identity = [
    layers.map(({ id }) => id),
    sources.map(({ layer, label, digest, role }) => [layer, label, digest, role]),
  ];
  const cache = bundleCache<Details>(site, area, [identity, maps, toolchainKey(site, toolchain)]);
  const optional = sources.filter(({ role }) => role === 'ready').map(({ path, digest }) => hashedName(path, digest));
  const finish = ({ folder, files, details }: Bundle<Details>): Assets => {
    report.warnings.push(...details.warnings);
    return { folder, files, optional, readsSite, layers: details.layers };
  };
  const cached = cache.read();
  if (cached) return finish(cached);

  const ready = readsSite || sourceMaps ? undefined : precompiled(sources);
  const { entries, inputs, output, errors, warnings } =
    ready ?? (await compile({ site, layers, sources, toolchain }, maps));
  report.errors.push(...errors);
  if (errors.length > 0)
    return {
      folder: area,
      files: [],
      optional,
      readsSite,
      layers: Object.fromEntries(layers.map(({ id }) => [id, {}])),
    };

  for (const { file, path, digest } of sources.filter(({ role }) => role === 'file' || role === 'ready')) {
    output.set(hashedName(path, digest), readFileSync(file));
  }
  for (const { label } of sources.filter(({ path }) => /^main\.s[ac]ss$/.test(path) && !hasSass(site))) {
    warnings.push({ file: label, message: 'Sass is not compiled, so no page loads this. Run "npm install -D sass".' });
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
