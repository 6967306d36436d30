import type { Context, Page } from 'precast';
import { hasPagesBelow, pagesIn, readmeOf } from './order.ts';

/** A page or a folder in the sidebar. */
export interface Item {
  path: string;
  url: string;
  label: string;
  /** It has a page that someone wrote, and not only the listing of a folder. */
  isWritten: boolean;
  isFolder: boolean;
  /** Left out for a folder whose pages are not in this tree. */
  branch?: Branch;
}

/** Pages that the site's config puts under one title. */
export interface Group extends Branch {
  title: string;
}

export interface Branch {
  items: (Item | Group)[];
  /** The folder's own page, if there are more pages than these. */
  restAt?: string;
}

/** A page's short title if it has one, by our key or another generator's. */
function labelOf(ctx: Context, { attributes, title }: Page): string {
  const { menuTitle, linkTitle, linktitle, sidebar_label, sidebar } = attributes;
  const short = [linkTitle, linktitle, sidebar_label, sidebar?.label].find((each) => each && typeof each !== 'object');
  return menuTitle ? ctx.localize(menuTitle) : String(short ?? title);
}

export function itemOf(ctx: Context, page: Page): Item {
  const { path } = page;
  const readme = readmeOf(ctx, page);
  const shown = readme ?? page;
  const isFolder = readme ? pagesIn(ctx, path).limit(1).count() > 0 : hasPagesBelow(ctx, path);
  const isWritten = shown.kind !== 'generated' || !isFolder;
  return { path, url: shown.url, label: labelOf(ctx, shown), isWritten, isFolder };
}

/** Every page and folder of a branch, from top to bottom. */
export function inOrder({ items }: Branch, found: Item[] = []): Item[] {
  for (const item of items) {
    if (!('items' in item)) found.push(item);
    const below = 'items' in item ? item : item.branch;
    if (below) inOrder(below, found);
  }
  return found;
}
