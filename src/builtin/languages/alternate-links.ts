import { type Context, type Html, html, type Page } from 'precast';

/** A borrowed text points to its original. Any other page names its translations, and they name it in turn. */
export function alternateLinks(ctx: Context): Html[] {
  const { page, site } = ctx;
  const addressOf = ({ url }: Page): string => (site.url ? new URL(url, site.url).href : url);
  if (page.original) return [html`<link rel="canonical" href="${addressOf(page.original)}">\n`];
  const { translations } = page;
  if (translations.length === 0 || ctx.path !== page.path || page.path.endsWith('/404.html')) return [];

  const real = new Set([page, ...translations].map(({ path }) => path));
  return [...site.languages.map(({ lang }) => [lang, lang]), ['x-default', site.lang]].flatMap(([name, lang = '']) => {
    const version = ctx.pages.inLanguage(lang).translationOf(page.path);
    if (!version || !real.has(version.path)) return [];
    return html`<link rel="alternate" hreflang="${name}" href="${addressOf(version)}">\n`;
  });
}
