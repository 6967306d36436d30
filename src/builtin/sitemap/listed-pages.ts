import type { Context, Page } from 'precast';

/** Every page that wants to be found, with the listings that a plain query leaves out. */
export function listedPages(ctx: Context): Page[] {
  const pages = ctx.pages.all();
  const folders = new Set(['/']);
  for (const { path } of pages) {
    for (let end = path.indexOf('/', 1); end > 0 && end < path.length - 1; end = path.indexOf('/', end + 1)) {
      folders.add(path.slice(0, end + 1));
    }
  }
  const home = ctx.pages.get('/');
  if (home?.kind === 'generated') pages.push(home);
  // The loop also visits the folders that it adds.
  for (const folder of folders) {
    for (const page of ctx.pages.childrenOf(folder).where('kind', 'generated')) {
      if (page.attributes.sitemap !== false) pages.push(page);
      folders.add(page.path);
    }
  }
  const hidden = new Set(Array.from(ctx.pages.where('sitemap', false), ({ path }) => path));
  return pages.filter(({ path }) => !hidden.has(path)).sort((a, b) => (a.path < b.path ? -1 : 1));
}
