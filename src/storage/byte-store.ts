import { randomUUID } from 'node:crypto';
import { constants, copyFile, open, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { createFolder, flush, flushParent } from './uploads.ts';

/** The only way to the content of stored files. A location is a generated name such as `uploads/3fa9….jpg`. */
export interface ByteStore {
  /** Copies in a local file, and returns when it would survive a power cut. No reader sees a part of it. */
  put(location: string, path: string): Promise<void>;
  /** Undefined if nothing is there. */
  open(location: string): Promise<Readable | undefined>;
  /** Does nothing if nothing is there. */
  remove(location: string): Promise<void>;
}

export function byteStoreOf({ folder }: { folder: string }): ByteStore {
  return {
    async put(location, path) {
      const to = join(folder, location);
      const draft = `${to}.${randomUUID()}.tmp`;
      await createFolder(dirname(to));
      try {
        await copyFile(path, draft, constants.COPYFILE_FICLONE);
        await flush(draft, 'r+');
        await rename(draft, to);
        await flushParent(to);
      } finally {
        await rm(draft, { force: true });
      }
    },
    async open(location) {
      try {
        return (await open(join(folder, location))).createReadStream();
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
        throw error;
      }
    },
    remove: (location) => rm(join(folder, location), { force: true }),
  };
}
