import { definePlugin } from 'precast';
import { albums } from './albums.ts';
import { largeEnough } from './large-enough.ts';
import { replacePhoto } from './replace-photo.ts';

export default definePlugin({
  handle: 'photo_albums',
  version: '1.0.0',
  name: 'Photo albums',
  description: 'Photos that visitors upload, shown by album.',
  requires: { forms: '*' },
  config: { shortestSide: 200 },

  attributeKeys: { file: { panorama: { type: 'boolean' } } },
  extensions: { fileProcessors: { large_enough: largeEnough } },

  entities: {
    // Any visitor may add or replace a photo, and it is public at once. On a public site, add a file permission.
    photo: {
      name: 'Photo',
      fields: {
        image: { type: 'image_file', required: true, public: true, help: 'Its location data is removed.' },
        caption: { type: 'text', required: true, maxLength: 140, help: 'Say what is in the picture.' },
        album: { type: 'text', required: true, maxLength: 60, default: 'Out and about' },
      },
      submit: 'Add the photo',
      confirmation: 'Your photo is in the album.',
    },
  },
  blocks: { photo_albums: albums },
  singlePages: {
    '/photos': {
      title: 'Photos',
      description: 'What we saw when we stopped for breath.',
      order: 5,
      actions: { replace: { method: ['GET', 'POST'], params: ['id'], run: replacePhoto } },
    },
  },
});
