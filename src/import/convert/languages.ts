// Other generators take any word as a language, and any number of pages as one translation.
import { canonicalTag, ownNameOf } from '../../languages/tags.ts';
import type { Language, OldSite } from '../reading/old-site.ts';
import type { ImportReport } from '../report.ts';
import type { NewPage } from './places.ts';

export const isLanguageTag = (code: string): boolean => /^[a-z]{2,3}(?![a-z])/i.test(canonicalTag(code) ?? '');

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

/** The `translationKey` of each page that needs one: pages at the same path below their language's folder do not. */
export function translationKeys(pages: NewPage[], { languages = {} }: OldSite): Map<NewPage, string> {
  const nameOf = ({ file, old }: NewPage): string => file.replace(`content/${old.lang}/`, 'content/');
  const groups = new Map<string, NewPage[]>();
  for (const page of pages) {
    const { translationKey: key, lang = '' } = page.old;
    const group = groups.get(key ?? '') ?? [];
    if (key && Object.hasOwn(languages, lang) && !group.some(({ old }) => old.lang === lang))
      groups.set(key, [...group, page]);
  }
  const apart = [...groups].filter(([, group]) => new Set(group.map(nameOf)).size > 1);
  const keys = new Map(apart.flatMap(([key, group]) => group.map((page) => [page, key] as const)));
  // A page that only happens to share its path with one of those would join them.
  const keyed = new Set([...keys.keys()].map(nameOf));
  for (const page of pages) if (!keys.has(page) && keyed.has(nameOf(page))) keys.set(page, nameOf(page));
  return keys;
}
