import type { Context, User } from 'precast';

const SHIPPED = ['ar', 'de', 'en', 'es', 'fr', 'ja', 'pt', 'ru', 'zh'];
/** A language, its script and its region: all of a tag that changes how a page reads. */
const TAG = /^[a-z]{2,3}(-[a-z]{4})?(-([a-z]{2}|\d{3}))?(?=-|$)/i;
const MOST_PREFERENCES = 20;

/** Another plugin can sign users in, with any text as their id, and a dot would be a step down in the settings. */
export function settingOf({ id }: Pick<User, 'id'>): string {
  return `languages.user_${String(id).replace(/[\W_]/g, (sign) => `_${sign.charCodeAt(0)}_`)}`;
}

/** Those that come with it, and those in which the site has written messages for it. */
export function availableLanguages(ctx: Context): string[] {
  return [...new Set([...SHIPPED, ...ctx.inventory.writtenLanguages('dashboard')])];
}

/** Undefined if the user has chosen none, or one whose catalogue is gone. */
export function chosenLanguage(ctx: Context): string | undefined {
  const chosen = ctx.user && ctx.settings.get(settingOf(ctx.user));
  return availableLanguages(ctx).find((lang) => lang === chosen);
}

/** The tags of an `Accept-Language` header, the most wanted first. */
function preferencesIn(header = ''): string[] {
  return header
    .split(',', MOST_PREFERENCES)
    .map((item) => ({
      tag: TAG.exec(item.split(';')[0]?.trim() ?? '')?.[0],
      weight: /;\s*q=([\d.]+)/i.exec(item)?.[1],
    }))
    .map(({ tag, weight = 1 }) => ({ tag, weight: Number(weight) }))
    .sort((a, b) => b.weight - a.weight)
    .flatMap(({ tag, weight }) => (tag && weight > 0 ? tag : []));
}

const isWithin = (tag: string, lang: string): boolean => `${tag}-`.toLowerCase().startsWith(`${lang}-`.toLowerCase());

/**
 * The chosen language, else the browser's, else the site's, else English. Where the browser or the site names a region
 * of that language, dates and numbers are written as they are there.
 */
export function languageFor(ctx: Context, chosen: string | undefined): string {
  const available = availableLanguages(ctx);
  const wanted = [...preferencesIn(ctx.request.headers['accept-language']), ctx.site.lang];
  const serving = (tag: string): string | undefined =>
    available.find((lang) => isWithin(tag, lang)) ?? available.find((lang) => isWithin(lang, tag));
  const lang = chosen ?? wanted.map(serving).find(Boolean) ?? 'en';
  return wanted.find((tag) => isWithin(tag, lang) && tag.length > lang.length) ?? lang;
}

/** What its speakers call a language. */
export function ownNameOf(lang: string): string {
  const name = new Intl.DisplayNames([lang, 'en'], { type: 'language' }).of(lang) ?? lang;
  return name.charAt(0).toLocaleUpperCase(lang) + name.slice(1);
}
