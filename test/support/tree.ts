import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

/** Everything below a folder: each file's bytes as text that loses none, and each folder as null. */
export function treeOf(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).map((entry) => {
    const path = join(entry.parentPath, entry.name);
    return [relative(folder, path).replaceAll(sep, '/'), entry.isFile() ? readFileSync(path, 'latin1') : null];
  });
  return Object.fromEntries(entries.sort());
}
