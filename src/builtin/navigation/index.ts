import { definePlugin } from 'precast';
import { folderListings } from './folder-listings.ts';
import { pageList } from './page-list.ts';

export default definePlugin({
  handle: 'navigation',
  version: '0.1.0',
  name: 'Navigation',
  description: 'Lists of pages, and a listing for each folder that has no index page.',
  requires: { attributes: '*' },
  blocks: { page_list: pageList },
  generatePages: folderListings,
});
