import type { Context, Page } from 'precast';
import { entriesUrl } from './urls.ts';

export interface NavigationItem {
  title: string;
  url: string;
  current: boolean;
  children: NavigationItem[];
}

const HOME = '/dashboard/';
/** The layout leads to it from beside the user's name. */
const APART = '/dashboard/language/';
/** Where a page goes that names no `order`: after the content, and before the settings. */
const USUAL_ORDER = 35;

const orderOf = (page: Page): number => page.order ?? USUAL_ORDER;

function entityItems(ctx: Context): NavigationItem[] {
  return ctx.inventory.entities().map(({ handle, name }) => ({
    title: name,
    url: entriesUrl(ctx, 'list', handle),
    current: ctx.page.path === `${HOME}entries/` && ctx.params.entity === handle,
    children: [],
  }));
}

/** The pages as a tree, each below the nearest page above it. The home page is beside the others. */
export function navigationOf(ctx: Context, pages: Page[]): NavigationItem[] {
  const sorted = pages
    .filter(({ path }) => path !== APART)
    .sort((a, b) => orderOf(a) - orderOf(b) || a.title.localeCompare(b.title, ctx.lang));
  const parentOf = ({ path }: Page): Page | undefined =>
    pages
      .filter((other) => other.path !== HOME && other.path !== path && path.startsWith(other.path))
      .sort((a, b) => b.path.length - a.path.length)[0];

  const below = (parent: Page | undefined): NavigationItem[] =>
    sorted
      .filter((page) => parentOf(page) === parent)
      .map((page) => {
        const children = [...(page.path === `${HOME}entries/` ? entityItems(ctx) : []), ...below(page)];
        const current = page.path === ctx.page.path && !children.some((child) => child.current);
        return { title: page.title, url: page.url, current, children };
      });
  return below(undefined);
}

/** The current item, after those above it. */
export function trailIn(items: NavigationItem[]): NavigationItem[] {
  return items.flatMap((item) => {
    const rest = trailIn(item.children);
    return item.current || rest.length > 0 ? [item, ...rest] : [];
  });
}
