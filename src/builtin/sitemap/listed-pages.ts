import type { Context, Page, PageQuery } from 'precast';

/** The pages of one language that want to be found, with the listings that a plain query leaves out. */
function listedIn(query: PageQuery, root: string): Page[] {
  const pages = query.all();
  const folders = new Set([root]);
  for (const { path } of pages) {
    for (let end = path.indexOf('/', 1); end > 0 && end < path.length - 1; end = path.indexOf('/', end + 1)) {
      folders.add(path.slice(0, end + 1));
    }
  }
  const home = query.get(root);
  if (home?.kind === 'generated') pages.push(home);
  // The loop also visits the folders that it adds.
  for (const folder of folders) {
    for (const page of query.childrenOf(folder).where('kind', 'generated')) {
      if (page.attributes.sitemap !== false) pages.push(page);
      folders.add(page.path);
    }
  }
  const hidden = new Set(Array.from(query.where('sitemap', false), ({ path }) => path));
  return pages.filter(({ path, original }) => !hidden.has(path) && !original);
}

export function listedPages(ctx: Context): Page[] {
  const { languages } = ctx.site;
  const pages =
    languages.length === 0
      ? listedIn(ctx.pages, '/')
      : languages.flatMap(({ lang, home }) => listedIn(ctx.pages.inLanguage(lang), home));
  return [...new Map(pages.map((page) => [page.path, page])).values()].sort((a, b) => (a.path < b.path ? -1 : 1));
}
