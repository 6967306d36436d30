import { type Context, definePlugin, type Reply } from 'precast';
import { listedPages } from './listed-pages.ts';

/** The protocol's limit for one file. */
const MOST_URLS = 50_000;
const AS_XML = { layout: false, headers: { 'content-type': 'application/xml; charset=utf-8' } } as const;

const ifPublic = (ctx: Context): Record<string, string>[] => (ctx.site.url ? [{}] : []);

/** The files that a long sitemap is split into. They are at the root, since a sitemap covers only its own folder. */
function partsOf(total: number): string[] {
  const length = total > MOST_URLS ? Math.ceil(total / MOST_URLS) : 0;
  return Array.from({ length }, (_, index) => `sitemap-${index + 1}.xml`);
}

function sitemap(ctx: Context): Reply | undefined {
  if (!ctx.site.url) return undefined;
  const pages = listedPages(ctx);
  const parts = partsOf(pages.length);
  const { file } = ctx.params;
  if (!file) return ctx.render(parts.length > 0 ? 'sitemap/index' : 'sitemap/urls', { parts, pages }, AS_XML);
  const start = parts.indexOf(file) * MOST_URLS;
  return start < 0 ? undefined : ctx.render('sitemap/urls', { pages: pages.slice(start, start + MOST_URLS) }, AS_XML);
}

function robots(ctx: Context): string | undefined {
  return ctx.site.url && `User-agent: *\nAllow: /\n\nSitemap: ${ctx.site.url}sitemap.xml\n`;
}

export default definePlugin({
  handle: 'sitemap',
  version: '0.1.0',
  name: 'Sitemap',
  description: 'sitemap.xml and robots.txt, for a site that has a url.',
  routes(router) {
    router.get('/robots.txt', robots, { prebuild: ifPublic });
    router.get('/sitemap.xml', sitemap, { prebuild: ifPublic });
    router.get('/:file', sitemap, {
      where: { file: /sitemap-\d+\.xml/ },
      prebuild: (ctx) => (ctx.site.url ? partsOf(listedPages(ctx).length).map((file) => ({ file })) : []),
    });
  },
});
