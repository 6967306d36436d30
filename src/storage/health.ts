import { randomUUID } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import type { Connection } from './database/connection.ts';
import { Busy, Unavailable } from './database/lock.ts';
import { FilesUnavailable, isStorageFailure } from './failures.ts';
import type { StoragePlace } from './files/stores/byte-store.ts';
import { withScratch } from './files/stores/scratch.ts';
import { UPLOADS } from './files/stores/upload-folder.ts';

type Part = 'disk' | 'database' | 'bucket';

export interface StorageHealth {
  /** Is told why a request failed, and how many bytes it had. What is no failure of the storage is passed over. */
  note(error: unknown, bytes?: number): void;
  /** Tries a write, and gives the error of each part that refuses it. Those that servers share are tried with `shared`. */
  check(shared: boolean): Promise<Map<Part, unknown>>;
}

interface Place extends StoragePlace {
  exists(): boolean;
  connect(): Promise<Connection>;
  /** Whether the database is a file on this server's disk. */
  isLocal: boolean;
}

const LEAST_BYTES = 64 * 1024;
const MOST_BYTES = 32 * 1024 * 1024;
/** A photo is on the disk up to four times while it is checked and stored, and the file of a trial twice. */
const ROOM_PER_BYTE = 2;
/** Milliseconds for which a write that worked is trusted, since anyone can ask. */
const TRUST_FOR = 1000;

async function writeToFiles(place: StoragePlace, bytes: number): Promise<void> {
  const { byteStoreOf } = await import('./files/stores/open.ts');
  const store = byteStoreOf(place);
  await withScratch(place.folder, async (newPath) => {
    const path = newPath();
    const location = `${UPLOADS}/${randomUUID()}.tmp`;
    await writeFile(path, Buffer.alloc(bytes), { mode: 0o600 });
    await store.put(location, path);
    await store.remove(location);
  });
}

async function writeToDatabase({ connect }: Place): Promise<void> {
  const connection = await connect();
  try {
    await connection.db.transaction().execute(() => connection.touch('health'));
  } catch (error) {
    // Another writer is at work, so it takes writes.
    if (!(error instanceof Busy)) throw error;
  }
}

/** The parts that a failure can have come from. */
function partsBehind(error: unknown): Part[] {
  if (error instanceof FilesUnavailable) return ['disk', 'bucket'];
  return error instanceof Unavailable ? ['database'] : ['disk', 'database'];
}

export function createHealth(place: Place): StorageHealth {
  /** Parts that have not taken a write since the last failure. */
  const suspects = new Set<Part>();
  const trials = new Map<Part, { until: number; outcome: Promise<unknown> }>();
  // A disk that is nearly full takes a small file, and goes on refusing uploads.
  let neededBytes = LEAST_BYTES;

  const writes: Record<Part, () => Promise<void>> = {
    async disk() {
      await writeToFiles({ folder: place.folder }, neededBytes);
      neededBytes = LEAST_BYTES;
    },
    database: () => writeToDatabase(place),
    bucket: () => writeToFiles(place, 1),
  };

  async function failureOf(part: Part): Promise<unknown> {
    try {
      await writes[part]();
      suspects.delete(part);
      return undefined;
    } catch (error) {
      return error;
    }
  }

  /** Those who ask at the same time share one write. */
  function tryPart(part: Part): Promise<unknown> {
    const last = trials.get(part);
    if (last && performance.now() < last.until) return last.outcome;
    const trial = { until: Infinity, outcome: failureOf(part) };
    trials.set(part, trial);
    void trial.outcome.then((error) => {
      trial.until = error === undefined ? performance.now() + TRUST_FOR : 0;
    });
    return trial.outcome;
  }

  /** A write to the database waits for other writers, and one to a bucket costs money, so those need a reason. */
  function partsToTry(shared: boolean): Part[] {
    const isUsed = place.exists();
    const parts: Part[] = [];
    // A server whose database is elsewhere may never write to its own disk.
    if (suspects.has('disk') || (isUsed && (shared || place.isLocal))) parts.push('disk');
    if (shared ? isUsed : place.isLocal && suspects.has('database')) parts.push('database');
    if (shared && place.s3 && suspects.has('bucket')) parts.push('bucket');
    return parts;
  }

  return {
    note(error, bytes = 0) {
      if (!isStorageFailure(error) || error instanceof Busy) return;
      for (const part of partsBehind(error)) suspects.add(part);
      if (suspects.has('disk')) neededBytes = Math.min(Math.max(neededBytes, bytes * ROOM_PER_BYTE), MOST_BYTES);
      trials.clear();
    },
    async check(shared) {
      const outcomes = await Promise.all(partsToTry(shared).map(async (part) => [part, await tryPart(part)] as const));
      return new Map(outcomes.filter(([, error]) => error !== undefined));
    },
  };
}
