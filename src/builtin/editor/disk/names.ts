import { posix } from 'node:path';

export type Kind = 'page' | 'area' | 'image';

const TEXT = /\.(?:md|markdown|html?)$/i;
const IMAGE = /\.(?:jpe?g|png|gif|webp|avif)$/i;

/** A build passes over these folders or gives them another meaning, and `\` and `:` lead elsewhere on Windows. */
const isPlainName = (name: string): boolean =>
  /^[^._]/.test(name) &&
  !/[\p{Cc}\p{Cs}\\]/u.test(name) &&
  name !== 'node_modules' &&
  Buffer.byteLength(name) <= 255 &&
  !(process.platform === 'win32' && name.includes(':'));

/** What a file is, by its path from the site's folder. Undefined for all that the editor must leave alone. */
export function kindOf(file: string): Kind | undefined {
  const [top, ...folders] = file.split('/');
  const name = folders.pop() ?? '';
  const isArea = folders.at(-1) === '_areas';
  if (isArea) folders.pop();
  if (top !== 'content' || Buffer.byteLength(file) > 800 || !folders.every(isPlainName)) return undefined;
  if (!isPlainName(name.replace(/^_(?=index\.\w+$)/i, ''))) return undefined;
  if (TEXT.test(name)) return isArea ? 'area' : 'page';
  return IMAGE.test(name) && !isArea ? 'image' : undefined;
}

export const stemOf = (file: string): string => posix.parse(file).name;

/** The folder that a page is in or that an area serves, such as `content/blog`. */
export const folderOf = (file: string): string => posix.dirname(file).replace(/\/_areas$/, '');

/** A name for a file, from a title in any script. */
export function nameFor(title: string): string {
  const plain = title.normalize('NFD').replace(/(?<=\p{Script=Latin})\p{M}+|['’]/gu, '');
  const words =
    plain
      .normalize()
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return [...words.join('-')].slice(0, 60).join('').replace(/-$/, '');
}

/** The file that someone means by `blog/trip`, `/blog/trip/` or `content/blog/trip.md`. */
export function fileFor(typed: string, extension: string): string {
  const path = typed
    .trim()
    .normalize()
    .replace(/^\/+|\/+$/g, '')
    .replace(/^content\//, '');
  return `content/${path}${TEXT.test(path) ? '' : extension}`;
}
