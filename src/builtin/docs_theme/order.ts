import type { Context, Page, PageQuery } from 'precast';

/** A folder with more pages than this is never listed whole. */
export const MOST_IN_FOLDER = 100;

/** Ours, and then the same key of Hugo, Docusaurus, Starlight and Just the Docs. */
const ORDER_KEYS = ['order', 'weight', 'sidebar_position', 'sidebar.order', 'nav_order'];
/** What other built-ins make at the top of a site. */
const TOOLS = ['search/', 'tags/', 'topics/'];

export function hasPagesBelow(ctx: Context, path: string): boolean {
  return ctx.pages.under(path).where('kind', 'content').limit(1).count() > 0;
}

/** The pages of a folder in the order in which they are read: by number, else the newest first, else by name. */
export function pagesIn(ctx: Context, folder: string): PageQuery {
  let pages = ctx.pages.childrenOf(folder).where('kind', 'in', ['content', 'generated']);
  if (folder === ctx.site.home) {
    const isTool = (path: string): boolean => ctx.pages.get(path)?.kind === 'generated' && !hasPagesBelow(ctx, path);
    pages = pages.where('path', 'not in', TOOLS.map((name) => folder + name).filter(isTool));
  }
  const numbered = ORDER_KEYS.reduce((query, key) => query.sortBy(key), pages);
  return numbered.sortBy('kind').sortBy('date', 'desc').sortBy('path');
}

/** A page's short title if it has one, by our key or another generator's. */
export function labelOf({ attributes, title }: Page): string {
  const { menuTitle, linkTitle, linktitle, sidebar_label, sidebar } = attributes;
  const short = [menuTitle, linkTitle, linktitle, sidebar_label, sidebar?.label];
  return String(short.find((label) => label && typeof label !== 'object') ?? title);
}
