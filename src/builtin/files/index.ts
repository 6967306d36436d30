import { defineBlock, definePlugin } from 'precast';

const MOST_OFFERED = 48;

/** A block, because stored files need the server. */
const imagePicker = defineBlock({
  name: 'Image picker',
  description: 'The stored images that a field offers. Forms print it themselves.',
  options: { name: { type: 'text', required: true }, chosen: { type: 'text' } },
  async load(ctx, { name, chosen }) {
    const images = ctx.files.where('public', true).where('width', '>', 0);
    return { name, chosen, files: await images.sortBy('id', 'desc').limit(MOST_OFFERED).all() };
  },
});

export default definePlugin({
  handle: 'files',
  version: '0.1.0',
  name: 'Files',
  description: 'Lets a form offer the images that are already stored.',
  blocks: { image_picker: imagePicker },
});
