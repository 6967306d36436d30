import { defineBlock } from 'precast';
import { MOST_IN_FOLDER, pagesIn } from './order.ts';

export const section = defineBlock({
  name: 'Docs section',
  description: "The pages of this page's folder, in the sidebar's order.",
  options: { ifLong: { type: 'boolean', help: 'Only if the sidebar cannot show them all.' } },
  load(ctx, { ifLong }) {
    const pages = pagesIn(ctx, ctx.page.path);
    if (pages.limit(MOST_IN_FOLDER + 1).count() <= (ifLong ? MOST_IN_FOLDER : 0)) return { pages: [] };
    const { items, ...pagination } = pages.paginate(MOST_IN_FOLDER);
    return { pages: items, pagination };
  },
});
