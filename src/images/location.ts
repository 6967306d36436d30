import { closeSync, openSync, writeSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { pngChunks, type ReadBytes, withBytes } from './bytes.ts';

// Coordinates are overwritten where they lie. Nothing moves and nothing is encoded again, so one method serves every
// format, and the pixels, the orientation and the colour profile stay as they were.

interface Patch {
  at: number;
  bytes: Buffer;
}

const WINDOW = 2 ** 20;
/** EXIF data is a TIFF structure, in either byte order, whichever format wraps it. */
const TIFF_MARKS = ['II*\0', 'MM\0*'];
const XMP_MARK = '<rdf:RDF';
const GPS_TAG = 0x8825;
/** The bytes in one value of each TIFF type. */
const TYPE_SIZES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8];
const ENTRY = 12;
/** A real file has a few; one that is made of nothing else must not hold up a server. */
const MOST_MARKS = 64;
const PLACE = String.raw`[\w.-]+:(?:GPS|Gps|Latitude|Longitude|Longtitude)\w*`;
const XMP_PLACE = new RegExp(
  String.raw`\s${PLACE}\s*=\s*(?:"[^"]{0,999}"|'[^']{0,999}')|<(${PLACE})(?:\s[^<>]*)?>[^<]*</\1>`,
  'g',
);
/** PNG text that may be compressed, so it is dropped whole. */
const PNG_METADATA = /^(XML:com\.adobe\.xmp|Raw profile type (exif|app1|xmp)|exif:GPS)/i;

/** Where each mark occurs. A file can hold several images, each with metadata of its own. */
function findMarks(read: ReadBytes): { mark: string; at: number }[] {
  const found: { mark: string; at: number }[] = [];
  const buffer = Buffer.allocUnsafe(WINDOW + XMP_MARK.length);
  for (let start = 0; ; start += WINDOW) {
    const window = read(start, buffer.length, buffer);
    for (const mark of [...TIFF_MARKS, XMP_MARK]) {
      let at = window.indexOf(mark);
      for (; at >= 0 && at < WINDOW && found.length < MOST_MARKS; at = window.indexOf(mark, at + 1))
        found.push({ mark, at: start + at });
    }
    if (window.length <= WINDOW) return found;
  }
}

function exifPatches(read: ReadBytes, start: number): Patch[] {
  const order = read(start, 1).toString() === 'I' ? 'readUIntLE' : 'readUIntBE';
  const directoryAt = (offset: number): Buffer[] => {
    const count = read(start + offset, 2);
    const all = read(start + offset + 2, count.length === 2 ? Math.min(count[order](0, 2), 512) * ENTRY : 0);
    return Array.from({ length: Math.floor(all.length / ENTRY) }, (_, index) => all.subarray(index * ENTRY));
  };
  const blank = (offset: number, length: number): Patch => ({
    at: start + offset,
    bytes: Buffer.alloc(read(start + offset, Math.min(length, 1024)).length),
  });
  const header = read(start, 8);
  if (header.length < 8) return [];
  const pointer = directoryAt(header[order](4, 4)).find(
    (entry) => entry[order](0, 2) === GPS_TAG && entry[order](4, 4) === 1,
  );
  const offset = pointer?.[order](8, 4) ?? 0;
  const entries = offset === 0 ? [] : directoryAt(offset);
  if (entries.length === 0) return [];
  const values = entries.flatMap((entry) => {
    const length = (TYPE_SIZES[entry[order](2, 2)] ?? 0) * entry[order](4, 4);
    // A shorter value is in the entry itself.
    return length > 4 ? blank(entry[order](8, 4), length) : [];
  });
  return [blank(offset, 2 + entries.length * ENTRY), ...values];
}

function xmpPatches(read: ReadBytes, start: number): Patch[] {
  const bytes = read(start, WINDOW);
  const end = bytes.indexOf('</rdf:RDF>');
  return Array.from(bytes.toString('latin1', 0, end < 0 ? undefined : end).matchAll(XMP_PLACE), (match) => ({
    at: start + match.index,
    bytes: Buffer.alloc(match[0].length, ' '),
  }));
}

/** Each chunk of a PNG has a checksum, so one that changes is written again whole. */
function pngPatches(read: ReadBytes): Patch[] {
  return pngChunks(read).flatMap(({ type, at, length }) => {
    const isDropped = /^(tEX|zTX|iTX)t$/.test(type) && PNG_METADATA.test(read(at, 32).toString('latin1'));
    const inner = type === 'eXIf' ? exifPatches(read, at + (read(at, 4).toString() === 'Exif' ? 6 : 0)) : [];
    if (!isDropped && inner.length === 0) return [];
    const chunk = read(at - 4, length + 8);
    // Decoders pass over a private chunk that they do not know.
    if (isDropped) chunk.fill(0).write('voId');
    for (const patch of inner) if (patch.at - at < length) patch.bytes.copy(chunk, patch.at - at + 4);
    chunk.writeUInt32BE(crc32(chunk.subarray(0, -4)), chunk.length - 4);
    return { at: at - 4, bytes: chunk };
  });
}

function locationPatches(path: string): Patch[] {
  return withBytes(path, (read) =>
    pngChunks(read).length > 0
      ? pngPatches(read)
      : findMarks(read).flatMap(({ mark, at }) => (mark === XMP_MARK ? xmpPatches : exifPatches)(read, at)),
  );
}

export function hasLocation(path: string): boolean {
  return locationPatches(path).length > 0;
}

/** Changes the file in place. */
export function removeLocation(path: string): void {
  const patches = locationPatches(path);
  if (patches.length === 0) return;
  const file = openSync(path, 'r+');
  try {
    for (const { at, bytes } of patches) writeSync(file, bytes, 0, bytes.length, at);
  } finally {
    closeSync(file);
  }
}
