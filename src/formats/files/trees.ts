// On Windows, `cpSync` (Node 22.19) and `rmSync` (24.12) report success and do nothing when a path is not ASCII, as
// under C:\Users\José: nodejs/node#61878 and #61067. The calls used here go through libuv, which has no such fault.
import { copyFileSync, lstatSync, mkdirSync, readdirSync, rmdirSync, type Stats, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const isMissing = (error: unknown): boolean =>
  ['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '');

function removeEntry(path: string, entry: Pick<Stats, 'isDirectory'>): void {
  try {
    if (entry.isDirectory()) removeFolder(path);
    else unlinkSync(path);
  } catch (error) {
    // Another process may be clearing the same folder.
    if (!isMissing(error)) throw error;
  }
}

function removeFolder(folder: string): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) removeEntry(join(folder, entry.name), entry);
  rmdirSync(folder);
}

/** Removes a file, or a folder with all that is in it. A link is removed and not followed. Nothing there is no fault. */
export function removeTree(path: string): void {
  try {
    removeEntry(path, lstatSync(path));
  } catch (error) {
    if (!isMissing(error)) throw error;
  }
}

/** Copies the files and folders in `from` into `to`, which is made if need be. */
export function copyTree(from: string, to: string): void {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const copy = entry.isDirectory() ? copyTree : copyFileSync;
    copy(join(from, entry.name), join(to, entry.name));
  }
}
