import { type Context, defineBlock, type GeneratedPage } from 'precast';
import { listingFilter } from './listing-filter.ts';
import { slugOf } from './slug.ts';

const indexOf = (ctx: Context): string => `${ctx.site.home}tags/`;
const pathOf = (ctx: Context, tag: string): string => `${indexOf(ctx)}${slugOf(tag)}/`;

export const tags = defineBlock({
  name: 'Tags',
  description: "The page's tags, each a link to the pages that share it.",
  options: { all: { type: 'boolean', help: 'Every tag of the site.' } },
  load(ctx, { all }) {
    if (all)
      return {
        tags: ctx.pages
          .childrenOf(indexOf(ctx))
          .all()
          .filter(listingFilter(ctx, indexOf(ctx), tagListings)),
      };
    const byPath = new Map(ctx.page.tags.map((tag) => [pathOf(ctx, tag), tag]));
    // A page that is in no list, such as 404.md, can have a tag with no listing.
    return { tags: [...byPath].map(([path, title]) => ctx.pages.get(path) ?? { title }) };
  },
});

/** A listing for each tag, under its commonest spelling, and one of all tags. */
export function tagListings(ctx: Context): GeneratedPage[] {
  if (!ctx.usesBlock('tags')) return [];
  const uses = new Map<string, number>();
  for (const page of ctx.pages) for (const tag of page.tags) uses.set(tag, (uses.get(tag) ?? 0) + 1);
  const spellingsAt = new Map<string, string[]>();
  for (const [tag] of [...uses].sort((a, b) => b[1] - a[1])) {
    const path = pathOf(ctx, tag);
    spellingsAt.set(path, [...(spellingsAt.get(path) ?? []), tag]);
  }
  const listings = [...spellingsAt].map(([path, spellings]) => ({
    path,
    title: spellings[0] ?? '',
    template: 'listings/tag',
    model: { spellings: spellings.toSorted() },
  }));
  const model = { paths: [...spellingsAt.keys()].sort() };
  return listings.length > 0
    ? [{ path: indexOf(ctx), title: ctx.t('navigation.tags'), template: 'listings/tags', model }, ...listings]
    : [];
}
