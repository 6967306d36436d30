import { definePlugin } from 'precast';
import { entryLabel, entryPicker } from './blocks.ts';
import { entry } from './entry.ts';

export default definePlugin({
  handle: 'entries',
  version: '0.1.0',
  name: 'Entries',
  description: 'The attribute type that links to stored entries, and makes associations between entities.',
  requires: { attributes: '*' },
  attributeTypes: { entry },
  blocks: { entry_picker: entryPicker, entry_label: entryLabel },
});
