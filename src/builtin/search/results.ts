import type { Context, ListQuery, Operator, Page, PageQuery } from 'precast';
import { findPaths, type SearchIndex } from './search-index.ts';

interface Search {
  /** Undefined until a filter narrows them. */
  pages?: PageQuery;
  keywords?: string;
  offset?: number;
  limit?: number;
}

/** The index only ranks paths. Every result comes from `ctx.pages`, which alone decides what a visitor can see. */
async function find(ctx: Context, { pages, keywords }: Search): Promise<Page[]> {
  if (keywords === undefined) return pages?.all().filter(({ draft }) => !draft) ?? [];
  const paths = findPaths(await ctx.serverFile<SearchIndex>('index'), keywords);
  // Listing the pages is more work than looking each result up, but only a list keeps to one language.
  const among = pages ?? (ctx.site.languages.length > 1 ? ctx.pages : undefined);
  const allowed = among && new Map(among.all().map((page) => [page.path, page]));
  return paths.flatMap((path) => (allowed ? allowed.get(path) : ctx.pages.get(path)) ?? []);
}

/** Pages by how well they match. With neither keywords nor a filter there are none. */
export function resultsQuery(ctx: Context, search: Search = {}, known?: Promise<Page[]>): ListQuery<Page> {
  const { pages = ctx.pages, offset = 0, limit = Infinity } = search;
  let found = known;
  const narrowed = (changes: Search): ListQuery<Page> => resultsQuery(ctx, { ...search, ...changes });
  async function all(): Promise<Page[]> {
    found ??= find(ctx, search);
    return (await found).slice(offset, offset + limit);
  }
  return {
    where: (field: string, ...test: unknown[]) =>
      narrowed({ pages: pages.where(field, ...(test as [Operator, unknown])) }),
    sortBy: (field, direction) => narrowed({ pages: pages.sortBy(field, direction) }),
    keywords: (text) => narrowed({ keywords: `${search.keywords ?? ''} ${text}` }),
    offset: (count) => resultsQuery(ctx, { ...search, offset: count }, found),
    limit: (count) => resultsQuery(ctx, { ...search, limit: count }, found),
    all,
    count: async () => (await all()).length,
  };
}
