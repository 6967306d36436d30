import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

/** Gives fewer bytes than were asked for where the file ends. They are read into `into`, if that is given. */
export type ReadBytes = (at: number, length: number, into?: Buffer) => Buffer;

export interface PngChunk {
  type: string;
  /** Where its data starts: after the length and the type, and before the checksum. */
  at: number;
  length: number;
}

/** Lets `use` read parts of a file, so that a large one is never in memory. */
export function withBytes<T>(path: string, use: (read: ReadBytes) => T): T {
  const file = openSync(path, 'r');
  try {
    const { size } = fstatSync(file);
    return use((at, wanted, into) => {
      const length = Math.max(0, Math.min(wanted, size - at));
      const buffer = into ?? Buffer.allocUnsafe(length);
      return buffer.subarray(0, readSync(file, buffer, 0, length, at));
    });
  } finally {
    closeSync(file);
  }
}

/** All but the pixel data. A file of another format has none. */
export function pngChunks(read: ReadBytes): PngChunk[] {
  const chunks: PngChunk[] = [];
  if (read(0, 4).toString('latin1') !== '\x89PNG') return chunks;
  for (let at = 16, head = read(8, 8); head.length === 8; head = read(at - 8, 8)) {
    const [length, type] = [head.readUInt32BE(), head.toString('latin1', 4)];
    if (type === 'IEND') break;
    if (type !== 'IDAT') chunks.push({ type, at, length });
    at += length + 12;
  }
  return chunks;
}
