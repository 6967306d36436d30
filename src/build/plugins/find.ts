import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Place, Report } from '../../diagnostics/problem.ts';
import { closest } from '../../diagnostics/suggest.ts';
import { kindOf } from '../../formats/files/list-files.ts';
import { own } from '../../formats/json.ts';
import { isIgnored } from '../../formats/text.ts';
import { findPackage, packageEntry, packageNameOf } from '../bundler/packages.ts';

export interface FoundPlugin {
  /** The name of its folder or package. */
  name: string;
  source: 'folder' | 'package';
  /** Absolute. */
  folder: string;
  /** Absolute. */
  entry: string;
}

const INDEX_FILES = ['index.ts', 'index.js', 'index.mjs', 'index.mts'];

/** The folders in `plugins/` that are not switched off, then the npm packages that `wanted` switches on. */
export function findPlugins(
  root: string,
  wanted: Record<string, boolean>,
  builtins: string[],
  placeOf: (path: string[]) => Place,
  report: Report,
): FoundPlugin[] {
  const home = resolve(root, 'plugins');
  const names = (kindOf(home) === 'folder' ? readdirSync(home) : []).filter((name) => !isIgnored(name)).sort();
  const folders = names.filter((name) => kindOf(join(home, name)) === 'folder');
  const known = [...builtins, ...folders];
  const found: FoundPlugin[] = [];

  for (const name of names.filter((name) => /\.m?[jt]s$/.test(name) && !/\.d\.m?ts$/.test(name))) {
    if (folders.includes(name)) continue;
    const better = name.replace(/\.\w+$/, '/index$&');
    report.warn({ file: `plugins/${name}` }, `a plugin is a folder, so this is not one. Move it to plugins/${better}`);
  }

  for (const name of folders.filter((name) => own(wanted, name) !== false)) {
    const folder = join(home, name);
    const entry = indexOf(folder) ?? packageEntry(folder);
    if (entry) found.push({ name, source: 'folder', folder, entry });
    else {
      const remedy = `Add one that exports definePlugin({ … }), or set "${name}: false" under plugins in config/site.yaml.`;
      report.error({ file: `plugins/${name}` }, `plugin "${name}" has no index.ts or index.js. ${remedy}`);
    }
  }

  for (const name of Object.keys(wanted).sort()) {
    if (!wanted[name] || known.includes(name)) continue;
    const folder = packageNameOf(name) === name ? findPackage(name, resolve(root)) : undefined;
    const entry = folder && (packageEntry(folder) ?? indexOf(folder));
    if (folder && entry) found.push({ name, source: 'package', folder, entry });
    else report.error(placeOf(['site', 'plugins', name]), folder ? noEntry(name) : notInstalled(name, known, root));
  }
  return found;
}

function indexOf(folder: string): string | undefined {
  return INDEX_FILES.map((name) => join(folder, name)).find((file) => kindOf(file) === 'file');
}

function noEntry(name: string): string {
  return `plugin "${name}" is installed, but its package.json names no file that exists. Build or reinstall the package.`;
}

/** It never says to install `name`: that is often a handle, and on npm the name of a stranger's package. */
function notInstalled(name: string, known: string[], root: string): string {
  const usualPackage = `precast-plugin-${name}`;
  const guess = findPackage(usualPackage, resolve(root)) ? usualPackage : closest(name, known);
  const remedy = guess
    ? `Did you mean "${guess}"?`
    : 'Install its package and name the package here, or remove this line.';
  return `plugin "${name}" is not built in, not a folder in plugins/ and not an installed package. ${remedy}`;
}
