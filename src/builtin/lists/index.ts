import { definePlugin } from 'precast';
import { entryList } from './entry-list.ts';

export default definePlugin({
  handle: 'lists',
  version: '0.1.0',
  name: 'Lists',
  description: 'The templates of sortable, searchable lists, and a block that lists stored entries.',
  requires: { attributes: '*' },
  blocks: { entry_list: entryList },
});
