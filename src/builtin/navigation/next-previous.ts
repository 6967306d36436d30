import { defineBlock } from 'precast';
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
    if (under !== undefined) checkFolder(ctx, under);
    const pages =
      under === undefined ? ctx.pages.childrenOf(parent?.path ?? '/').where('kind', 'content') : ctx.pages.under(under);
    return sorted(ctx, pages, sort).neighboursOf(path);
  },
});
