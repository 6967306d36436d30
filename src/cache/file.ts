import { readFileSync, statSync, unlinkSync, writeFileSync } from 'node:fs';
import { open, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { CacheDriver } from '../api/services.ts';
import { isBeingWritten, writeAtomic } from '../formats/files/write-atomic.ts';
import { digest } from '../formats/hash.ts';
import { packValue, unpackValue } from './value.ts';

// A file is a checksum, the expiry, the key's length, the key and the value. Sweeping and clearing read only its start.
const EXPIRY_AT = 20;
const LENGTH_AT = 28;
const KEY_AT = 32;
const SWEEP_EVERY = 60 * 60 * 1000;

/** Keeps each value in a file of its own, so threads and processes can share `folder`. Every failure is a miss. */
export function fileCache(folder: string): CacheDriver {
  const fileOf = (key: string): string => join(folder, `${digest(keyBytes(key))}.cache`);

  return {
    get(key) {
      try {
        const bytes = readFileSync(fileOf(key));
        if (bytes.toString('latin1', 0, EXPIRY_AT) !== digest(bytes.subarray(EXPIRY_AT))) return undefined;
        return isExpired(bytes) ? undefined : unpackValue(bytes.subarray(KEY_AT + bytes.readUInt32LE(LENGTH_AT)));
      } catch {
        return undefined;
      }
    },
    set(key, value, expires) {
      try {
        writeAtomic(fileOf(key), encode(key, value, expires));
        if (claimSweep(folder)) void removeWhere(folder, KEY_AT, isExpired);
      } catch {
        // The older value must not outlive a newer one that could not be kept.
        remove(fileOf(key));
      }
    },
    delete: (key) => remove(fileOf(key)),
    clear(prefix) {
      const start = keyBytes(prefix);
      return removeWhere(folder, KEY_AT + start.length, (head) => head.subarray(KEY_AT).equals(start));
    },
  };
}

/** UTF-8 would give two keys with different lone surrogates the same bytes. */
function keyBytes(key: string): Buffer {
  return Buffer.from(key, 'utf16le');
}

function encode(key: string, value: unknown, expires: number): Buffer {
  const name = keyBytes(key);
  const bytes = Buffer.concat([Buffer.alloc(KEY_AT), name, packValue(value)]);
  bytes.writeDoubleLE(expires, EXPIRY_AT);
  bytes.writeUInt32LE(name.length, LENGTH_AT);
  bytes.write(digest(bytes.subarray(EXPIRY_AT)), 'latin1');
  return bytes;
}

function isExpired(head: Buffer): boolean {
  return !(head.readDoubleLE(EXPIRY_AT) > Date.now());
}

/** The time of the last sweep is on disk, so that short runs and many threads do not each make one. */
function claimSweep(folder: string): boolean {
  const marker = join(folder, 'swept');
  if (Date.now() - (statSync(marker, { throwIfNoEntry: false })?.mtimeMs ?? 0) < SWEEP_EVERY) return false;
  writeFileSync(marker, new Date().toISOString());
  return true;
}

async function removeWhere(folder: string, length: number, matches: (head: Buffer) => boolean): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const file = join(folder, name);
    try {
      if (name.endsWith('.cache') ? matches(await readHead(file, length)) : isAbandoned(file)) remove(file);
    } catch {
      // Another process removed it first.
    }
  }
}

function isAbandoned(file: string): boolean {
  return file.endsWith('.tmp') && !isBeingWritten(file);
}

async function readHead(file: string, length: number): Promise<Buffer> {
  const handle = await open(file);
  try {
    return (await handle.read(Buffer.alloc(length), 0, length, 0)).buffer;
  } finally {
    await handle.close();
  }
}

function remove(file: string): void {
  try {
    unlinkSync(file);
  } catch {
    // It is already gone, or the folder is read-only.
  }
}
