import { readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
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

/**
 * The files below `folder`, in a fixed order and with forward slashes. It leaves out editors' litter and
 * `node_modules`, unless `isLeftOut` has another rule for the path of a file or folder.
 */
export function listFiles(
  folder: string,
  isLeftOut = (path: string) => isIgnored(basename(path)),
  onBrokenLink?: (path: string) => void,
): string[] {
  const files: string[] = [];
  function walk(prefix: string, parents: string[]): void {
    const here = join(folder, prefix);
    const real = kindOf(here) === 'folder' && realpathSync(here);
    if (!real || parents.includes(real)) return;
    for (const entry of readdirSync(here, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = prefix + entry.name;
      if (isLeftOut(path)) continue;
      const kind = entry.isFile() ? 'file' : kindOf(join(folder, path));
      if (kind === 'file') files.push(path);
      else if (kind === 'folder') walk(`${path}/`, [...parents, real]);
      else if (entry.isSymbolicLink()) onBrokenLink?.(path);
    }
  }
  walk('', []);
  return files;
}
