import { readFileSync, realpathSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { kindOf, listFiles } from '../../formats/files/list-files.ts';
import { BUILTIN_FOLDER } from '../../host/installation.ts';
import { digestOfFile } from '../bundler/bundle-cache.ts';
import { SASS } from './style-references.ts';

/** The `assets/` folder of a theme or plugin. */
export interface AssetLayer {
  /** `theme:default`, `plugin:peaks`. */
  id: string;
  /** Absolute. It need not exist. */
  folder: string;
  /** How errors name the folder: `themes/default/assets`. */
  label: string;
}

export interface AssetSource {
  layer: string;
  /** Under the layer's folder. */
  path: string;
  /** How errors and source maps name it. */
  label: string;
  /** The real path, which is how the bundler names it. */
  file: string;
  digest: string;
  /**
   * An entry is bundled, a partial is only imported, and a file is published as it is. So is a style sheet or script
   * that is `ready`, but only if a page can need it.
   */
  role: 'entry' | 'partial' | 'file' | 'ready';
}

export function assetSources(layers: AssetLayer[], hasSass: () => boolean): AssetSource[] {
  return layers.flatMap(({ id, folder, label }) =>
    listFiles(folder).map((path) => {
      const file = realpathSync(join(folder, path));
      const isUncompiled = SASS.test(path) && (isCompiledAlready(folder, path) || !hasSass());
      const role = isUncompiled ? 'file' : isReady(folder, path) ? 'ready' : roleOf(path);
      return { layer: id, path, label: `${label}/${path}`, file, digest: digestOfFile(file), role };
    }),
  );
}

/** A file's name without folder and extension, in characters that need no escaping in a URL. */
export function stemOf(path: string): string {
  const plain = posix.parse(path).name.normalize('NFKD').replace(/\p{M}/gu, '');
  return (
    plain
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join('-')
      .slice(0, 60) ?? 'asset'
  );
}

/** The published name of a file whose content has this digest. */
export function hashedName(path: string, digest: string): string {
  return `${stemOf(path)}-${digest.slice(0, 10)}${posix
    .extname(path)
    .toLowerCase()
    .replace(/[^\w.]/g, '')}`;
}

/** A site that compiles its Sass by itself keeps the result beside it, and must not load both. */
function isCompiledAlready(folder: string, path: string): boolean {
  return kindOf(join(folder, path.replace(SASS, '.css'))) === 'file';
}

function roleOf(path: string): AssetSource['role'] {
  if (!/\.(css|less|s[ac]ss|m?[jt]s)$/.test(path)) return 'file';
  return /(^|\/)_|\.d\.m?ts$/.test(path) ? 'partial' : 'entry';
}

/** Every site has the built-ins, so theirs must not start the bundler unless they refer to another file. */
function isReady(folder: string, path: string): boolean {
  if (dirname(dirname(folder)) !== BUILTIN_FOLDER || !/\.(css|js)$/.test(path) || roleOf(path) !== 'entry')
    return false;
  const text = readFileSync(join(folder, path), 'utf8');
  // One that starts with its packages' licences is a finished bundle.
  return text.startsWith('/*!') || !/\bimport\b|\burl\(/.test(text);
}
