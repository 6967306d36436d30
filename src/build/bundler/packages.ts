import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { kindOf, listFiles } from '../../formats/files/list-files.ts';
import { isPlainObject } from '../../formats/json.ts';

const CONDITIONS = [
  ['node', 'import', 'default'],
  ['node', 'require', 'default'],
];
const ADDON_LOADERS = ['bindings', 'node-gyp-build', 'prebuild-install', 'node-pre-gyp', '@mapbox/node-pre-gyp'];

/** `@scope/name` for `@scope/name/file.js`. Undefined for a path, a URL or anything else that is no package. */
export function packageNameOf(specifier: string): string | undefined {
  return /^(@[\w-][\w.-]*\/)?[\w-][\w.-]*(?=\/|$)/.exec(specifier)?.[0];
}

/** `folder` and each folder above it. */
export function foldersAbove(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersAbove(dirname(folder))];
}

/** The real folder of an installed package, as Node would find it from the folder `from`. */
export function findPackage(name: string, from: string): string | undefined {
  const found = foldersAbove(from)
    .map((folder) => join(folder, 'node_modules', name))
    .find((folder) => kindOf(folder) === 'folder');
  return found && realpathSync(found);
}

/** A folder's package.json. It is empty if there is none that can be read. */
export function readPackage(folder: string): Record<string, unknown> {
  try {
    const parsed: unknown = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').trimStart());
    return isPlainObject(parsed) ? parsed : {};
  } catch {
    return {};
  }
}

/** The file that a package's `exports` or `main` names. Node has no call for this that is synchronous and takes ESM. */
export function packageEntry(folder: string): string | undefined {
  const { exports, main } = readPackage(folder);
  const target = isPlainObject(exports) && '.' in exports ? exports['.'] : exports;
  const files = CONDITIONS.flatMap((conditions) => exported(target, conditions));
  if (typeof main === 'string') files.push(main, `${main}.js`, `${main}/index.js`);
  return files.map((file) => join(folder, file)).find((file) => kindOf(file) === 'file');
}

/** Whether a package carries or fetches machine code, which a bundle cannot hold. */
export function isNativePackage(folder: string): boolean {
  const { gypfile, napi, dependencies, optionalDependencies } = readPackage(folder);
  const names = (map: unknown): string[] => (isPlainObject(map) ? Object.keys(map) : []);
  return (
    Boolean(gypfile || napi) ||
    readdirSync(folder).includes('binding.gyp') ||
    names(dependencies).some((name) => ADDON_LOADERS.includes(name)) ||
    names(optionalDependencies).some((name) => /(darwin|linux|win32)-(x64|arm64)/.test(name)) ||
    listFiles(folder).some((file) => file.endsWith('.node'))
  );
}

function exported(target: unknown, conditions: string[]): string[] {
  if (typeof target === 'string') return [target];
  if (Array.isArray(target)) return target.flatMap((option) => exported(option, conditions));
  if (!isPlainObject(target)) return [];
  return Object.keys(target).flatMap((key) => (conditions.includes(key) ? exported(target[key], conditions) : []));
}
