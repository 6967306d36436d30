import { readFileSync, realpathSync, statSync } from 'node:fs';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { filesNamed } from '../build/publish/named-files.ts';
import { changeLinks, decodeLink, linksIn } from '../content/links.ts';
import { fileNamesIn, mentionsIn } from '../content/mentions.ts';
import type { Body } from '../content/page-meta.ts';
import { kindOf } from '../formats/files/list-files.ts';
import { readHeader, writeResized } from '../images/codec.ts';
import type { PageEntry } from '../render/pages/page-index.ts';
import { publicPathOf } from '../render/site/content.ts';
import type { Site } from '../render/site/site.ts';
import type { Release } from '../server/releases/release.ts';

const IMAGE = /\.(?:jpe?g|png|gif|webp|avif|svg)$/i;
const WIDTH = 1200;
const MOST_KEPT = 50;

/** A preview is made again after each few words, and decoding a photo takes longer than all the rest. */
const kept = new Map<string, Promise<string | undefined>>();

/** The images that a text names and that a guest cannot fetch: those just added, those of a draft, and restricted ones. */
export function unservedImages({ site, preview }: Release, { page, body }: { page: PageEntry; body: Body }): string[] {
  const parts = body.parts.concat(...Object.values(body.areas ?? {}));
  const names = [...linksIn(parts).split('\n'), ...(mentionsIn(parts) ?? []), ...fileNamesIn(page.attributes)];
  const top = realpathSync(join(site.root, 'content')) + sep;
  return [...new Set(filesNamed(site, names, body.file, page.path))].filter((file) => {
    const [source, path] = [join(site.root, file), publicPathOf(file)];
    if (!IMAGE.test(file) || kindOf(source) !== 'file' || !realpathSync(source).startsWith(top)) return false;
    const isPublic = preview ? !site.snapshot.restricted?.[path] : kindOf(join(site.root, 'dist/public', path));
    return !isPublic || !site.publicPathOf(file);
  });
}

async function dataUrlOf(site: Site, path: string): Promise<string | undefined> {
  if (/\.svg$/i.test(path)) return `data:image/svg+xml;base64,${readFileSync(path, 'base64')}`;
  const folder = await mkdtemp(join(tmpdir(), 'precast-preview-'));
  try {
    if (!(await readHeader(path)).resizable) return undefined;
    await site.imageQueue(() => writeResized(path, join(folder, 'copy'), WIDTH));
    return `data:image/webp;base64,${await readFile(join(folder, 'copy'), 'base64')}`;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

function keptDataUrl(site: Site, file: string): Promise<string | undefined> {
  const path = join(site.root, file);
  const key = `${statSync(path).ctimeMs} ${path}`;
  if (kept.size > MOST_KEPT) kept.clear();
  // A damaged image shows as one.
  const url = kept.get(key) ?? dataUrlOf(site, path).catch(() => undefined);
  kept.set(key, url);
  return url;
}

/** Renders as if the copy of a site published `files`, and then puts the images themselves into the HTML. */
export async function embedImages(
  site: Site,
  files: string[],
  render: () => Promise<string | undefined>,
): Promise<string | undefined> {
  if (files.length === 0) return render();
  const { publicPathOf: published, snapshot } = site;
  site.publicPathOf = (file) => (files.includes(file) ? publicPathOf(file) : published(file));
  // An image that is not measured gets no `srcset`.
  snapshot.images = Object.fromEntries(Object.entries(snapshot.images ?? {}).filter(([file]) => !files.includes(file)));
  const urls = new Map<string, string | undefined>();
  for (const file of files) urls.set(site.settings.base + publicPathOf(file), await keptDataUrl(site, file));
  const html = await render();
  return html && changeLinks(html, (link) => urls.get(decodeLink(link)) ?? link);
}
