import { type Context, defineBlock, type GeneratedPage, type Key, type Page } from 'precast';
import type { Link } from './link-tree.ts';
import { listingFilter } from './listing-filter.ts';
import { slugOf } from './slug.ts';

const TEMPLATE = 'listings/topic';

const indexOf = (ctx: Context): string => `${ctx.site.home}topics/`;
const topicKeys = (ctx: Context): Key[] => ctx.attributes.keys('page').filter((key) => key.lineage.includes('topics'));
const rootOf = (ctx: Context, { handle }: Key): string =>
  handle === 'topics' ? indexOf(ctx) : `${indexOf(ctx)}${slugOf(handle)}/`;
const pathOf = (ctx: Context, key: Key, topic: string): string =>
  `${rootOf(ctx, key)}${topic.split('/').map(slugOf).join('/')}/`;
const topicsOf = (page: Page, key: Key): string[] => [page.attributes[key.handle] ?? []].flat().map(String);

function linksBelow(ctx: Context, folder: string, isTopic: (page: Page) => boolean): Link[] {
  const pages = ctx.pages.childrenOf(folder).all().filter(isTopic);
  return pages.map(({ path, url, title }) => ({ url, title, children: linksBelow(ctx, path, isTopic) }));
}

export const topics = defineBlock({
  name: 'Topics',
  description: "The page's topics, each a link to the pages about it.",
  options: {
    key: { type: 'text', help: 'Only the topics of this attribute key.' },
    all: { type: 'boolean', help: 'The tree of every topic that has pages.' },
  },
  load(ctx, { key: handle, all }) {
    const keys = topicKeys(ctx).filter((key) => handle === undefined || key.handle === handle);
    const [first] = keys;
    if (!first) {
      const named = handle === undefined ? '' : ` "${handle}"`;
      ctx.warn(`pages have no key${named} of the type "topics". Declare one, with its tree.`);
      return { topics: [], tree: [] };
    }
    if (all) {
      const root = keys.length === 1 ? rootOf(ctx, first) : indexOf(ctx);
      return { topics: [], tree: linksBelow(ctx, root, listingFilter(ctx, indexOf(ctx), topicListings)) };
    }
    const paths = keys.flatMap((key) => topicsOf(ctx.page, key).map((topic) => pathOf(ctx, key, topic)));
    return { topics: paths.flatMap((path) => ctx.pages.get(path) ?? []), tree: [] };
  },
});

/** A listing for each topic that has pages, and for each category above one. */
export function topicListings(ctx: Context): GeneratedPage[] {
  const keys = topicKeys(ctx);
  if (keys.length === 0 || !ctx.usesBlock('topics')) return [];
  const listings = new Map<string, { title: string; key?: string; topic?: string }>();
  const add = (path: string, title: string, model?: { key: string; topic: string }): void => {
    if (!listings.has(path)) listings.set(path, { title, ...model });
  };
  for (const key of keys) {
    const pages = ctx.pages.where(key.handle, '!=', null).all();
    const tree = ctx.attributes.tree(key.tree).topics;
    for (const topic of new Set(pages.flatMap((page) => topicsOf(page, key)))) {
      add(indexOf(ctx), ctx.t('navigation.topics'));
      add(rootOf(ctx, key), key.name);
      const names = topic.split('/');
      for (const [index, name] of names.entries()) {
        const above = names.slice(0, index + 1).join('/');
        add(pathOf(ctx, key, above), tree.get(above)?.name ?? name, { key: key.handle, topic: above });
      }
    }
  }
  // An author's own pages can stand among a listing's children, so each is told which of those are topics.
  const below = new Map<string, string[]>();
  for (const path of [...listings.keys()].sort()) {
    const parent = path.replace(/[^/]+\/$/, '');
    below.set(parent, [...(below.get(parent) ?? []), path]);
  }
  return [...listings].map(([path, { title, ...model }]) => ({
    path,
    title,
    template: TEMPLATE,
    model: { ...model, paths: below.get(path) ?? [] },
  }));
}
