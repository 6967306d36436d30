import { type Context, defineBlock } from 'precast';
import { type Item, inOrder, itemOf } from './item.ts';
import { pageHere, pagesIn } from './order.ts';
import { treeOf } from './tree.ts';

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

export const pager = defineBlock({
  name: 'Docs pager',
  description: "Links to the pages before and after this one, in the sidebar's order.",
  async load(ctx) {
    const page = pageHere(ctx);
    if (!page) return {};
    const here = page.path;
    const items = inOrder(await treeOf(ctx, page));
    const at = items.findIndex(({ path }) => path === here);
    if (at < 0) return {};
    // A folder that holds this page comes before it, and any other is read to its end first.
    const before = items.slice(0, at).findLast((item) => item.isWritten || !here.startsWith(item.path));
    const previous =
      before && here.startsWith(before.path) ? before : lastIn(ctx, before && outermost(items, before, here));
    return { previous, next: firstIn(ctx, items[at + 1]) };
  },
});

/** The tree may show only the start of a long folder, so its end is looked for from the top. */
function outermost(items: Item[], inner: Item, here: string): Item {
  return items.find(({ path, isFolder }) => isFolder && inner.path.startsWith(path) && !here.startsWith(path)) ?? inner;
}
