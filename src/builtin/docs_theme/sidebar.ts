import { defineBlock } from 'precast';
import { pageHere } from './order.ts';
import { treeOf } from './tree.ts';

export const sidebar = defineBlock({
  name: 'Docs sidebar',
  description: 'The folders of the site as a tree that folds, with the current page marked.',
  async load(ctx) {
    const page = pageHere(ctx);
    return { tree: await treeOf(ctx, page), here: page?.path ?? '' };
  },
});
