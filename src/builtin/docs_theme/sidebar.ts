import { defineBlock } from 'precast';
import { treeOf } from './tree.ts';

export const sidebar = defineBlock({
  name: 'Docs sidebar',
  description: 'The folders of the site as a tree that folds, with the current page marked.',
  load: async (ctx) => ({ tree: await treeOf(ctx), here: ctx.page.path }),
});
