import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Sharp, SharpOptions } from 'sharp';
import { pngChunks, withBytes } from './bytes.ts';
import type { Size } from './widths.ts';

export interface Header extends Size {
  format: string;
  /** Of all its frames together. */
  pixels: number;
  /** Its EXIF data says to turn or mirror it. */
  turned: boolean;
  /** False if a smaller copy would lose the animation, or take too much memory to make. */
  resizable: boolean;
}

/** An animation is encoded with all its frames in memory. */
const MOST_RESIZED = { still: 270_000_000, animated: 100_000_000 };
const ANIMATED_FORMATS = ['gif', 'webp'];

async function open(path: string, options: SharpOptions = {}): Promise<Sharp> {
  const { default: sharp } = await import('sharp');
  // Its cache goes by path, so it would miss a changed file, and it holds files open.
  sharp.cache(false);
  // Cameras write many harmless flaws, which the default level refuses. Callers set their own pixel limits.
  return sharp(path, { failOn: 'error', limitInputPixels: false, ...options });
}

/** sharp reads only the first frame of an animated PNG or AVIF. */
function hasUnreadFrames(path: string): boolean {
  return withBytes(
    path,
    (read) => read(4, 8).toString('latin1') === 'ftypavis' || pngChunks(read).some(({ type }) => type === 'acTL'),
  );
}

/** Decodes no pixels. Throws for what is not an image. */
export async function readHeader(path: string): Promise<Header> {
  const { format, autoOrient, pages = 1, orientation = 1 } = await (await open(path)).metadata();
  const frames = ANIMATED_FORMATS.includes(format) ? pages : 1;
  const pixels = autoOrient.width * autoOrient.height * frames;
  const resizable = pixels <= MOST_RESIZED[frames > 1 ? 'animated' : 'still'] && !hasUnreadFrames(path);
  return { format, width: autoOrient.width, height: autoOrient.height, pixels, turned: orientation > 1, resizable };
}

function openFrames(path: string, { format }: Header): Promise<Sharp> {
  return open(path, { animated: ANIMATED_FORMATS.includes(format) });
}

/** Throws for an image that is damaged or cut short. */
export async function decode(path: string, header: Header): Promise<void> {
  await (await openFrames(path, header)).resize(64, 64, { fit: 'fill' }).raw().toBuffer();
}

/** A JPEG can only be read from top to bottom, so to be turned it would be held in memory. Tiles can be read in any order. */
async function openAsTiles(path: string, scratch: string): Promise<Sharp> {
  const tiles = { compression: 'none', tile: true, tileWidth: 128, tileHeight: 128 } as const;
  await (await open(path)).keepMetadata().tiff(tiles).toFile(scratch);
  return open(scratch, { sequentialRead: false });
}

/** Turns the pixels as the EXIF data says. Of the metadata, only the colour profile is kept. May write to `scratch`. */
export async function writeUpright(from: string, to: string, header: Header, scratch: string): Promise<void> {
  const image = await (header.format === 'jpeg' ? openAsTiles(from, scratch) : openFrames(from, header));
  image.autoOrient().keepIccProfile();
  // Optimising the coding would hold a copy of the image in memory.
  if (header.format === 'jpeg') image.jpeg({ quality: 90, optimiseCoding: false });
  if (header.format === 'webp') image.webp({ quality: 90 });
  await image.toFile(to);
}

/** Writes an upright WebP copy with no metadata. It appears whole or not at all. */
export async function writeResized(from: string, to: string, width: number): Promise<void> {
  const image = await openFrames(from, await readHeader(from));
  const draft = `${to}.${randomUUID()}.tmp`;
  await mkdir(dirname(to), { recursive: true });
  try {
    await image.autoOrient().resize({ width, withoutEnlargement: true }).webp({ effort: 3 }).toFile(draft);
    await rename(draft, to);
  } finally {
    await rm(draft, { force: true });
  }
}
