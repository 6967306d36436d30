import { definePlugin } from 'precast';
import { breadcrumbs } from './breadcrumbs.ts';
import { folderListings } from './folder-listings.ts';
import { nav } from './nav.ts';
import { nextPrevious } from './next-previous.ts';
import { pageList } from './page-list.ts';
import { tagListings, tags } from './tags.ts';
import { toc } from './toc.ts';
import { topicListings, topics } from './topics.ts';

export default definePlugin({
  handle: 'navigation',
  version: '0.1.0',
  name: 'Navigation',
  description: 'Lists, menus and trails, and the listings of folders, tags and topics.',
  requires: { attributes: '*' },
  blocks: { page_list: pageList, nav, breadcrumbs, toc, next_previous: nextPrevious, tags, topics },
  generatePages: (ctx) => [...tagListings(ctx), ...topicListings(ctx), ...folderListings(ctx)],
});
