import type { Context } from 'precast';

export const INDEX_FOLDER = '/search-index/';

/** Whether the browser searches, and not the server. */
export const isStatic = (ctx: Context): boolean => ctx.config.get('static', false);

/** The folder of a language's index. A site without `languages` has one index. */
export const folderOf = (lang = 'all'): string => `${lang.toLowerCase()}/`;

/** Where the browser finds the index for the page being rendered, if it is to search. */
export function indexUrl(ctx: Context): string | undefined {
  if (!isStatic(ctx)) return undefined;
  const { languages, home } = ctx.site;
  return ctx.url(INDEX_FOLDER + folderOf(languages.find((language) => language.home === home)?.lang));
}
