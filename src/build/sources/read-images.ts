import { createReadStream, readFileSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { writeAtomic } from '../../formats/files/write-atomic.ts';
import { checksumOf } from '../../formats/hash.ts';
import { engineStamp } from '../../host/installation.ts';
import { withBytes } from '../../images/bytes.ts';
import { readHeader } from '../../images/codec.ts';
import { faultOf } from '../../images/copies.ts';
import { hasLocation } from '../../images/location.ts';
import { createQueue } from '../../images/queue.ts';
import type { ImageInfo, Images } from '../../images/variants.ts';
import type { Size } from '../../images/widths.ts';
import { statStamp } from '../state/state.ts';

export const IMAGE_CACHE = '.precast/images';
export const IMAGES_AT_ONCE = Math.min(4, availableParallelism());
const INDEX = '.precast/images.json';
const IMAGE_FILE = /\.(jpe?g|jfif|a?png|gif|webp|avif|hei[cf]|tiff?|svg)$/i;

interface Known {
  stat: string;
  image: ImageInfo;
}

function loadIndex(root: string): Record<string, Known> {
  try {
    const { engine, known } = JSON.parse(readFileSync(join(root, INDEX), 'utf8'));
    return engine === engineStamp() ? { ...known } : {};
  } catch {
    return {};
  }
}

function saveIndex(root: string, known: Record<string, Known>): void {
  writeAtomic(join(root, INDEX), JSON.stringify({ engine: engineStamp(), known }));
}

/** Keeps for the next build what this one has found out about `images` since it measured them. */
export function rememberImages(root: string, images: Images): void {
  const known = loadIndex(root);
  for (const [file, each] of Object.entries(known)) each.image = images[file.normalize()] ?? each.image;
  saveIndex(root, known);
}

const hashOf = async (path: string): Promise<string> => (await checksumOf(createReadStream(path))).slice(0, 20);

/** A drawing that gives no size in pixels fills the room that it has. */
function svgSize(path: string): Size | undefined {
  const tag = /<svg\s[^>]*>/.exec(withBytes(path, (read) => read(0, 8192).toString()))?.[0] ?? '';
  const [width, height] = ['width', 'height'].map((name) =>
    Math.round(Number(RegExp(`\\s${name}=["']([\\d.]+)(px)?["']`).exec(tag)?.[1])),
  );
  return width && height ? { width, height } : undefined;
}

async function inspect(path: string, hash: string): Promise<ImageInfo> {
  if (/\.svg$/i.test(path)) return { hash, size: svgSize(path) };
  const located = hasLocation(path);
  try {
    const header = await readHeader(path);
    return { hash, located, size: { width: header.width, height: header.height }, resizable: header.resizable };
  } catch (error) {
    return { hash, located, fault: faultOf(error, path) };
  }
}

/**
 * Measures the images among `files`, so that rendering never has to wait for one. Only new content is opened.
 * No pixels are decoded, so damage that lies past a file's header is found when its copies are made.
 */
export async function readImages(root: string, files: string[]): Promise<Images> {
  const wanted = files.filter((file) => IMAGE_FILE.test(file));
  if (wanted.length === 0) return {};
  const last = loadIndex(root);
  const byHash = new Map(Object.values(last).map(({ image }) => [image.hash, image]));
  const queue = createQueue(IMAGES_AT_ONCE);

  async function read(file: string): Promise<[string, Known]> {
    const path = join(root, file);
    const stat = statStamp(statSync(path));
    const hash = stat !== '' && last[file]?.stat === stat ? last[file].image.hash : await hashOf(path);
    return [file, { stat, image: byHash.get(hash) ?? (await inspect(path, hash)) }];
  }

  const entries = await Promise.all(wanted.map((file) => queue(() => read(file))));
  const known = Object.fromEntries(entries);
  if (JSON.stringify(known) !== JSON.stringify(last)) saveIndex(root, known);
  return Object.fromEntries(entries.map(([file, { image }]) => [file.normalize(), image]));
}
