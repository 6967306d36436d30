import { mkdirSync, readdirSync, readFileSync, rmdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { kindOf } from '../../formats/files/list-files.ts';
import { removeTree } from '../../formats/files/trees.ts';
import { finder } from '../state/finder.ts';
import { isAnyMissing, statsAt } from '../state/stat-files.ts';
import type { State } from '../state/state.ts';
import type { StatThread } from '../threads/stat-thread.ts';
import type { WorkerPool } from '../threads/worker-pool.ts';
import { fileOfOutput, type PublicFile } from './public-files.ts';
import { DRAFTS, PUBLIC, type Write } from './write-files.ts';

/** Names the build that `dist/` holds. It is missing while one is being written, which is how a killed one is known. */
const SEAL = 'dist/server/seal';

/** `at` is a moment after its last file was written. */
export function readSeal(root: string): { id?: string; at: number } {
  const [id, at] = kindOf(join(root, SEAL)) ? readFileSync(join(root, SEAL), 'utf8').split(' ') : [];
  return { id, at: Number(at) };
}

/** Whether `dist/server/site.json` is that of the build `id`, and untouched since. */
export function holdsManifest(root: string, id: string): boolean {
  const seal = readSeal(root);
  const stats = statSync(join(root, 'dist/server/site.json'), { throwIfNoEntry: false });
  return seal.id === id && stats !== undefined && stats.ctimeMs <= seal.at;
}

export function writeSeal(root: string, id: string): void {
  writeFileSync(join(root, SEAL), `${id} ${Date.now() + 1}`);
}

/** Every file that is really there, and removes folders that hold none. A deploy branch's `.git` is not ours. */
function filesOnDisk(top: string, path = ''): string[] {
  const entries = readdirSync(top + path, { withFileTypes: true }).filter(({ name }) => path !== '' || name !== '.git');
  const files = entries.flatMap((entry) =>
    entry.isDirectory() ? filesOnDisk(top, `${path}/${entry.name}`) : `${path}/${entry.name}`,
  );
  if (files.length === 0 && path !== '') rmdirSync(top + path);
  return files;
}

/** What the last build left in `dist/public/`. */
export interface Before {
  /** Empty unless `dist/` holds that very build. */
  files: string[];
  /** These two are in the order of `files`. */
  stamps: string[];
  stats: Promise<Float64Array>;
  /** When the last file was written. */
  at: number;
}

/** Paths in `dist/public/`. */
export interface FileChanges {
  written: string[];
  removed: string[];
}

/** Has another thread look at the last build's files, while the next is planned. */
export function findPublished(root: string, { published, renderings, traits }: State, statThread: StatThread): Before {
  const { id, at } = readSeal(root);
  const isHeld = published && id === published.id;
  const [files, stamps] = isHeld ? [Object.keys(published.copies), Object.values(published.copies)] : [[], []];
  for (const { outputs } of isHeld ? renderings : []) {
    for (const output of outputs) {
      if (!output.hash) continue;
      files.push(fileOfOutput(output, traits[output.traits]));
      stamps.push(output.hash);
    }
  }
  return { files, stamps, stats: statThread.stat(join(root, PUBLIC), files), at };
}

/** Removes a file below `top`, with the folders that it leaves empty. */
export function remove(top: string, file: string): void {
  removeTree(top + file);
  try {
    for (let folder = dirname(top + file); folder.length > top.length; folder = dirname(folder)) rmdirSync(folder);
  } catch {
    // It holds something else.
  }
}

/** Makes `dist/public/` hold exactly `files`, touching only what differs. It calls `meanwhile` once. */
export async function publishFiles(
  root: string,
  files: Map<string, PublicFile>,
  before: Before,
  workers: WorkerPool,
  meanwhile: () => void,
): Promise<FileChanges & { touched: boolean }> {
  const top = join(root, PUBLIC);
  mkdirSync(top, { recursive: true });
  const allStats = await before.stats;
  // Where a file has gone, anything may be in its way, so the last build's list is no guide.
  const isListed = before.files.length > 0 && !isAnyMissing(allStats);
  const present = isListed ? before.files : filesOnDisk(top);
  const placeOf = finder(present, (file) => file);
  const stays = new Uint8Array(present.length);
  const writes: Write[] = [];
  files.forEach((content, file) => {
    const place = placeOf(file);
    stays[place] = 1;
    const same = isListed && content.stamp !== '' && before.stamps[place] === content.stamp;
    // Anything done to the file since the last build shows in its change time.
    const stats = same ? statsAt(allStats, place) : undefined;
    const intact = stats && stats.ctimeMs <= before.at && (!('slice' in content) || stats.size === content.slice[2]);
    if (intact) return;
    const exists = present.length > 0;
    writes.push('slice' in content ? { file, exists, slice: content.slice } : { ...content, file, exists });
  });
  const stale = present.filter((_, place) => !stays[place]);
  if (writes.length + stale.length === 0) {
    meanwhile();
    return { written: [], removed: [], touched: false };
  }

  removeTree(join(root, SEAL));
  mkdirSync(join(root, DRAFTS), { recursive: true });
  // A file that is in the way of a new folder, or that differs from a new name only in case, has to go first.
  const needed = new Set(stale.length === 0 ? [] : writes.flatMap(({ file }) => foldersAndSelf(file.toLowerCase())));
  for (const file of stale) if (needed.has(file.toLowerCase())) remove(top, file);
  const [copies, outputs] = [false, true].map((isOutput) =>
    writes.filter((write) => 'slice' in write === isOutput),
  ) as [Write[], Write[]];
  const copied = await workers.run('write', copies, 'Writing');
  const differed = copied.concat(await workers.run('write', outputs, 'Writing', meanwhile));
  const written = copies.concat(outputs).flatMap(({ file }, at) => (differed[at] ? file : []));
  for (const file of stale) if (!needed.has(file.toLowerCase()) && isPresent(top + file)) remove(top, file);
  removeTree(join(root, DRAFTS));
  return { written, removed: stale, touched: true };
}

function foldersAndSelf(file: string): string[] {
  return file.split('/').map((_, index, names) => names.slice(0, index + 1).join('/'));
}

/** False also when one of its folders has become a file. */
function isPresent(path: string): boolean {
  return kindOf(dirname(path)) === 'folder';
}
