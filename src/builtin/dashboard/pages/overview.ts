import { defineSinglePage } from 'precast';
import { buildStatusOf } from './build-status.ts';
import { summariesOf, undeclaredOf } from './entry-lists.ts';

export const overviewPage = defineSinglePage({
  title: 'dashboard.overview.title',
  description: 'dashboard.overview.description',
  order: 0,
  actions: {
    view: async (ctx) => ({
      build: buildStatusOf(ctx),
      entities: await summariesOf(ctx),
      undeclared: await undeclaredOf(ctx),
      files: await ctx.files.count(),
      waiting: await ctx.mail.outbox.count('waiting'),
      failed: await ctx.mail.outbox.count('failed'),
      bans: (await ctx.security.bans.all()).length,
    }),
  },
});
