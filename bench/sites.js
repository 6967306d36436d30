import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, renameSync } from 'node:fs';
import { join } from 'node:path';

export const PRECAST = join(import.meta.dirname, '../lib/cli/main.js');

/** A copy of `bench/<kind>` in `scratch`, with that many posts. */
export function corpusSite(scratch, kind, pages) {
  const root = mkdtempSync(join(scratch, `${kind}-`));
  cpSync(join(import.meta.dirname, kind), root, { recursive: true });
  execFileSync(process.execPath, [join(import.meta.dirname, 'corpus.mjs'), join(root, 'content'), String(pages)]);
  return root;
}

/**
 * Takes folders out of a site. They are moved and not deleted, because a file system that has just freed many files is
 * slow to make new ones, and then what is pending is flushed so that no run pays for the one before.
 */
export function clear(scratch, root, ...folders) {
  const bin = mkdtempSync(join(scratch, 'old-'));
  for (const folder of folders) if (existsSync(join(root, folder))) renameSync(join(root, folder), join(bin, folder));
  execFileSync('sync');
}
