import type { Context, Page, PageQuery } from 'precast';
import { configuredItems } from './configured.ts';
import { type Branch, type Item, inOrder, itemOf } from './item.ts';
import { hasPagesBelow, isLong, pagesIn } from './order.ts';

/** A site with more pages than this shows only the folders that lead to the current page. */
const MOST_IN_TREE = 150;
/** How many pages of a long folder are shown on each side of the current one. */
const REACH = 10;
const DAY = 86_400;

export interface Tree extends Branch {
  /** Every page of the site is in it. */
  isWhole: boolean;
}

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

const asPage = (item: Item): Item => ({ ...item, isFolder: false, branch: undefined });

function treeAround(ctx: Context, focus: Page | undefined): Tree {
  const { home } = ctx.site;
  const isWhole = ctx.pages.under(home).limit(MOST_IN_TREE).count() < MOST_IN_TREE;

  function unfolded(page: Page): Item {
    const item = itemOf(ctx, page);
    if (item.path === home) return asPage(item);
    return item.isFolder && (isWhole || focus?.path.startsWith(item.path))
      ? { ...item, branch: branchOf(item.path) }
      : item;
  }

  function branchOf(folder: string): { items: Item[]; restAt?: string } {
    const pages = pagesIn(ctx, folder);
    const restAt = isLong(pages) ? ctx.url(folder) : undefined;
    return { items: (restAt ? nearFocus(pages, folder, focus) : pages.all()).map(unfolded), restAt };
  }

  let top = branchOf(home);
  const start = ctx.pages.get(home);
  const above = start && !start.attributes.hero ? [itemOf(ctx, start)] : [];
  // A folder that holds the whole site would only push everything in by a step.
  for (let [only] = top.items; top.items.length === 1 && only?.isFolder; [only] = top.items) {
    above.push(only);
    top = branchOf(only.path);
  }

  const configured = configuredItems(ctx, unfolded);
  const placed = inOrder({ items: configured }).map(({ path }) => path);
  const first = above.filter(({ path, isWritten }) => isWritten && !placed.includes(path)).map(asPage);
  const rest = top.items.filter((item) => !placed.some((path) => path.startsWith(item.path)));
  return { items: [...first, ...configured, ...rest], restAt: top.restAt, isWhole };
}

/** The sidebar of a page. Its size has a bound, and the pages of a folder share the work. */
export async function treeOf(ctx: Context, page: Page | undefined): Promise<Tree> {
  const folder = page && (hasPagesBelow(ctx, page.path) ? page : page.parent);
  if (!folder || isLong(pagesIn(ctx, folder.path))) return treeAround(ctx, page);
  return ctx.cache.memory.remember(`docs_theme:tree:${folder.path}`, DAY, () => treeAround(ctx, folder));
}
