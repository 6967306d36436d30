import { type Context, definePlugin, type Reply } from 'precast';

const MOST_ENTRIES = 20;

function feed(ctx: Context): Reply | undefined {
  if (!ctx.site.url) return undefined;
  const pages = ctx.pages.where('date', '!=', null).sortBy('date', 'desc').limit(MOST_ENTRIES).all();
  const headers = { 'content-type': 'application/atom+xml; charset=utf-8' };
  return ctx.render('feeds/atom', { pages }, { layout: false, headers });
}

export default definePlugin({
  handle: 'atom_feed',
  version: '0.1.0',
  name: 'Atom feed',
  description: 'The newest dated pages at /feed.xml, for a site that has a url.',
  routes(router) {
    router.get('/feed.xml', feed, { translated: true, prebuild: (ctx) => (ctx.site.url ? [{}] : []) });
  },
});
