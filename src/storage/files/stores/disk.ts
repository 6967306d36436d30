import { randomUUID } from 'node:crypto';
import { constants, copyFile, open, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { ByteStore } from './byte-store.ts';
import { createFolder, flush, flushParent } from './upload-folder.ts';

export function diskStore(folder: string): ByteStore {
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
    async open(location, range) {
      try {
        return (await open(join(folder, location))).createReadStream(range);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
        throw error;
      }
    },
    remove: (location) => rm(join(folder, location), { force: true }),
  };
}
