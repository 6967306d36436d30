import { defineBlock, type Entry } from 'precast';

interface Album {
  name: string;
  photos: Entry[];
}

function byAlbum(photos: Entry[]): Album[] {
  const albums = new Map<string, Album>();
  for (const photo of photos) {
    const album: Album = albums.get(photo.album) ?? { name: photo.album, photos: [] };
    album.photos.push(photo);
    albums.set(album.name, album);
  }
  return [...albums.values()];
}

export const albums = defineBlock({
  name: 'Photo albums',
  description: 'The newest photos, by album.',
  options: { limit: { type: 'number', min: 1, step: 1, default: 60 } },
  fallback: '<p>The albums cannot be opened just now.</p>',
  async load(ctx, { limit }) {
    const photos = await ctx.entries('photo').sortBy('id', 'desc').limit(limit).all();
    return { albums: byAlbum(photos) };
  },
});
