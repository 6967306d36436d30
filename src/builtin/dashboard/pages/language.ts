import { type Context, defineSinglePage, type Reply, type User } from 'precast';
import { availableLanguages, chosenLanguage, languageFor, ownNameOf, settingOf } from '../language.ts';

function view(ctx: Context): object {
  const languages = availableLanguages(ctx).map((lang) => ({ lang, name: ownNameOf(lang) }));
  return {
    languages: languages.sort((a, b) => a.name.localeCompare(b.name, 'en')),
    chosen: chosenLanguage(ctx),
    automatic: ownNameOf(languageFor(ctx, undefined)),
  };
}

async function save(ctx: Context): Promise<Reply> {
  const { lang } = ctx.request.body;
  const chosen = availableLanguages(ctx).find((each) => each === lang);
  if (!chosen && lang !== '') return ctx.errors([ctx.t('dashboard.language.unknown')], { status: 422 });
  await ctx.settings.save(settingOf(ctx.user as User), chosen);
  ctx.setLang(languageFor(ctx, chosen));
  ctx.messages.add(ctx.t('dashboard.language.saved'));
  return ctx.redirect('/dashboard/');
}

export const languagePage = defineSinglePage({
  title: 'dashboard.language.title',
  actions: { view, save: { method: 'POST', run: save } },
});
