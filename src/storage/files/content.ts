import { writeFile } from 'node:fs/promises';
import { posix } from 'node:path';
import { Readable } from 'node:stream';
import type { StoredFile } from '../../api/files.ts';
import { readHeader, writeResized } from '../../images/codec.ts';
import { widthsOf } from '../../images/widths.ts';
import { rangeOf } from './range.ts';
import { type FileScope, hostOf } from './scope.ts';
import type { ByteRange } from './stores/byte-store.ts';
import { byteStoreOf } from './stores/open.ts';
import { withScratch } from './stores/scratch.ts';

interface Version {
  location: string;
  width?: number | null;
  height?: number | null;
}

interface Content {
  stream: ReadableStream<Uint8Array>;
  isThumbnail: boolean;
}

/** A browser shows these and runs nothing in them. Anything else is a download. */
const SHOWN = /^(image\/(jpeg|a?png|gif|webp|avif)|audio\/mpeg|video\/(mp4|webm))$/;
const MARKUP = /html|xml$|script/;

function thumbnailWidths({ width, height }: Version): number[] {
  return width && height ? widthsOf({ width, height }) : [];
}

function thumbnailAt({ location }: Version, width: number): string {
  return `thumbnails/${posix.parse(location).name}-${width}.webp`;
}

/** Everywhere that the content of a version can be. */
export function locationsOf(file: Version): string[] {
  return [file.location, ...thumbnailWidths(file).map((width) => thumbnailAt(file, width))];
}

async function openOriginal(
  { connection }: FileScope,
  { id, location }: StoredFile,
  range?: ByteRange,
): Promise<Readable> {
  const content = await byteStoreOf(connection).open(location, range);
  if (content) return content;
  throw new Error(`The content of the stored file ${id} is missing from ${location}. Restore it from a backup.`);
}

/** Made on the first request. Undefined for an image that has no smaller copies. */
async function openThumbnail(scope: FileScope, file: StoredFile, width: number): Promise<Readable | undefined> {
  const store = byteStoreOf(scope.connection);
  const location = thumbnailAt(file, width);
  const make = (): Promise<Readable | undefined> =>
    withScratch(scope.connection.folder, async (newPath) => {
      const [from, to] = [newPath(), newPath()];
      await writeFile(from, await openOriginal(scope, file));
      if (!(await readHeader(from)).resizable) return undefined;
      await writeResized(from, to, width);
      await store.put(location, to);
      return store.open(location);
    });
  // Asked twice, since a request that is ahead in the queue may be making it.
  return (await store.open(location)) ?? hostOf(scope).queue(async () => (await store.open(location)) ?? make());
}

/** `range` is of the original: a thumbnail is small, and always whole. */
export async function openContent(
  scope: FileScope,
  file: StoredFile,
  wanted: number | undefined,
  range?: ByteRange,
): Promise<Content> {
  const widths = thumbnailWidths(file);
  const width = wanted ? (widths.find((each) => each >= wanted) ?? widths.at(-1)) : undefined;
  const thumbnail = width ? await openThumbnail(scope, file, width) : undefined;
  const stream = Readable.toWeb(thumbnail ?? (await openOriginal(scope, file, range))) as Content['stream'];
  return { stream, isThumbnail: thumbnail !== undefined };
}

export async function responseOf(
  scope: FileScope,
  file: StoredFile,
  options: { width?: number; range?: string },
): Promise<Response> {
  const range = options.width ? undefined : rangeOf(options.range, file.size);
  if (range && range.start >= file.size) {
    return new Response(null, { status: 416, headers: { 'content-range': `bytes */${file.size}` } });
  }
  const { stream, isThumbnail } = await openContent(scope, file, options.width, range);
  const type = isThumbnail ? 'image/webp' : file.type;
  const name = isThumbnail ? `${posix.parse(file.name).name}.webp` : file.name;
  const encoded = encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  const headers = {
    'content-type': MARKUP.test(type) ? 'application/octet-stream' : type,
    'content-disposition': `${SHOWN.test(type) ? 'inline' : 'attachment'}; filename*=UTF-8''${encoded}`,
    'content-security-policy':
      "default-src 'none'; img-src 'self'; media-src 'self'; style-src 'unsafe-inline'; sandbox",
    'x-content-type-options': 'nosniff',
    'cache-control': file.public ? 'no-cache' : 'private, no-store',
    ...(!isThumbnail && { 'content-length': String(range ? range.end - range.start + 1 : file.size) }),
    ...(!options.width && { 'accept-ranges': 'bytes' }),
    ...(range && { 'content-range': `bytes ${range.start}-${range.end}/${file.size}` }),
  };
  return new Response(stream, { status: range ? 206 : 200, headers });
}
