import { definePlugin } from 'precast';
import { attribute } from './attribute.ts';
import { gallery } from './gallery.ts';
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
    image: {
      name: 'Image',
      description: 'A responsive picture, with a caption or a link.',
      options: {
        src: { type: 'text', required: true },
        alt: { type: 'text', help: 'What it shows, for those who cannot see it.' },
        caption: { type: 'text' },
        link: { type: 'text', help: 'A path from the root, or a full address.' },
        width: { type: 'number', min: 1, step: 1, help: 'The widest that it is shown, in CSS pixels.' },
      },
    },
    note: {
      name: 'Note',
      description: 'A box that sets its content apart.',
      options: {
        title: { type: 'text' },
        type: { type: 'select', options: ['note', 'tip', 'warning', 'danger'], default: 'note' },
      },
    },
  },
});
