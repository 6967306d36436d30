import { type Context, defineBlock, type Page } from 'precast';
import { type Item, inOrder, itemOf } from './item.ts';
import { stretchOf } from './long-folders.ts';
import { pageHere, pagesIn } from './order.ts';
import { listingOf, treeOf } from './tree.ts';

/** The first page to read at `item` or below it. */
function firstIn(ctx: Context, item: Item | undefined): Item | undefined {
  if (!item || item.isWritten) return item;
  const first = pagesIn(ctx, item.path).first();
  return first && firstIn(ctx, itemOf(ctx, first));
}

/** The last one. */
function lastIn(ctx: Context, item: Item | undefined): Item | undefined {
  if (!item?.isFolder) return item;
  const pages = pagesIn(ctx, item.path);
  const last = pages.offset(Math.max(0, pages.count() - 1)).first();
  return last ? lastIn(ctx, itemOf(ctx, last)) : item;
}

/** The tree may show only the start of a long folder, so its end is looked for from the top. */
function outermost(items: Item[], inner: Item, here: string): Item {
  const isAround = ({ path, isFolder }: Item): boolean =>
    isFolder && inner.path.startsWith(path) && !here.startsWith(path);
  return items.find(isAround) ?? inner;
}

/** As much of the sidebar as holds the page's neighbours. For most pages that is their own folder, which is less work. */
async function itemsAround(ctx: Context, page: Page): Promise<Item[]> {
  if (page.parent && !ctx.config.has('site::sidebar')) {
    const { items } = await listingOf(ctx, page.parent.path, await stretchOf(ctx, page));
    if (items.slice(1, -1).some(({ path, isFolder }) => path === page.path && !isFolder)) return items;
  }
  return inOrder(await treeOf(ctx, page));
}

export const pager = defineBlock({
  name: 'Docs pager',
  description: "Links to the pages before and after this one, in the sidebar's order.",
  async load(ctx) {
    const page = pageHere(ctx);
    const items = page ? await itemsAround(ctx, page) : [];
    const at = items.findIndex(({ path }) => path === page?.path);
    if (!page || at < 0) return {};
    // A folder that holds this page comes before it, and any other is read to its end first.
    const holdsPage = (item: Item): boolean => page.path.startsWith(item.path);
    const before = items.slice(0, at).findLast((item) => item.isWritten || !holdsPage(item));
    const previous = !before || holdsPage(before) ? before : lastIn(ctx, outermost(items, before, page.path));
    return { previous, next: firstIn(ctx, items[at + 1]) };
  },
});
