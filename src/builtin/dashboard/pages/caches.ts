import { type Context, defineSinglePage, type Reply } from 'precast';

async function clear(ctx: Context): Promise<Reply> {
  await ctx.cache.clear();
  ctx.messages.add('The caches are cleared.');
  return ctx.redirect(ctx.actionUrl('view'));
}

export const cachesPage = defineSinglePage({
  title: 'Caches',
  description: 'What the server keeps, so that it need not make it again.',
  order: 95,
  access: 'admins',
  actions: {
    view: (ctx) => ({
      headerActions: [{ label: 'Clear the caches', url: ctx.actionUrl('clear'), method: 'POST', kind: 'primary' }],
    }),
    clear: { method: 'POST', run: clear },
  },
});
