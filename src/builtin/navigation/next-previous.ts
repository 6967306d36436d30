import { defineBlock } from 'precast';
import { neighboursInTree } from './reading-order.ts';
import { checkFolder, sorted } from './selection.ts';

export const nextPrevious = defineBlock({
  name: 'Next and previous',
  description: 'Links to the pages on either side of this one.',
  options: {
    under: { type: 'text', help: "Go through all pages below this path, and not only the page's own folder." },
    sort: { type: 'text', default: 'order, date' },
  },
  load(ctx, { under, sort }) {
    const { path, parent } = ctx.page;
    const pages = sorted(ctx, ctx.pages, sort);
    if (under === undefined)
      return pages
        .childrenOf(parent?.path ?? '/')
        .where('kind', 'content')
        .neighboursOf(path);
    checkFolder(ctx, under);
    // An order counts within its folder, while dates and titles run across folders.
    const isOrdered =
      /^\s*order\b/.test(sort) && ctx.pages.under(under).where('order', '!=', null).limit(1).count() > 0;
    if (!isOrdered) return pages.under(under).neighboursOf(path);
    return neighboursInTree(pages, ctx.pages.translationOf(under)?.path ?? ctx.site.home, ctx.page);
  },
});
