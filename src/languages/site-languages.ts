import type { Language } from '../api/languages.ts';
import { broaderTags, foldTag } from './tags.ts';

/** One of `languages` in `config/site.yaml`. It is plain JSON. */
export interface SiteLanguage extends Language {
  /** The name of its folder in `content/`, which the default language need not have. */
  folder: string;
  title?: string;
  description?: string;
  /** It shows the default language's page where it has none. */
  fallback?: true;
}

/** The language whose folder a path such as `/fr/about/` is in. */
export function languageAt(languages: SiteLanguage[], path: string): SiteLanguage | undefined {
  if (languages.length === 0) return undefined;
  const folder = path.split('/', 2)[1];
  return languages.find((language) => language.folder === folder);
}

/** The language that a tag means: `fr-CH` is `fr` unless the site has both, and `pt` is `pt-BR` if that is the only one. */
export function languageNamed(languages: SiteLanguage[], lang: string): SiteLanguage | undefined {
  const tags = broaderTags(lang);
  const spelt = (tag: string): SiteLanguage | undefined =>
    languages.find((language) => foldTag(language.lang) === tag || foldTag(language.folder) === tag);
  const narrower = (tag: string): SiteLanguage | undefined =>
    languages.find((language) => foldTag(language.lang).startsWith(`${tag}-`));
  return tags.map(spelt).find(Boolean) ?? tags.map(narrower).find(Boolean);
}

/** A path without its language's folder, which is what translations have in common. */
export function withoutLanguage(languages: SiteLanguage[], path: string): string {
  const language = languageAt(languages, path);
  return language ? path.slice(language.folder.length + 1) || '/' : path;
}

/** Where a language has what the others have at `path`. */
export function pathIn(languages: SiteLanguage[], { home }: SiteLanguage, path: string): string {
  return home + withoutLanguage(languages, path).slice(1);
}

/** Takes the spelling of each folder from the site's page files, and sees whether the default language is in its own. */
export function withFolders(languages: SiteLanguage[], siteLang: string, pageFiles: string[]): SiteLanguage[] {
  if (languages.length === 0) return languages;
  const names = new Set(pageFiles.map((file) => file.split('/', 2)[1] ?? ''));
  const hasRootHome = [...names].some((name) => /^_?index\.\w+$/i.test(name));
  return languages.map((language) => {
    // `content/fr/` serves for `fr-CH`, unless it is another language's.
    const found = broaderTags(language.folder)
      .flatMap((tag) => [...names].filter((name) => foldTag(name) === tag))
      .find((name) => languageNamed(languages, name) === language);
    const folder = found ?? language.folder;
    const isAtRoot = language.lang === siteLang && (hasRootHome || !found);
    return { ...language, folder, home: isAtRoot ? '/' : `/${folder}/` };
  });
}
