import { mkdir, open } from 'node:fs/promises';
import { dirname } from 'node:path';

export const UPLOADS = 'uploads';

export async function flush(path: string, flags: 'r' | 'r+'): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}

/** A new file or folder survives a power cut only once its parent is flushed, which Windows has no call for. */
export async function flushParent(path: string): Promise<void> {
  if (process.platform !== 'win32') await flush(dirname(path), 'r');
}

/** Only the server's own user can look inside: it holds what visitors sent. */
export async function createFolder(path: string): Promise<void> {
  if (await mkdir(path, { recursive: true, mode: 0o700 })) await flushParent(path);
}
