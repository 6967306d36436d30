import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isIgnored } from './text.ts';

/** Whether `path` is a file or a folder, after links. Undefined if it is neither or cannot be reached. */
export function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'folder' : undefined;
  } catch {
    return undefined;
  }
}

/** The files below `folder`, in a fixed order and with forward slashes, without editors' litter and `node_modules`. */
export function listFiles(folder: string, parents: string[] = []): string[] {
  if (kindOf(folder) !== 'folder') return [];
  const real = realpathSync(folder);
  if (parents.includes(real)) return [];
  return readdirSync(folder)
    .filter((name) => !isIgnored(name))
    .sort()
    .flatMap((name) => {
      const path = join(folder, name);
      return kindOf(path) === 'file' ? [name] : listFiles(path, [...parents, real]).map((file) => `${name}/${file}`);
    });
}
