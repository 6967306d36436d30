import { chmodSync, constants, copyFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { removeTree } from '../../formats/files/trees.ts';
import { RESTRICTED_FILES, restrictedCopyOf } from '../../render/output/restricted-files.ts';
import type { Snapshot } from '../../render/site/snapshot.ts';
import { prune } from '../state/compact.ts';

/** Makes `dist/server/restricted/` hold exactly the files that only the server hands out. */
export function writeRestrictedFiles(root: string, { restricted = {} }: Snapshot): void {
  const names = new Set<string>();
  for (const { from } of Object.values(restricted)) {
    const to = join(root, restrictedCopyOf(from));
    names.add(basename(to));
    const [source, copy] = [statSync(join(root, from)), statSync(to, { throwIfNoEntry: false })];
    if (copy?.size === source.size && copy.ctimeMs > source.ctimeMs) continue;
    mkdirSync(dirname(to), { recursive: true });
    copyFileSync(join(root, from), `${to}.tmp`, constants.COPYFILE_FICLONE);
    // The copy of a read-only file is read-only.
    chmodSync(`${to}.tmp`, 0o644);
    renameSync(`${to}.tmp`, to);
  }
  if (names.size > 0) prune(join(root, RESTRICTED_FILES), (name) => names.has(name));
  else removeTree(join(root, RESTRICTED_FILES));
}
