import type { Context, Page, PageQuery } from 'precast';

/** Ours, and then the same key of Hugo, Docusaurus, Starlight and Just the Docs. */
const ORDER_KEYS = ['order', 'weight', 'sidebar_position', 'sidebar.order', 'nav_order'];
/** What other built-ins make at the top of a site. */
const TOOLS = ['search/', 'tags/', 'topics/'];
const READMES = ['README/', 'readme/', 'Readme/'];

export function hasPagesBelow(ctx: Context, path: string): boolean {
  return ctx.pages.under(path).where('kind', 'content').limit(1).count() > 0;
}

/** The README that stands for a folder with no index page. */
export function readmeOf(ctx: Context, folder: Page | undefined): Page | undefined {
  if (folder?.kind !== 'generated') return undefined;
  const paths = READMES.map((name) => folder.path + name);
  return ctx.pages.childrenOf(folder.path).where('path', 'in', paths).first();
}

/** The page being rendered as the sidebar knows it, so a README gives its folder. */
export function pageHere(ctx: Context): Page | undefined {
  const page = ctx.pages.get(ctx.page.path);
  const isReadme = page && /\/readme\/$/i.test(page.path) && readmeOf(ctx, page.parent)?.path === page.path;
  return isReadme ? page.parent : page;
}

/** The pages of a folder in the order in which they are read: by number, else the newest first, else by name. */
export function pagesIn(ctx: Context, folder: string): PageQuery {
  const isTool = (path: string): boolean => ctx.pages.get(path)?.kind === 'generated' && !hasPagesBelow(ctx, path);
  const tools = folder === ctx.site.home ? TOOLS.map((name) => folder + name).filter(isTool) : [];
  const hidden = tools.concat(readmeOf(ctx, ctx.pages.get(folder))?.path ?? []);
  const all = ctx.pages.childrenOf(folder).where('kind', 'in', ['content', 'generated']);
  const pages = hidden.length > 0 ? all.where('path', 'not in', hidden) : all;
  const numbered = ORDER_KEYS.reduce((query, key) => query.sortBy(key), pages);
  return numbered.sortBy('date', 'desc').sortBy('path');
}
