import type { Context, Reply } from 'precast';

function noteIn(ctx: Context): { confirmation?: string; from?: string; lang?: string } {
  try {
    return Object(JSON.parse(ctx.security.decrypt(ctx.request.query.note ?? '')));
  } catch {
    return {};
  }
}

export function showConfirmation(ctx: Context): Reply {
  const { confirmation, from = '/', lang } = noteIn(ctx);
  if (confirmation === undefined) return ctx.notFound();
  ctx.setLang(lang);
  const page = ctx.pages.get(from);
  const back = { url: page?.url ?? ctx.url(ctx.site.home), title: page?.title ?? ctx.site.title };
  const options = { title: ctx.t('forms.thanks'), headers: { 'x-robots-tag': 'noindex' } };
  return ctx.render('forms/sent', { handle: ctx.params.handle, message: confirmation, back }, options);
}
