import type { Context, Page, PageQuery } from 'precast';
import { pagesIn } from './order.ts';
import { sharedText } from './shared.ts';

/** A folder with more pages than this is never listed whole. */
export const MOST_IN_FOLDER = 100;
/** It is cut into stretches of this many pages, and those of one stretch have the same sidebar. */
const STRETCH = 20;
/** How many pages are shown before and after a stretch. */
const MARGIN = 5;

export function isLong(ctx: Context, folder: string): boolean {
  return (
    ctx.pages
      .childrenOf(folder)
      .limit(MOST_IN_FOLDER + 1)
      .count() > MOST_IN_FOLDER
  );
}

/** Which stretch of its folder holds a page. A short folder is all one. */
export async function stretchOf(ctx: Context, { path, parent }: Page): Promise<number> {
  if (!parent || !isLong(ctx, parent.path)) return 0;
  // It is one text, since each page would get a copy of a list or a map.
  const table = await sharedText(ctx, `stretches:${parent.path}`, () =>
    Array.from(pagesIn(ctx, parent.path), (page, at) => `\n${page.path}\t${Math.floor(at / STRETCH)}`).join(''),
  );
  const key = `\n${path}\t`;
  const at = table.indexOf(key);
  return at < 0 ? 0 : Number.parseInt(table.slice(at + key.length), 10);
}

export function pagesAround(pages: PageQuery, stretch: number): PageQuery {
  return pages.offset(Math.max(0, stretch * STRETCH - MARGIN)).limit(STRETCH + 2 * MARGIN);
}
