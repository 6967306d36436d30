import { type Context, defineSinglePage, type Reply } from 'precast';

async function clear(ctx: Context): Promise<Reply> {
  await ctx.cache.clear();
  ctx.messages.add(ctx.t('dashboard.caches.cleared'));
  return ctx.redirect(ctx.actionUrl('view'));
}

export const cachesPage = defineSinglePage({
  title: 'dashboard.caches.title',
  description: 'dashboard.caches.description',
  order: 95,
  access: 'admins',
  actions: {
    view: (ctx) => ({
      headerActions: [
        { label: ctx.t('dashboard.caches.clear'), url: ctx.actionUrl('clear'), method: 'POST', kind: 'primary' },
      ],
    }),
    clear: { method: 'POST', run: clear },
  },
});
