import { statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { kindOf } from '../../formats/files/list-files.ts';
import { digest } from '../../formats/hash.ts';
import { variantAt } from '../../images/variants.ts';
import { readAddedFiles } from '../../render/output/added-files.ts';
import { IMMUTABLE } from '../../render/output/cache-control.ts';
import { EARLIER_ASSETS } from '../../render/output/manifest.ts';
import type { Site } from '../../render/site/site.ts';
import type { Exchange } from '../request/exchange.ts';
import { isWorthCompressing } from '../responses/encoding.ts';
import { sendBody, sendFile } from '../responses/send.ts';

/** A larger file is streamed as it is. */
const LARGEST_COMPRESSED = 2e6;

/** A listener adds its files after the build that a server has taken up, so the list is read each time. */
function isAdded({ root, plugins }: Site, path: string): boolean {
  if (!plugins.some(({ definition }) => definition.publicFiles || definition.on?.['build:done'])) return false;
  return kindOf(join(root, 'dist/public', path)) === 'file' && readAddedFiles(root).includes(path);
}

/**
 * The file that the release publishes at `segments`, if there is one. `dist/public/` can already hold a later build,
 * even one that was refused, so only the names that this one knows count.
 */
export function publicFileAt({ site, release }: Exchange, segments: string[]): string | undefined {
  const path = `/${segments.join('/')}`;
  if (release.preview) return release.preview.fileAt(path);
  if (segments.some((segment) => /[/\\\0]|^\.\.?$/.test(segment))) return undefined;
  const { images = {}, published } = site.snapshot;
  const isAsset = published?.assets.includes(path);
  const isKnown = isAsset || site.publicPathOf(`content${path}`) || variantAt(images, path) || isAdded(site, path);
  if (!isKnown) return undefined;
  return ['dist/public', ...(isAsset ? [EARLIER_ASSETS] : [])]
    .map((folder) => join(site.root, folder, ...segments))
    .find((file) => kindOf(file) === 'file');
}

export async function serveFile(exchange: Exchange, file: string, segments: string[]): Promise<void> {
  const { res, site } = exchange;
  // Built assets are named after their content. An author's own files can be in the same folder.
  const immutable = segments[0] === 'assets' && !site.publicPathOf(`content/${segments.join('/')}`);
  const type = String(res.type(extname(segments.at(-1) ?? '') || 'bin').getHeader('content-type'));
  if (!res.hasHeader('cache-control')) res.setHeader('cache-control', immutable ? IMMUTABLE : 'public, max-age=0');
  const { size } = statSync(file);
  if (size <= LARGEST_COMPRESSED && isWorthCompressing(type, size)) {
    const bytes = await readFile(file);
    const headers = { 'content-type': type, 'cache-control': String(res.getHeader('cache-control')) };
    return sendBody(exchange, bytes, { headers, hash: digest(bytes), changing: !immutable, untouched: true });
  }
  return sendFile(exchange, file);
}
