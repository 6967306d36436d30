import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { listFiles } from '../../../formats/files/list-files.ts';
import { isIgnored } from '../../../formats/text.ts';
import { digestOfFile } from '../../bundler/bundle-cache.ts';
import { findPackage } from '../../bundler/packages.ts';
import type { AssetSource } from '../sources.ts';
import type { PluginTools } from './plugin-tools.ts';
import { TAILWIND_PLUGIN, usesTailwind } from './tailwind.ts';

/** What a site has added to the compiling of its assets. */
export interface Toolchain {
  tailwind: boolean;
  /** The name of its PostCSS config. */
  postcss: string | undefined;
  plugins: PluginTools | undefined;
  /** One of them may read any file of the site, its pages too. */
  readsSite: boolean;
}

const POSTCSS_CONFIG = /^(postcss\.config|\.postcssrc)(\.([cm]?[jt]s|json|ya?ml))?$/;

export const hasSass = (site: string): boolean => ['sass', 'sass-embedded'].some((name) => findPackage(name, site));

export function findToolchain(site: string, sources: AssetSource[], plugins: PluginTools | undefined): Toolchain {
  const tailwind = !!findPackage(TAILWIND_PLUGIN, site) && usesTailwind(sources.map(({ file }) => file));
  const postcss = readdirSync(site).find((name) => POSTCSS_CONFIG.test(name));
  return { tailwind, postcss, plugins, readsSite: tailwind || !!postcss || !!plugins };
}

/** For the bundle's cache. The tools name each file that they read, but not the ones that they would read if there. */
export function toolchainKey(site: string, { tailwind, postcss, plugins, readsSite }: Toolchain): unknown {
  if (!readsSite) return undefined;
  const names = listFiles(site, (path) => /^(dist|storage)$/.test(path) || isIgnored(basename(path)));
  const configs = [postcss ?? [], '.gitignore', '.browserslistrc'].flat();
  return [tailwind, plugins?.stamp, names, configs.map((name) => digestOfFile(join(site, name)))];
}
