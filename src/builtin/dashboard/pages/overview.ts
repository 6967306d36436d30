import { defineSinglePage } from 'precast';
import { summariesOf, undeclaredOf } from './entry-lists.ts';

export const overviewPage = defineSinglePage({
  title: 'Overview',
  description: 'What visitors have sent, and what needs your attention.',
  order: 0,
  actions: {
    view: async (ctx) => ({
      entities: await summariesOf(ctx),
      undeclared: await undeclaredOf(ctx),
      files: await ctx.files.count(),
      waiting: await ctx.mail.outbox.count('waiting'),
      failed: await ctx.mail.outbox.count('failed'),
      bans: (await ctx.security.bans.all()).length,
    }),
  },
});
