import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isIgnored } from '../text.ts';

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
  const files: string[] = [];
  for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const { name } = entry;
    if (isIgnored(name) || name === 'node_modules') continue;
    if (entry.isFile() || (entry.isSymbolicLink() && kindOf(join(folder, name)) === 'file')) files.push(name);
    else for (const file of listFiles(join(folder, name), [...parents, real])) files.push(`${name}/${file}`);
  }
  return files;
}
