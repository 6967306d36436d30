import type { Context, GeneratedPage } from 'precast';

const configuredPath = (ctx: Context): string => ctx.config.get('path', '').replace(/^\/?/, '/');

/** The page of results in the language being rendered, which may be a content page with a slug of its own. */
export function resultsUrl(ctx: Context): string {
  const path = configuredPath(ctx);
  return (ctx.site.languages.length > 0 && ctx.pages.translationOf(path)?.url) || ctx.url(path);
}

export function resultsPage(ctx: Context): GeneratedPage {
  const [{ home }, path] = [ctx.site, configuredPath(ctx)];
  return {
    path: path.startsWith(home) ? path : home + path.slice(1),
    title: ctx.localize(ctx.config.get('title', '')),
    template: 'search/page',
    attributes: { sitemap: false },
  };
}
