import { defineBlock } from 'precast';
import { isLong, MOST_IN_FOLDER } from './long-folders.ts';
import { hasPagesBelow, pagesIn } from './order.ts';

export const section = defineBlock({
  name: 'Docs section',
  description: "The pages of this page's folder, in the sidebar's order.",
  options: { ifLong: { type: 'boolean', help: 'Only if the sidebar cannot show them all.' } },
  load(ctx, { ifLong }) {
    const { path } = ctx.page;
    if (!hasPagesBelow(ctx, path) || (ifLong && !isLong(ctx, path))) return { pages: [] };
    const { items, ...pagination } = pagesIn(ctx, path).paginate(MOST_IN_FOLDER);
    return { pages: items, pagination };
  },
});
