import { defineBlock, type Html, highlight, listView } from 'precast';
import { detailsReader, shownText } from './details.ts';
import { resultsQuery } from './results.ts';
import { resultsUrl } from './results-page.ts';
import { indexUrl } from './static/place.ts';

const SNIPPET_LENGTH = 200;

export const search = defineBlock({
  name: 'Search box',
  description: 'A form that leads to the page of results, or a dialog. Its own page stays static.',
  options: {
    label: { type: 'text' },
    button: { type: 'text' },
  },
  load: (ctx, options) => ({
    ...options,
    label: ctx.localize(options.label ?? 'search.label'),
    button: ctx.localize(options.button ?? 'search.button'),
    action: resultsUrl(ctx),
    index: indexUrl(ctx),
  }),
});

/** From the first of `texts` that has one of the keywords, else from the first that is not empty. */
function snippetOf(texts: string[], keywords: string): Html | undefined {
  const snippets = texts
    .filter(Boolean)
    .map((text) => highlight(text, keywords, { wordStart: true, length: SNIPPET_LENGTH }));
  return snippets.find(({ markup }) => markup.includes('<mark>')) ?? snippets[0];
}

export const searchResults = defineBlock({
  name: 'Search results',
  description: 'The search form with its filters, and the pages that match.',
  options: { perPage: { type: 'number', min: 1, step: 1, default: 10 } },
  cache: { vary: ['*'], signedIn: false },
  async load(ctx, { perPage }) {
    const index = indexUrl(ctx);
    if (index) return { index, perPage };
    const keys = ctx.attributes.keys('page');
    const list = await listView(ctx, resultsQuery(ctx), { columns: {}, keys, perPage, label: ctx.t('search.pages') });
    const detailsOf = detailsReader(ctx);
    const results = list.rows.map(({ item: page }) => ({
      page,
      title: highlight(page.title, list.keywords, { wordStart: true }),
      snippet: snippetOf([shownText(page), detailsOf(page)], list.keywords),
    }));
    return { list, results };
  },
});
