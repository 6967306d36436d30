import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { removeTree } from '../../formats/files/trees.ts';
import type { PackReader, Slice } from '../../render/output/packs.ts';
import { PACK_SIZE, PACKS, PackWriter } from './pack-writer.ts';

const MOST_SMALL_PACKS = 8;

export function packSizes(root: string): Record<string, number> {
  const folder = join(root, PACKS);
  return Object.fromEntries(readdirSync(folder).map((pack) => [pack, statSync(join(folder, pack)).size]));
}

/**
 * Moves `slices`, in place, out of every pack that also holds something else. The packs go to the server, so nothing of
 * a deleted page or a draft may stay in them. Gives the packs still in use, with their sizes.
 */
export function compactPacks(root: string, reader: PackReader, slices: Slice[]): Record<string, number> {
  const used = (): Record<string, number> => {
    const bytes: Record<string, number> = {};
    for (const [pack, , length] of slices) bytes[pack] = (bytes[pack] ?? 0) + length;
    return bytes;
  };
  const sizes = packSizes(root);
  const live = Object.entries(used());
  const small = live.filter(([, bytes]) => bytes < PACK_SIZE / 16);
  const spent = [
    ...live.filter(([pack, bytes]) => bytes !== sizes[pack]),
    ...(small.length > MOST_SMALL_PACKS ? small : []),
  ];
  const moving = new Set(spent.map(([pack]) => pack));

  const writer = new PackWriter(root);
  for (const slice of slices) if (moving.has(slice[0])) slice.splice(0, 3, ...writer.add(reader.peek(slice)));
  writer.flush();
  return used();
}

/** Deletes all in `folder` but `keep`. */
export function prune(folder: string, keep: (name: string) => boolean): void {
  for (const name of readdirSync(folder)) if (!keep(name)) removeTree(join(folder, name));
}
