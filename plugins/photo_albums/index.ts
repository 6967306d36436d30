import { definePlugin } from 'precast';
import { albums } from './albums.ts';
import { sendPhoto } from './send-photo.ts';

export default definePlugin({
  handle: 'photo_albums',
  version: '1.0.0',
  name: 'Photo albums',
  description: 'Photos that visitors upload, shown by album.',
  requires: { forms: '*' },

  entities: {
    // Any visitor may upload, and a photo is public at once. On a public site, add a step that approves it.
    photo: {
      name: 'Photo',
      fields: {
        image: { type: 'image_file', required: true, help: 'It is shown as you send it, with any location data.' },
        caption: { type: 'text', required: true, maxLength: 140, help: 'Say what is in the picture.' },
        album: { type: 'text', required: true, maxLength: 60, default: 'Out and about' },
      },
      submit: 'Add the photo',
      confirmation: 'Your photo is in the album.',
    },
  },
  blocks: { photo_albums: albums },
  singlePages: {
    '/photos': { title: 'Photos', description: 'What we saw when we stopped for breath.', order: 5 },
  },

  routes(router) {
    router.get('/photos/:id/image', sendPhoto, { name: 'photo', where: { id: /\d+/ } });
  },
});
