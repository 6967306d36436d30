import { type Context, InvalidFile, type Reply } from 'precast';

/** It takes the id of an entry and not of a file, so that it cannot reach what was sent through another form. */
export async function replacePhoto(ctx: Context): Promise<Reply> {
  const photo = await ctx.entries('photo').get(ctx.params.id);
  if (!photo) return ctx.notFound();
  if (ctx.request.method !== 'POST') return ctx.render('pages/photos/replace', { photo });
  try {
    await ctx.files.replace(photo.image.id, ctx.request.body.image);
    return ctx.redirect('/photos/');
  } catch (error) {
    if (!(error instanceof InvalidFile)) throw error;
    return ctx.render('pages/photos/replace', { photo, error: error.message }, { status: 422 });
  }
}
