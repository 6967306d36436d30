import { type Context, isStoredFile } from 'precast';

/** It takes the id of an entry and not of a file, so that it cannot reach what was sent through another form. */
export async function sendPhoto(ctx: Context): Promise<Response | undefined> {
  const photo = await ctx.entries('photo').get(ctx.params.id);
  const image: unknown = photo?.image;
  if (!isStoredFile(image)) return undefined;
  return new Response(await ctx.files.read(image), {
    headers: { 'content-type': image.type, 'cache-control': 'public, max-age=3600' },
  });
}
