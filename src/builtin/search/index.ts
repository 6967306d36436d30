import { definePlugin } from 'precast';
import { search, searchResults } from './blocks.ts';
import { searchIndex } from './search-index.ts';

export default definePlugin({
  handle: 'search',
  version: '0.1.0',
  name: 'Search',
  description: 'A search box, and a page of results from an index that the build makes.',
  requires: { attributes: '*', lists: '*' },
  config: { path: '/search/', title: 'Search' },
  serverFiles: { index: searchIndex },
  blocks: { search, search_results: searchResults },
  generatePages: ({ config }) => [
    {
      path: config.get('path', ''),
      title: config.get('title', ''),
      template: 'search/page',
      attributes: { sitemap: false },
    },
  ],
});
