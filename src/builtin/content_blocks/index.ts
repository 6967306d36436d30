import { definePlugin } from 'precast';
import { attribute } from './attribute.ts';
import { gallery } from './gallery.ts';
import { image } from './image.ts';
import { include } from './include.ts';

export default definePlugin({
  handle: 'content_blocks',
  version: '0.1.0',
  name: 'Content blocks',
  description: "Notes, pictures, a page's attributes, and one page inside another.",
  requires: { attributes: '*' },
  blocks: {
    attribute,
    gallery,
    include,
    image,
    note: {
      name: 'Note',
      description: 'A box that sets its content apart.',
      options: {
        title: { type: 'text' },
        type: { type: 'select', options: ['note', 'tip', 'warning', 'danger'], default: 'note' },
        id: { type: 'text' },
        class: { type: 'text' },
        // Pages written for Starlight have it. It is a warning, as on the other notes.
        icon: { type: 'text' },
      },
    },
  },
});
