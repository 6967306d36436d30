import type { Context, Page } from 'precast';
import { configuredItems } from './configured.ts';
import { type Branch, type Item, inOrder, itemOf } from './item.ts';
import { isLong, pagesAround, stretchOf } from './long-folders.ts';
import { hasPagesBelow, pagesIn } from './order.ts';
import { shared } from './shared.ts';

/** A site with more pages than this shows only the folders that lead to the current page. */
const MOST_IN_TREE = 150;

export interface Tree extends Branch {
  /** Every page of the site is in it. */
  isWhole: boolean;
}

type Listing = { items: Item[]; restAt?: string };

const asPage = (item: Item): Item => ({ ...item, isFolder: false, branch: undefined });

export function listingOf(ctx: Context, folder: string, stretch: number): Promise<Listing> {
  return shared(ctx, `folder:${stretch}:${folder}`, () => {
    const restAt = isLong(ctx, folder) ? ctx.url(folder) : undefined;
    const pages = restAt ? pagesAround(pagesIn(ctx, folder), stretch) : pagesIn(ctx, folder);
    return { items: pages.all().map((page) => itemOf(ctx, page)), restAt };
  });
}

async function treeAround(ctx: Context, focus: Page | undefined, stretch: number): Promise<Tree> {
  const { home } = ctx.site;
  const isWhole = ctx.pages.under(home).limit(MOST_IN_TREE).count() < MOST_IN_TREE;
  /** The folders that lead to the focus, each with the stretch of it to show. */
  const way = new Map([[focus?.path, stretch]]);
  for (let step = focus; step?.parent; step = step.parent) way.set(step.parent.path, await stretchOf(ctx, step));
  const list = (folder: string): Promise<Listing> => listingOf(ctx, folder, way.get(folder) ?? 0);

  async function unfold(branch: Branch): Promise<void> {
    for (const item of branch.items) {
      if ('items' in item) await unfold(item);
      else if (item.isFolder && (isWhole || way.has(item.path))) {
        item.branch = await list(item.path);
        await unfold(item.branch);
      }
    }
  }

  let top = await list(home);
  const start = ctx.pages.get(home);
  const above = start && !start.attributes.hero ? [itemOf(ctx, start)] : [];
  // A folder that holds the whole site would only push everything in by a step.
  for (let [only] = top.items; top.items.length === 1 && only?.isFolder; [only] = top.items) {
    above.push(only);
    top = await list(only.path);
  }

  const configured = configuredItems(ctx, (page) =>
    page.path === home ? asPage(itemOf(ctx, page)) : itemOf(ctx, page),
  );
  const placed = inOrder({ items: configured }).map(({ path }) => path);
  const first = above.filter(({ path, isWritten }) => isWritten && !placed.includes(path)).map(asPage);
  const rest = top.items.filter((item) => !placed.some((path) => path.startsWith(item.path)));
  const tree = { items: [...first, ...configured, ...rest], restAt: top.restAt, isWhole };
  await unfold(tree);
  return tree;
}

/** The sidebar of a page. Its size has a bound, and the pages of a folder share the work. */
export async function treeOf(ctx: Context, page: Page | undefined): Promise<Tree> {
  const around = (folder: Page | undefined, stretch = 0): Promise<Tree> =>
    shared(ctx, `tree:${stretch}:${folder?.path}`, () => treeAround(ctx, folder, stretch));
  if (!page?.parent || (page.kind === 'generated' && hasPagesBelow(ctx, page.path))) return around(page);
  // With this first, the pages of a folder read the same things in the same order, and a build keeps one record for all.
  const tree = await around(page.parent, await stretchOf(ctx, page));
  return hasPagesBelow(ctx, page.path) ? around(page) : tree;
}
