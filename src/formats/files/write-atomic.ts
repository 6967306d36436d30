import { randomUUID } from 'node:crypto';
import { closeSync, mkdirSync, openSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { removeTree } from './trees.ts';

/** Writes so that a reader sees the old file or the new one, never a part. The draft is made in `draftFolder`. */
export function writeAtomic(
  file: string,
  content: string | Uint8Array | Generator<string>,
  draftFolder: string = dirname(file),
): void {
  const draft = join(draftFolder, `.${randomUUID()}.tmp`);
  mkdirSync(dirname(file), { recursive: true });
  try {
    const descriptor = openSync(draft, 'w');
    try {
      const isWhole = typeof content === 'string' || content instanceof Uint8Array;
      for (const piece of isWhole ? [content] : content) writeFileSync(descriptor, piece);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, file);
  } catch (error) {
    removeTree(draft);
    throw error;
  }
}

/** Whether `file` is a draft that another process may still be writing, and not one left by a killed process. */
export function isBeingWritten(file: string): boolean {
  return file.endsWith('.tmp') && Date.now() - (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) < 60_000;
}
