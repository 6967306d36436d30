import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { Header } from 'tar';

export interface ArchiveEntry {
  name: string;
  /** To be read to its end before the next entry is asked for. */
  content: AsyncIterable<Buffer>;
}

const BLOCK = 512;
export const END_OF_ARCHIVE = Buffer.alloc(2 * BLOCK);

const paddingOf = (size: number): number => (BLOCK - (size % BLOCK)) % BLOCK;

/** A local file as an entry of a tar archive. */
export async function* packEntry(name: string, path: string): AsyncGenerator<Buffer> {
  const { size } = await stat(path);
  const block = Buffer.alloc(BLOCK);
  new Header({ path: name, size, type: 'File', mode: 0o600, mtime: new Date() }).encode(block);
  yield block;
  yield* createReadStream(path);
  yield Buffer.alloc(paddingOf(size));
}

/** The plain files of a gzipped tar archive. It writes nothing, and throws for a link or any other kind of entry. */
export async function* readArchive(file: string): AsyncGenerator<ArchiveEntry> {
  // An error in either stream is thrown by the iterator.
  const stream = pipeline(createReadStream(file), createGunzip(), () => {});
  const chunks: AsyncIterator<Buffer> = stream[Symbol.asyncIterator]();
  let rest: Buffer = Buffer.alloc(0);

  async function* take(size: number): AsyncGenerator<Buffer> {
    for (let left = size; left > 0; ) {
      if (rest.length === 0) rest = (await chunks.next()).value;
      if (!rest) throw new Error('it is cut short');
      const part = rest.subarray(0, left);
      rest = rest.subarray(part.length);
      left -= part.length;
      yield part;
    }
  }

  async function bytes(size: number): Promise<Buffer> {
    const parts: Buffer[] = [];
    for await (const part of take(size)) parts.push(part);
    return Buffer.concat(parts);
  }

  try {
    for (let header = new Header(await bytes(BLOCK)); !header.nullBlock; header = new Header(await bytes(BLOCK))) {
      const { path: name = '', size = 0, cksumValid, type } = header;
      if (!cksumValid) throw new Error('the header of an entry is damaged');
      if (type !== 'File') throw new Error(`its entry ${JSON.stringify(name)} is not a plain file`);
      yield { name, content: take(size) };
      await bytes(paddingOf(size));
    }
    // Gzip's own checksum comes last.
    while (!(await chunks.next()).done);
  } finally {
    stream.destroy();
  }
}
