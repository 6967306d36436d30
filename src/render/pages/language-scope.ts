import { pathIn, type SiteLanguage } from '../../languages/site-languages.ts';
import type { PageEntry, PageIndex } from './page-index.ts';
import { versionsOf } from './translations.ts';

/** Which pages a query is about. With no `language` it is about all of them. */
export interface Scope {
  language?: string;
  under?: string;
  childrenOf?: string;
}

/** What a path means in a language: `/blog/` is `/fr/blog/` in French, or wherever the translation of that page is. */
function pathMeant(index: PageIndex, language: SiteLanguage, path: string | undefined): string | undefined {
  if (path?.[0] !== '/' || index.get(path)?.language === language.lang) return path;
  const beside = pathIn(index.sources.languages, language, path);
  if (index.inLanguage(language).hasPagesBelow(beside)) return beside;
  return versionsOf(index, path).find((entry) => entry.language === language.lang)?.path ?? beside;
}

/** Calls `find` for each language of the scope, with that language's pages and paths, and joins what it gives. */
export function findInScope(
  index: PageIndex,
  { language: wanted, under, childrenOf }: Scope,
  find: (pages: PageIndex, under: string | undefined, childrenOf: string | undefined) => PageEntry[],
): PageEntry[] {
  const { languages } = index.sources;
  if (languages.length === 0) return find(index, under, childrenOf);
  const findIn = (language: SiteLanguage): PageEntry[] =>
    find(index.inLanguage(language), pathMeant(index, language, under), pathMeant(index, language, childrenOf));
  if (wanted !== undefined) return languages.filter(({ lang }) => lang === wanted).flatMap(findIn);
  return languages.flatMap(findIn).filter(({ original }) => !original);
}
