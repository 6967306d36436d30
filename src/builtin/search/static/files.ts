// Ids and the cuts between files come from hashes and not from counting, so an edit changes few of the files.
import { createHash } from 'node:crypto';
import type { Context, FileContents, Page } from 'precast';
import type { Contents, PageText, Shard } from '../assets/search/_format.ts';
import { detailsReader } from '../details.ts';
import { folderOf } from './place.ts';
import { TermTable } from './term-table.ts';

/** The usual size of a file of terms, in bytes. One is never much over the most, unless by a single term. */
const USUAL_SIZE = 8000;
const MOST_SIZE = 20_000;
const BYTES_A_PAGE = 5;

/** FNV-1a, with its high bits stirred into the low ones. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash ^ (hash >>> 15)) >>> 0;
}

/** In the order of their ids. Each size of table has ids of its own, so a browser never mixes two. */
function numbered(pages: Page[]): [id: number, page: Page][] {
  const size = 2 ** Math.ceil(Math.log2(pages.length * 1.5 + 1));
  const slots = new Map<number, Page>();
  for (const page of pages.toSorted((a, b) => (a.path < b.path ? -1 : 1))) {
    let slot = hashOf(page.path) % size;
    while (slots.has(size + slot)) slot = (slot + 1) % size;
    slots.set(size + slot, page);
  }
  return [...slots].sort(([a], [b]) => a - b);
}

function shardsOf(terms: Shard): Shard[] {
  const shards: Shard[] = [];
  let size = Infinity;
  for (const entry of terms) {
    const [term, pages] = entry;
    const own = term.length + (pages.length + 1) * BYTES_A_PAGE;
    if (size + own > MOST_SIZE || hashOf(term) % USUAL_SIZE < own) {
      shards.push([]);
      size = 0;
    }
    shards.at(-1)?.push(entry);
    size += own;
  }
  return shards;
}

/** The home page is left out, being above all. */
function trailOf({ parent }: Page): string[] {
  if (!parent?.parent) return [];
  return parent.draft ? trailOf(parent) : [...trailOf(parent), parent.title];
}

function textOf(page: Page, details: string): PageText {
  const { url, lang, title, sections } = page;
  const parts = sections.map(({ heading, text }, at): PageText['sections'][number] => {
    const isTitle = at === 0 && heading?.text === title;
    return heading && !isTitle ? [heading.id, heading.text, text] : ['', '', text];
  });
  return { url, lang, title, trail: trailOf(page), details, sections: parts };
}

function filesOfIndex(ctx: Context, pages: Page[], folder: string): FileContents {
  const files: FileContents = {};
  const [table, detailsOf] = [new TermTable(), detailsReader(ctx)];
  const published = pages.filter(({ draft }) => !draft);
  const contents: Contents = { pages: published.length, shards: [], expires: {} };
  for (const [id, page] of numbered(published)) {
    if (page.expires) contents.expires[id] = page.expires.getTime();
    const text = textOf(page, detailsOf(page));
    table.add(id, text);
    files[`${folder}pages/${id}.json`] = JSON.stringify(text);
  }
  for (const shard of shardsOf(table.sorted())) {
    const json = JSON.stringify(shard);
    const name = createHash('sha256').update(json).digest('hex').slice(0, 10);
    files[`${folder}terms/${name}.json`] = json;
    contents.shards.push([shard[0]?.[0] ?? '', name]);
  }
  files[`${folder}index.json`] = JSON.stringify(contents);
  return files;
}

/** An index for each language. `ctx.pages` has no restricted page in a build. */
export function indexFiles(ctx: Context): FileContents {
  const { languages } = ctx.site;
  if (languages.length === 0) return filesOfIndex(ctx, ctx.pages.all(), folderOf());
  const each = languages.map(({ lang }) => filesOfIndex(ctx, ctx.pages.inLanguage(lang).all(), folderOf(lang)));
  return Object.assign({}, ...each);
}
