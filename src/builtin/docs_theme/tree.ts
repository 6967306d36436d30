import type { Context, Page } from 'precast';
import { configuredItems } from './configured.ts';
import { type Branch, type Item, inOrder, itemOf } from './item.ts';
import { DAY, isLong, pagesAround, stretchOf } from './long-folders.ts';
import { hasPagesBelow, pagesIn } from './order.ts';

/** A site with more pages than this shows only the folders that lead to the current page. */
const MOST_IN_TREE = 150;

export interface Tree extends Branch {
  /** Every page of the site is in it. */
  isWhole: boolean;
}

/** The folders that lead to a page, each with the stretch of it to show. */
type Way = Map<string, number>;

const asPage = (item: Item): Item => ({ ...item, isFolder: false, branch: undefined });

function treeAlong(ctx: Context, way: Way): Tree {
  const { home } = ctx.site;
  const isWhole = ctx.pages.under(home).limit(MOST_IN_TREE).count() < MOST_IN_TREE;

  function unfolded(page: Page): Item {
    const item = itemOf(ctx, page);
    if (item.path === home) return asPage(item);
    return item.isFolder && (isWhole || way.has(item.path)) ? { ...item, branch: branchOf(item.path) } : item;
  }

  function branchOf(folder: string): { items: Item[]; restAt?: string } {
    const pages = pagesIn(ctx, folder);
    if (!isLong(ctx, folder)) return { items: Array.from(pages, unfolded) };
    return { items: Array.from(pagesAround(pages, way.get(folder) ?? 0), unfolded), restAt: ctx.url(folder) };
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

function sharedTree(ctx: Context, way: Way): Promise<Tree> {
  return ctx.cache.memory.remember(`docs_theme:tree:${JSON.stringify([...way])}`, DAY, () => treeAlong(ctx, way));
}

/** The sidebar of a page. Its size has a bound, and the pages of a folder share the work. */
export async function treeOf(ctx: Context, page: Page | undefined): Promise<Tree> {
  const way: Way = new Map();
  for (let step = page; step?.parent; step = step.parent) way.set(step.parent.path, await stretchOf(ctx, step));
  // With this first, the pages of a folder read the same things in the same order, and a build keeps one record for all.
  const tree = await sharedTree(ctx, way);
  return page && hasPagesBelow(ctx, page.path) ? sharedTree(ctx, way.set(page.path, 0)) : tree;
}
