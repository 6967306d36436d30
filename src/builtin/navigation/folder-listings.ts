import type { Context, GeneratedPage, Page } from 'precast';
import { folderTitle } from './folder-title.ts';

const TEMPLATE = 'listings/folder';

function folderAbove(path: string): string {
  return path.slice(0, path.lastIndexOf('/', path.length - 2) + 1);
}

/** Each folder below the root that holds content, with the language of its pages, or null if they differ. */
function foldersOf(pages: Page[]): Map<string, string | null> {
  const folders = new Map<string, string | null>();
  for (const { kind, path, lang } of pages) {
    if (kind !== 'content') continue;
    for (let folder = folderAbove(path); folder.length > 1; folder = folderAbove(folder)) {
      const known = folders.get(folder);
      // This page tells the folders further up nothing new.
      if (known === lang || known === null) break;
      folders.set(folder, known === undefined ? lang : null);
    }
  }
  return folders;
}

/** A page for each folder without one, so that every breadcrumb leads somewhere and every site has a home page. */
export function folderListings(ctx: Context): GeneratedPage[] {
  const pages = ctx.pages.all();
  const listings: GeneratedPage[] = [];
  const { home, title } = ctx.site;
  if (pages.some(({ kind }) => kind === 'content' || home === '/') && !ctx.pages.get(home)) {
    listings.push({ path: home, title, template: TEMPLATE });
  }
  for (const [path, shared] of foldersOf(pages)) {
    if (path === home || ctx.pages.get(path)) continue;
    const lang = shared ?? undefined;
    listings.push({ path, title: folderTitle(path, lang), lang, template: TEMPLATE });
  }
  return listings;
}
