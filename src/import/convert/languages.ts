// Other generators take any word as a language, and any number of pages as one translation.

import { pathOfFile } from '../../content/paths.ts';
import { canonicalTag, languageTag, ownNameOf } from '../../languages/tags.ts';
import type { Language, OldSite } from '../reading/old-site.ts';
import type { ImportReport } from '../report.ts';
import { keysNeeded } from '../translation-keys.ts';
import type { NewPage } from './places.ts';

export const isLanguageTag = (code: string): boolean => languageTag(code) !== undefined;

/** The site with only the languages that a build accepts. The pages of any other keep their URLs. */
export function withKnownLanguages(site: OldSite, report: ImportReport): OldSite {
  const kept = new Map<string | undefined, [string, Language]>();
  for (const [code, language] of Object.entries(site.languages ?? {})) {
    const tag = canonicalTag(code);
    if (tag && isLanguageTag(code) && !kept.has(tag))
      kept.set(tag, [code, { ...language, name: language.name ?? (ownNameOf(tag) ? undefined : code) }]);
    else
      report.task(
        { file: 'config/site.yaml' },
        `"${code}" is no language tag. Add its pages' language to "languages".`,
      );
  }
  const lang = site.lang && isLanguageTag(site.lang) ? site.lang : undefined;
  const hasSeveral = kept.size > 1 && kept.has(canonicalTag(lang ?? ''));
  return { ...site, lang, languages: hasSeveral ? Object.fromEntries(kept.values()) : undefined };
}

/** The `translationKey` of each page that needs one. */
export function translationKeys(pages: NewPage[], { languages = {} }: OldSite): Map<NewPage, string> {
  const versions = pages.flatMap((page) => {
    const place = pathOfFile(page.file.replace(`content/${page.old.lang}/`, 'content/'));
    const { lang = '', translationKey: key = place } = page.old;
    return Object.hasOwn(languages, lang) ? { page, place, lang, key } : [];
  });
  return new Map([...keysNeeded(versions)].map(([{ page }, key]) => [page, key]));
}
