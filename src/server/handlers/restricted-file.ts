import { existsSync } from 'node:fs';
import { extname, join } from 'node:path';
import { own } from '../../formats/json.ts';
import { writeResized } from '../../images/codec.ts';
import { variantAt } from '../../images/variants.ts';
import { restrictedCopyOf } from '../../render/output/restricted-files.ts';
import { publicPathOf } from '../../render/site/content.ts';
import type { Project } from '../../render/site/project.ts';
import { type Audience, inAny } from '../../security/access.ts';
import { requireAudience } from '../guards/admission.ts';
import type { Exchange } from '../request/exchange.ts';
import { sendFile } from '../responses/send.ts';

/** A restricted file, or with `width` a smaller copy of it. */
export interface RestrictedFile {
  audience: Audience;
  from: string;
  variant?: { name: string; width: number };
}

export function restrictedFileAt({ snapshot }: Project, path: string): RestrictedFile | undefined {
  const { restricted, images = {} } = snapshot;
  if (!restricted) return undefined;
  const variant = variantAt(images, path);
  if (!variant) return own(restricted, path);
  // A copy is named after its content, which several files can have.
  const twins = Object.keys(images).filter((file) => images[file]?.hash === images[variant.file]?.hash);
  const originals = twins.flatMap((file) => own(restricted, publicPathOf(file)) ?? []);
  const [first] = originals;
  if (!first || originals.length < twins.length) return undefined;
  return { audience: inAny(...originals.map(({ audience }) => audience)), from: first.from, variant };
}

export async function serveRestricted(exchange: Exchange, found: RestrictedFile, path: string): Promise<void> {
  const { site, release, res } = exchange;
  const { audience, from, variant } = found;
  await requireAudience(exchange, audience);
  const original = join(site.root, release.preview ? from : restrictedCopyOf(from));
  const file = variant ? join(site.cacheFolder, 'images', variant.name) : original;
  if (variant && !existsSync(file)) {
    await site.imageQueue(async () => existsSync(file) || writeResized(original, file, variant.width));
  }
  res.type(extname(path) || 'bin');
  return sendFile(exchange, file);
}
