import { defineBlock } from 'precast';
import { checkFolder, filtered, sorted } from './selection.ts';

export const pageList = defineBlock({
  name: 'Page list',
  description: 'Links to pages, with their dates and descriptions.',
  options: {
    under: { type: 'text', help: 'Only pages below this path.' },
    childrenOf: { type: 'text', help: 'Only pages directly below this path.' },
    tag: { type: 'text' },
    type: { type: 'text' },
    where: { type: 'text', help: 'Tests with commas between them, such as "difficulty <= 3".' },
    lang: { type: 'text', help: 'Another of the site\'s languages, or "all".' },
    sort: { type: 'text', default: '-date', help: 'Fields with commas between them. A "-" reverses one.' },
    limit: { type: 'number', min: 0, step: 1 },
    perPage: { type: 'number', min: 1, step: 1, help: 'Splits the list into pages of this many.' },
    excludeCurrent: { type: 'boolean', help: 'Leave out the page that shows the list.' },
  },
  load(ctx, { under, childrenOf, tag, type, where, lang, sort, limit = Infinity, perPage, ...options }) {
    const { excludeCurrent = (under ?? childrenOf) === undefined } = options;
    let query = sorted(ctx, lang === undefined ? ctx.pages : ctx.pages.inLanguage(lang), sort);
    if (under !== undefined) {
      checkFolder(ctx, under);
      query = query.under(under);
    }
    if (childrenOf !== undefined) {
      checkFolder(ctx, childrenOf);
      query = query.childrenOf(childrenOf);
    }
    if (tag !== undefined) query = query.where('tags', tag);
    if (type !== undefined) query = query.where('type', type);
    if (where !== undefined) query = filtered(ctx, query, where);

    if (perPage !== undefined) {
      if (excludeCurrent) query = query.where('path', '!=', ctx.page.path);
      const { items, ...pagination } = query.limit(limit).paginate(perPage);
      return { pages: items, pagination };
    }

    // `under` leaves out the page at its path already, and a list that never reads its page is rendered only once.
    if (!excludeCurrent) return { pages: query.limit(limit).all() };

    // Dropped here and not by `where`, so that every page shares one sorted query.
    const { path } = ctx.page;
    const candidates = query.limit(limit + 1).all();
    return { pages: candidates.filter((page) => page.path !== path).slice(0, limit) };
  },
});
