import type { Context, Reply } from 'precast';

function noteIn(ctx: Context): { confirmation?: string; from?: string } {
  try {
    return Object(JSON.parse(ctx.security.decrypt(ctx.request.query.note ?? '')));
  } catch {
    return {};
  }
}

export function showConfirmation(ctx: Context): Reply {
  const { confirmation, from = '/' } = noteIn(ctx);
  if (confirmation === undefined) return ctx.notFound();
  const page = ctx.pages.get(from);
  const back = { url: page?.url ?? ctx.url('/'), title: page?.title ?? ctx.site.title };
  const options = { title: 'Thank you', headers: { 'x-robots-tag': 'noindex' } };
  return ctx.render('forms/sent', { handle: ctx.params.handle, message: confirmation, back }, options);
}
