import { definePlugin } from 'precast';
import { search, searchResults } from './blocks.ts';
import { resultsPage } from './results-page.ts';
import { searchIndex } from './search-index.ts';
import { INDEX_FOLDER, isStatic } from './static/place.ts';

export default definePlugin({
  handle: 'search',
  version: '0.1.0',
  name: 'Search',
  description: 'A search box, and a page of results from an index that the build makes.',
  requires: { attributes: '*', lists: '*' },
  config: { path: '/search/', title: 'search.title', static: false },
  serverFiles: { index: searchIndex },
  publicFiles: {
    [INDEX_FOLDER]: async (ctx) => (isStatic(ctx) ? (await import('./static/files.ts')).indexFiles(ctx) : {}),
  },
  blocks: { search, search_results: searchResults },
  generatePages: (ctx) => [resultsPage(ctx)],
});
