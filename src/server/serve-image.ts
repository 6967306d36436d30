import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { writeResized } from '../images/codec.ts';
import { variantAt } from '../images/variants.ts';
import { publicPathOf, type Site } from '../render/site.ts';

/**
 * The file for a variant that no build made, such as one in a live block. It is made on the first request, from the
 * published original, or from the source where nothing is published.
 */
export async function variantFileAt(site: Site, path: string): Promise<string | undefined> {
  const { root, snapshot } = site;
  const variant = variantAt(snapshot.images ?? {}, path);
  if (!variant) return undefined;
  const source = snapshot.files.find((file) => file.normalize() === variant.file) ?? variant.file;
  const from = site.mode === 'serve' ? join(root, 'dist/public', publicPathOf(source)) : join(root, source);
  if (!existsSync(from)) return undefined;
  const to = join(site.cacheFolder, 'images', variant.name);
  // Asked twice, since a request that is ahead in the queue may be making it.
  if (!existsSync(to)) await site.imageQueue(async () => existsSync(to) || writeResized(from, to, variant.width));
  return to;
}
