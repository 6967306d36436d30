import { randomUUID } from 'node:crypto';
import {
  closeSync,
  constants,
  copyFileSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  renameSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { removeTree } from '../../formats/files/trees.ts';
import type { PackReader, Slice } from '../../render/output/packs.ts';

export const PUBLIC = 'dist/public';
/** Files are written here and then moved, so that a host never serves half of one. */
export const DRAFTS = 'dist/.drafts';

/** One file of `dist/public/`, by its path from the root of the site. */
export type Write = { file: string; exists: boolean } & ({ slice: Slice } | { from: string } | { text: string });

function sameFiles(a: string, b: string): boolean {
  if (statSync(a).size !== statSync(b, { throwIfNoEntry: false })?.size) return false;
  const files = [openSync(a, 'r'), openSync(b, 'r')];
  const buffers = files.map(() => Buffer.allocUnsafe(2 ** 16));
  try {
    for (;;) {
      const [x, y] = buffers.map((buffer, index) => buffer.subarray(0, readSync(files[index] as number, buffer))) as [
        Buffer,
        Buffer,
      ];
      if (!x.equals(y)) return false;
      if (x.length === 0) return true;
    }
  } finally {
    files.forEach(closeSync);
  }
}

/** Says for each whether it was written. One that is already right keeps its time, so a sync tool passes over it. */
export function writeFiles(root: string, packs: PackReader, writes: Write[]): boolean[] {
  const draft = join(root, DRAFTS, randomUUID());
  return writes.map((write) => {
    const path = `${root}/${PUBLIC}${write.file}`;
    const bytes = 'slice' in write ? packs.peek(write.slice) : 'text' in write ? Buffer.from(write.text) : undefined;
    const from = 'from' in write ? join(root, write.from) : '';
    const put = (to: string): void =>
      bytes ? writeFileSync(to, bytes) : copyFileSync(from, to, constants.COPYFILE_FICLONE);
    const stats = write.exists ? statSync(path, { throwIfNoEntry: false }) : undefined;
    if (!stats) mkdirSync(dirname(path), { recursive: true });
    else if (stats.isDirectory()) removeTree(path);
    else if (bytes ? stats.size === bytes.length && bytes.equals(readFileSync(path)) : sameFiles(from, path))
      return false;
    // Nobody serves a folder that was empty, so a first build saves the step.
    put(write.exists ? draft : path);
    if (write.exists) renameSync(draft, path);
    return true;
  });
}
