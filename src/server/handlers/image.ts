import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { writeResized } from '../../images/codec.ts';
import { variantAt } from '../../images/variants.ts';
import { publicPathOf } from '../../render/site/content.ts';
import type { Release } from '../releases/release.ts';

/**
 * The file for a variant that no build made, such as one in a live block. It is made on the first request, from the
 * original that the release serves.
 */
export async function variantFileAt({ site, preview }: Release, path: string): Promise<string | undefined> {
  const { root, snapshot } = site;
  const variant = variantAt(snapshot.images ?? {}, path);
  if (!variant) return undefined;
  const original = publicPathOf(variant.file);
  const from = preview ? preview.fileAt(original) : join(root, 'dist/public', original);
  if (!from || !existsSync(from)) return undefined;
  const to = join(site.cacheFolder, 'images', variant.name);
  // Asked twice, since a request that is ahead in the queue may be making it.
  if (!existsSync(to)) await site.imageQueue(async () => existsSync(to) || writeResized(from, to, variant.width));
  return to;
}
