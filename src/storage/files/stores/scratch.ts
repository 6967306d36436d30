import { randomUUID } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { asUnwritable } from '../../failures.ts';
import { createFolder } from './upload-folder.ts';

/** Gives `work` names for temporary files, and deletes those files however it ends. */
export async function withScratch<T>(storage: string, work: (newPath: () => string) => Promise<T>): Promise<T> {
  const folder = join(storage, 'incoming');
  const paths: string[] = [];
  await createFolder(folder).catch(asUnwritable);
  try {
    return await work(() => {
      const path = join(folder, randomUUID());
      paths.push(path);
      return path;
    });
  } finally {
    await Promise.allSettled(paths.map((path) => rm(path, { force: true })));
  }
}
