import { defineBlock, type PageQuery } from 'precast';

/** `-date, title` is newest first, and then by title. */
function sorted(pages: PageQuery, sort: string): PageQuery {
  const fields = sort.split(',').map((field) => field.trim());
  return fields
    .filter(Boolean)
    .reduce((query, field) => query.sortBy(field.replace(/^[-+]/, ''), field.startsWith('-') ? 'desc' : 'asc'), pages);
}

export const pageList = defineBlock({
  name: 'Page list',
  description: 'Links to pages, with their dates and descriptions.',
  options: {
    under: { type: 'text', help: 'Only pages below this path.' },
    tag: { type: 'text' },
    type: { type: 'text' },
    sort: { type: 'text', default: '-date', help: 'Fields with commas between them. A "-" reverses one.' },
    limit: { type: 'number', min: 0, step: 1 },
    excludeCurrent: { type: 'boolean', help: 'Leave out the page that shows the list.' },
  },
  load(ctx, { under, tag, type, sort, limit = Infinity, excludeCurrent = under === undefined }) {
    let query = sorted(ctx.pages, sort);
    if (under !== undefined) query = query.under(under);
    if (tag !== undefined) query = query.where('tags', tag);
    if (type !== undefined) query = query.where('type', type);

    // `under` leaves out the page at its path already, and a list that never reads its page is rendered only once.
    if (!excludeCurrent) return { pages: query.limit(limit).all() };

    // Dropped here and not by `where`, so that every page shares one sorted query.
    const { path } = ctx.page;
    const candidates = query.limit(limit + 1).all();
    return { pages: candidates.filter((page) => page.path !== path).slice(0, limit) };
  },
});
