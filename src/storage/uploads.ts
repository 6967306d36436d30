import { randomBytes } from 'node:crypto';
import { constants, copyFile, mkdir, open, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InvalidValue } from '../fields/invalid-value.ts';
import type { StoredFile } from '../host/api/files.ts';
import type { Upload } from '../host/api/request.ts';

export const UPLOADS = 'uploads';

/** An upload whose content was recognised. */
export interface Inspected {
  upload: Upload;
  type: string;
  extension: string;
}

/** A file that is safely on disk, and not yet in the database. */
export type WrittenFile = Omit<StoredFile, 'id'>;

async function flush(path: string, flags: 'r' | 'r+'): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}

/** A new file or folder survives a power cut only once its parent is flushed, which Windows has no call for. */
async function flushParent(path: string): Promise<void> {
  if (process.platform !== 'win32') await flush(dirname(path), 'r');
}

/** Only the server's own user can look inside: it holds what visitors sent. */
export async function createFolder(path: string): Promise<void> {
  if (await mkdir(path, { recursive: true, mode: 0o700 })) await flushParent(path);
}

/** Goes by the content, since the name and the claimed type are the visitor's to choose. Throws `InvalidValue`. */
export async function inspectUpload(upload: Upload, types: string[]): Promise<Inspected> {
  const { fileTypeFromFile } = await import('file-type');
  const found = await fileTypeFromFile(upload.path).catch((error: NodeJS.ErrnoException) => {
    // A fault of the disk is ours; any other comes from content that is cut short or malformed.
    if (error.syscall) throw error;
  });
  if (found && types.includes(found.mime)) return { upload, type: found.mime, extension: found.ext };
  const names = types.map((type) => type.slice(type.indexOf('/') + 1).toUpperCase());
  throw new InvalidValue(`must be a file of one of these kinds: ${names.join(', ')}`);
}

export async function removeUpload(folder: string, { location }: WrittenFile): Promise<void> {
  await rm(join(folder, location), { force: true });
}

/** Copies an upload into storage under a generated name, and returns when it would survive a power cut. */
export async function writeUpload(folder: string, { upload, type, extension }: Inspected): Promise<WrittenFile> {
  const location = `${UPLOADS}/${randomBytes(16).toString('hex')}.${extension}`;
  const file = { name: upload.name, type, size: upload.size, location };
  const path = join(folder, location);
  try {
    await copyFile(upload.path, path, constants.COPYFILE_FICLONE);
    await flush(path, 'r+');
    await flushParent(path);
    return file;
  } catch (error) {
    await removeUpload(folder, file);
    throw error;
  }
}
