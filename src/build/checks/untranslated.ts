import { originOf } from '../../content/page-meta.ts';
import { broaderTags } from '../../languages/tags.ts';
import { isNotFoundPage, type PageEntry } from '../../render/pages/page-index.ts';
import { versionsOf } from '../../render/pages/translations.ts';
import type { Site } from '../../render/site/site.ts';
import { missingTexts } from './untranslated-texts.ts';

/** What one language lacks of what the site has in others. */
export interface Untranslated {
  lang: string;
  /** The files of the pages. */
  pages: string[];
  /** The keys of the messages. */
  messages: string[];
  /** The places of the texts of forms and attributes. */
  texts: string[];
}

function missingPages({ pages, settings }: Site, lang: string): string[] {
  const isWritten = (page: PageEntry): boolean => page.kind === 'content' && !page.original && !isNotFoundPage(page);
  const missing = pages.entries.filter(isWritten).flatMap((page) => {
    const versions = versionsOf(pages, page.path).filter(isWritten);
    const source = versions.find(({ language }) => language === settings.lang) ?? versions[0];
    return source !== page || versions.some(({ language }) => language === lang) ? [] : (originOf(page) ?? []);
  });
  return missing.sort();
}

function missingMessages({ translator, settings }: Site, lang: string): string[] {
  const keysIn = (tags: string[]): Set<string> =>
    new Set(tags.flatMap((tag) => translator.catalogues(tag)).flatMap(({ messages }) => Object.keys(messages)));
  const all = keysIn(['en', ...[settings.lang, ...settings.languages.map((each) => each.lang)].flatMap(broaderTags)]);
  const own = keysIn(broaderTags(lang));
  return [...all].filter((key) => !own.has(key)).sort();
}

export function findUntranslated(site: Site): Untranslated[] {
  const { languages, lang: siteLang } = site.settings;
  const tags = languages.length > 0 ? languages.map(({ lang }) => lang) : [siteLang];
  return tags.map((lang) => ({
    lang,
    pages: missingPages(site, lang),
    messages: missingMessages(site, lang),
    texts: missingTexts(site, lang),
  }));
}
