import type { Context, Reply, SectionDefinition } from 'precast';
import { chosenLanguage, languageFor, ownNameOf } from './language.ts';
import { navigationOf, trailIn } from './navigation.ts';
import { refuseWithoutToken, tokenOf, withTokens } from './tokens.ts';

/** The paths at and below which a visitor without the permission `dashboard` is let in. */
function entrancesOf(ctx: Context): string[] {
  const open = ctx.extensions('dashboardEntrances').filter(({ definition }) => ctx.can(definition.access));
  return open.map(({ definition }) => definition.path.replace(/\/?$/, '/'));
}

function isOpen(ctx: Context, path: string): boolean {
  if (ctx.can('dashboard')) return true;
  const entrances = entrancesOf(ctx);
  return entrances.length > 0 && [...entrances, '/dashboard/language/'].some((each) => `${path}/`.startsWith(each));
}

function guard(ctx: Context): Reply | undefined {
  const { user, request } = ctx;
  ctx.setLang(languageFor(ctx, chosenLanguage(ctx)));
  if (isOpen(ctx, ctx.path)) return undefined;
  const [entrance] = entrancesOf(ctx);
  if (entrance && /^\/dashboard\/?$/.test(ctx.path)) return ctx.redirect(entrance);
  if (user) return ctx.errors([ctx.t('dashboard.shell.refused')], { status: 403 });
  // What was posted is gone after signing in, and its address may take nothing but a POST.
  const here = ctx.url(ctx.path.split('/').map(encodeURIComponent).join('/'), { ...request.query });
  return ctx.redirect(ctx.url('/login/', { return: request.method === 'GET' ? here : ctx.url('/dashboard/') }));
}

export const section: SectionDefinition = {
  theme: 'dashboard',
  formContext: 'dashboard',
  guard,
  onStart: refuseWithoutToken,
  load(ctx, { pages, model, errors }) {
    const navigation = navigationOf(
      ctx,
      pages.filter(({ path }) => isOpen(ctx, path)),
    );
    // A form that is the whole view lists its errors itself, with links to its controls.
    const own: unknown[] = 'fieldsets' in Object(model) ? [] : [Object(model).errors ?? []].flat();
    return {
      navigation,
      language: ownNameOf(chosenLanguage(ctx) ?? new Intl.Locale(ctx.lang).language),
      trail: trailIn(navigation),
      errors: [...errors, ...own].map((error) => Object(error).message ?? String(error)),
      // A function, so that a bare view, which shows none, leaves them for the next page.
      messages: () => ctx.messages.take(),
      token: tokenOf(ctx),
    };
  },
  finish: withTokens,
};
