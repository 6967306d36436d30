import type { Context, Page, PageQuery } from 'precast';
import { hasPagesBelow, labelOf, MOST_IN_FOLDER, pagesIn } from './order.ts';

/** A site with more pages than this shows only the folders that lead to the current page. */
const MOST_IN_TREE = 150;
/** How many pages of a long folder are shown on each side of the current one. */
const REACH = 10;
const DAY = 86_400;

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

export interface Branch {
  items: Item[];
  /** The folder's own page, if there are more pages than these. */
  restAt?: string;
}

export interface Tree extends Branch {
  /** Every page of the site is in it. */
  isWhole: boolean;
}

export function itemOf(ctx: Context, page: Page): Item {
  const { path, url, kind } = page;
  const isFolder = hasPagesBelow(ctx, path);
  return { path, url, label: labelOf(page), isWritten: kind !== 'generated' || !isFolder, isFolder };
}

const isLong = (pages: PageQuery): boolean => pages.limit(MOST_IN_FOLDER + 1).count() > MOST_IN_FOLDER;

/** The pages of a long folder that are near the one which leads to `focus`, or else its first. */
function nearFocus(pages: PageQuery, folder: string, focus: Page | undefined): Page[] {
  let middle = focus;
  while (middle && (middle.parent?.path ?? '/') !== folder) middle = middle.parent;
  if (!middle || middle.path === folder) return pages.limit(2 * REACH).all();
  const near = [middle];
  for (const side of ['previous', 'next'] as const) {
    let page = pages.neighboursOf(middle.path)[side];
    for (let step = 0; page && step < REACH; step++, page = pages.neighboursOf(page.path)[side]) {
      if (side === 'next') near.push(page);
      else near.unshift(page);
    }
  }
  return near;
}

function treeAround(ctx: Context, focus: Page | undefined): Tree {
  const { home } = ctx.site;
  const isWhole = ctx.pages.under(home).limit(MOST_IN_TREE).count() < MOST_IN_TREE;

  function branchOf(folder: string): Branch {
    const pages = pagesIn(ctx, folder);
    const restAt = isLong(pages) ? ctx.url(folder) : undefined;
    const items = (restAt ? nearFocus(pages, folder, focus) : pages.all()).map((page) => itemOf(ctx, page));
    for (const item of items) {
      if (item.isFolder && (isWhole || focus?.path.startsWith(item.path))) item.branch = branchOf(item.path);
    }
    return { items, restAt };
  }

  let top = branchOf(home);
  const above = [ctx.pages.get(home) ?? []].flat().filter((page) => !page.attributes.hero);
  const starts = above.map((page) => itemOf(ctx, page));
  // A folder that holds the whole site would only push everything in by a step.
  for (let [only] = top.items; top.items.length === 1 && only?.isFolder; [only] = top.items) {
    starts.push(only);
    top = only.branch ?? branchOf(only.path);
  }
  const first = starts
    .filter((item) => item.isWritten)
    .map((item) => ({ ...item, isFolder: false, branch: undefined }));
  return { items: [...first, ...top.items], restAt: top.restAt, isWhole };
}

/** The sidebar of the page being rendered. Its size has a bound, and the pages of a folder share the work. */
export async function treeOf(ctx: Context): Promise<Tree> {
  const page = ctx.pages.get(ctx.page.path);
  const folder = page?.parent;
  if (!folder || hasPagesBelow(ctx, page.path) || isLong(pagesIn(ctx, folder.path))) return treeAround(ctx, page);
  return ctx.cache.memory.remember(`docs_theme:tree:${folder.path}`, DAY, () => treeAround(ctx, folder));
}
