import type { Context, GeneratedPage, Page } from 'precast';

/**
 * Tells the listings below `index`, and the author's pages that replace one, from the author's other pages there.
 * Working out the listings reads every page, so it is done only on a site that has pages of its own below `index`.
 */
export function listingFilter(
  ctx: Context,
  index: string,
  listings: (ctx: Context) => GeneratedPage[],
): (page: Page) => boolean {
  if (ctx.pages.under(index).limit(1).count() === 0) return () => true;
  const paths = new Set(listings(ctx).map(({ path }) => path));
  return ({ path }) => paths.has(path);
}
