import { normalisePath, pathOfFile } from '../../content/paths.ts';
import { pathIn, type SiteLanguage, withoutLanguage } from '../../languages/site-languages.ts';
import type { PageEntry, PageIndex } from './page-index.ts';

const groupsByIndex = new WeakMap<PageIndex, Map<string, PageEntry[]>>();

function keyOf({ attributes }: PageEntry): string | undefined {
  const key = attributes?.translationKey;
  return key === undefined || key === null || key === '' ? undefined : String(key);
}

/** Where a page is below its language's folder, whatever its `slug`. */
function placeOf(languages: SiteLanguage[], { file, path }: PageEntry): string {
  return withoutLanguage(languages, file && !path.endsWith('/404.html') ? pathOfFile(file) : path);
}

/**
 * The pages that are versions of each other, which are those in the same place. One with a `translationKey` joins the
 * default language's page that has the same key, or else the one in the place that the key spells, or in its own.
 * One without a key, in a place where the default language has no page, joins the page whose key spells that place.
 */
export function groupVersions(entries: PageEntry[], languages: SiteLanguage[], siteLang: string): PageEntry[][] {
  const ofDefault = entries.filter(({ language }) => language === siteLang);
  const keysByPlace = new Map(ofDefault.map((entry) => [placeOf(languages, entry), keyOf(entry)]));
  const placesByKey = new Map(Array.from(keysByPlace, ([place, key]) => [key, place]));
  const keysBySpelling = new Map(Array.from(placesByKey.keys(), (key) => [key && normalisePath(key), key]));

  /** Where the original went that was in this place, unless its key gives it a version in this language already. */
  function movedFrom(place: string, lang: string | undefined): string | undefined {
    const key = keysByPlace.has(place) ? undefined : keysBySpelling.get(place);
    if (key === undefined || entries.some((each) => each.language === lang && !each.original && keyOf(each) === key))
      return undefined;
    return placesByKey.get(key);
  }

  function nameOf(entry: PageEntry): string {
    const [place, key] = [placeOf(languages, entry), keyOf(entry)];
    if (key === undefined) return movedFrom(place, entry.language) ?? place;
    const spelt = normalisePath(key) ?? key;
    const isFree = (each: string): boolean => keysByPlace.has(each) && keysByPlace.get(each) === undefined;
    return placesByKey.get(key) ?? [spelt, place].find(isFree) ?? `key ${key}`;
  }

  const groups = new Map<string, PageEntry[]>();
  for (const entry of entries) {
    const name = nameOf(entry);
    if (!groups.get(name)?.push(entry)) groups.set(name, [entry]);
  }
  return [...groups.values()];
}

const rankOf = ({ kind, original }: PageEntry): number => (kind === 'generated' ? 2 : original ? 1 : 0);

function groupsOf(index: PageIndex): Map<string, PageEntry[]> {
  let byPath = groupsByIndex.get(index);
  if (byPath) return byPath;
  byPath = new Map();
  const { languages, lang: siteLang } = index.sources;
  for (const group of groupVersions(index.entries, languages, siteLang)) {
    const ranked = group.toSorted((a, b) => rankOf(a) - rankOf(b) || (a.path < b.path ? -1 : 1));
    const versions = languages.flatMap(({ lang }) => ranked.find(({ language }) => language === lang) ?? []);
    for (const { path } of group) byPath.set(path, versions);
  }
  groupsByIndex.set(index, byPath);
  return byPath;
}

/** The page at `path` in each language that has it, in the order of `languages`. The path may leave out the language. */
export function versionsOf(index: PageIndex, path: string): PageEntry[] {
  const { languages } = index.sources;
  if (languages.length === 0 || path[0] !== '/') return [];
  const paths = [path, ...languages.map((language) => pathIn(languages, language, path))];
  return groupsOf(index).get(paths.find((each) => index.get(each)) ?? '') ?? [];
}
