import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { CreateRaw, Sharp, SharpOptions, WebpOptions } from 'sharp';
import { pngChunks, withBytes } from './bytes.ts';
import { type Size, WIDEST } from './widths.ts';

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

async function open(input: string | Buffer, options: SharpOptions = {}): Promise<Sharp> {
  const { default: sharp } = await import('sharp');
  // Its cache goes by path, so it would miss a changed file, and it holds files open.
  sharp.cache(false);
  // Cameras write many harmless flaws, which the default level refuses. Callers set their own pixel limits.
  return sharp(input, { failOn: 'error', limitInputPixels: false, ...options });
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

function openFrames(path: string, { format }: Pick<Header, 'format'>): Promise<Sharp> {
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

/** An upright image in memory. An animation's frames are one below the other. */
export interface Pixels {
  data: Buffer;
  raw: CreateRaw;
  timing: Pick<WebpOptions, 'delay' | 'loop'>;
}

function isOpaque(rgba: Buffer): boolean {
  for (let at = 3; at < rgba.length; at += 4) if (rgba[at] !== 255) return false;
  return true;
}

/** In place, since an animation can take hundreds of megabytes. */
function dropAlpha(rgba: Buffer): Buffer {
  let to = 0;
  for (let from = 0; from < rgba.length; from += 4) {
    rgba[to++] = rgba[from] as number;
    rgba[to++] = rgba[from + 1] as number;
    rgba[to++] = rgba[from + 2] as number;
  }
  return rgba.subarray(0, to);
}

/** Decodes an image, no wider than `width`. Throws for one that is damaged or cut short. */
export async function readPixels(path: string, width: number = WIDEST): Promise<Pixels> {
  const { format, delay, loop } = await (await open(path)).metadata();
  const image = (await openFrames(path, { format })).autoOrient().resize({ width, withoutEnlargement: true });
  const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
  const raw = { width: info.width, height: info.height, channels: info.channels, pageHeight: info.pageHeight };
  const timing = { delay, loop };
  if (raw.channels !== 4 || !isOpaque(data)) return { data, raw, timing };
  // Most screenshots have an alpha channel that says nothing, and it makes every later step much slower.
  return { data: dropAlpha(data), raw: { ...raw, channels: 3 }, timing };
}

/** Writes a WebP copy with no metadata. It appears whole or not at all. */
export async function writeWebp({ data, raw, timing }: Pixels, to: string, width: number): Promise<void> {
  const image = await open(data, { raw, animated: raw.pageHeight !== undefined });
  const draft = `${to}.${randomUUID()}.tmp`;
  await mkdir(dirname(to), { recursive: true });
  try {
    // More effort takes twice the time, to save a few bytes in a hundred at the same quality.
    await image
      .resize({ width, withoutEnlargement: true })
      .webp({ effort: 2, ...timing })
      .toFile(draft);
    await rename(draft, to);
  } finally {
    await rm(draft, { force: true });
  }
}

/** Writes one copy by itself, as a server does when it is asked for it. */
export async function writeResized(from: string, to: string, width: number): Promise<void> {
  await writeWebp(await readPixels(from, width), to, width);
}
