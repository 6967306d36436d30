import { originOf } from '../../content/page-meta.ts';
import { pathOfFile } from '../../content/paths.ts';
import { isWholeDocument } from '../../content/whole-document.ts';
import type { Place, Report } from '../../diagnostics/problem.ts';
import { digest } from '../../formats/hash.ts';
import { languageAt, languageNamed, pathIn, type SiteLanguage } from '../../languages/site-languages.ts';
import { foldTag } from '../../languages/tags.ts';
import { isNotFoundPage, NOT_FOUND_PATH, type PageEntry } from '../../render/pages/page-index.ts';
import { groupVersions } from '../../render/pages/translations.ts';
import type { Site } from '../../render/site/site.ts';

type Settings = Site['settings'];
type PlaceOf = (page: PageEntry, key: string) => Place;

/** The template that says above a borrowed text that it is not translated. */
const NOTICE = 'languages/untranslated';

function changed(entry: PageEntry, changes: Partial<PageEntry>): PageEntry {
  return { ...entry, ...changes, stamp: digest(entry.stamp + JSON.stringify(changes)) };
}

/** A page belongs to the language of its folder, else to the one that its `lang` names, else to the default. */
export function withLanguage({ languages, lang: siteLang }: Settings, entry: PageEntry): PageEntry {
  if (languages.length === 0) return entry;
  const named = entry.lang === undefined ? undefined : languageNamed(languages, entry.lang);
  const language =
    languageAt(languages, entry.file ? pathOfFile(entry.file) : entry.path) ??
    named ??
    (languageNamed(languages, siteLang) as SiteLanguage);
  const isOwn = entry.lang === undefined || [language.lang, language.folder].map(foldTag).includes(foldTag(entry.lang));
  const path = entry.path === `${language.home}404/` ? `${language.home}404.html` : entry.path;
  return changed(entry, { path, language: language.lang, lang: isOwn ? language.lang : entry.lang });
}

function checkTags({ languages }: Settings, pages: PageEntry[], placeOf: PlaceOf, report: Report): void {
  const strays = pages.filter(({ lang, language }) => lang !== language && !languageNamed(languages, lang ?? ''));
  for (const lang of new Set(strays.map((page) => page.lang))) {
    const [first, ...more] = strays.filter((page) => page.lang === lang);
    const others = more.length > 0 ? ` ${more.length} more of the pages have it.` : '';
    const known = languages.map((language) => language.lang).join(', ');
    const remedy = `Use one of ${known}, or add it to "languages" in config/site.yaml.`;
    if (first) report.error(placeOf(first, 'lang'), `unknown language "${lang}".${others} ${remedy}`);
  }
}

/** Reports a page in a language that the site does not have, and two that claim to be the same translation. */
export function checkLanguages(settings: Settings, pages: PageEntry[], placeOf: PlaceOf, report: Report): void {
  if (settings.languages.length === 0) return;
  checkTags(settings, pages, placeOf, report);
  for (const group of groupVersions(pages, settings.languages, settings.lang)) {
    for (const page of group) {
      const rival = group.find(({ language }) => language === page.language);
      if (!rival || rival === page) continue;
      const keyed = [page, rival].find(({ attributes }) => attributes?.translationKey !== undefined) ?? page;
      const cause = `${originOf(rival)} and ${originOf(page)} both claim to be the same page in ${page.language}`;
      report.error(placeOf(keyed, 'translationKey'), `${cause}. Give one of them another translationKey.`);
    }
  }
}

/** Each language's folder has its own `access`, so translating a restricted page can publish it by mistake. */
export function warnOfOpenTranslations(
  { languages, lang }: Settings,
  pages: PageEntry[],
  isMeant: (page: PageEntry) => boolean,
  report: Report,
): void {
  if (languages.length === 0 || !pages.some(({ audience }) => audience)) return;
  for (const group of groupVersions(pages, languages, lang)) {
    const original = group.find(({ language, audience }) => language === lang && audience);
    if (!original) continue;
    for (const page of group.filter((each) => !each.audience && !isMeant(each))) {
      const cause = `this page is public, but it translates ${originOf(original)}, which is restricted`;
      const remedy = 'Give it or its folder the same "access", or "access: null" if it is meant to be public.';
      report.warn({ file: originOf(page), line: page.file ? 1 : undefined }, `${cause}. ${remedy}`);
    }
  }
}

/** For each language with `fallback`, a copy of each page that only the default language has. */
export function borrowedPages(site: Site, pages: PageEntry[]): PageEntry[] {
  const { languages, lang: siteLang, theme } = site.settings;
  const borrowers = languages.filter(({ fallback, lang }) => fallback && lang !== siteLang);
  if (borrowers.length === 0) return [];
  const hasNotice = site.templates.named(theme, NOTICE).template !== undefined;
  return groupVersions(pages, languages, siteLang).flatMap((group) => {
    const page = group.find(({ language }) => language === siteLang);
    if (!page || isNotFoundPage(page)) return [];
    const body = /\.html?$/i.test(page.file ?? '') ? site.bodyOf(page) : undefined;
    const template = hasNotice && !(body && isWholeDocument(body)) ? NOTICE : undefined;
    return borrowers
      .filter(({ lang }) => !group.some(({ language }) => language === lang))
      .map((borrower) => {
        const path = pathIn(languages, borrower, page.path);
        return changed(page, { path, language: borrower.lang, original: page.path, template, aliases: undefined });
      });
  });
}

/** Where the default language has a folder of its own, its 404 page also answers for what is in no language's folder. */
export function rootNotFoundPage({ languages, lang }: Settings, pages: PageEntry[]): PageEntry[] {
  const home = languageNamed(languages, lang)?.home ?? '/';
  const page = home === '/' ? undefined : pages.find(({ path }) => path === `${home}404.html`);
  return page ? [changed(page, { path: NOT_FOUND_PATH, original: page.path, aliases: undefined })] : [];
}

/** Where the default language has a folder of its own, the root of the site leads to its home. */
export function leadRootHome({ languages, lang }: Settings, byPath: Map<string, PageEntry>): void {
  const home = byPath.get(languageNamed(languages, lang)?.home ?? '/');
  if (!home || byPath.has('/') || home.aliases?.includes('/')) return;
  byPath.set(home.path, changed(home, { aliases: [...(home.aliases ?? []), '/'] }));
}
