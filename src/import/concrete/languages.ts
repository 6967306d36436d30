// In Concrete a language is a section: a page with a locale, and all below it. Here it is a folder named for its tag.
import { all, type Element, first } from '../../build/cif/xml.ts';
import { canonicalTag, foldTag, ownNameOf } from '../../languages/tags.ts';

export interface Section {
  /** The old path of its home page. */
  path: string;
  tag: string;
  /** Its key in `languages`, and its folder unless its home is the root. */
  code: string;
  /** The new path of its home page. */
  home: string;
}

/** Concrete's own, unless the export says otherwise. */
const USUAL = 'en';

const languageOf = (tag: string): string => foldTag(tag).split('-')[0] ?? '';

export function localeOf(page: Element | undefined): string | undefined {
  const { language, country } = (page && first(page, 'locale')?.attributes) ?? {};
  const tag = language && canonicalTag([language, country].filter(Boolean).join('-'));
  return tag && ownNameOf(tag) ? tag : undefined;
}

/** The translations that a page names, each with its locale and its path as written. */
export const alternatesOf = (page: Element): Element[] => all(page, 'hreflang/alternate');

/** The languages of an export whose pages are given by path, with the default one first. Empty if it has only one. */
export function findSections(pages: Map<string, Element>): Section[] {
  const found = [...pages].flatMap(([path, page]) => {
    const tag = localeOf(page);
    return tag ? { path, tag } : [];
  });
  const own = found.filter(({ tag }, at) => found.findIndex((other) => other.tag === tag) === at);
  // An export may give the root no locale. Other pages then name it, or the root only leads to the sections.
  const named = [...pages.values()]
    .flatMap(alternatesOf)
    .map(({ attributes }) => canonicalTag(attributes.locale ?? ''));
  const unplaced = named.find((tag) => tag && ownNameOf(tag) && !own.some((section) => section.tag === tag));
  const main = own.find(({ path }) => path === '/') ??
    (unplaced ? undefined : own.find(({ tag }) => languageOf(tag) === USUAL)) ?? { path: '/', tag: unplaced ?? USUAL };
  const sections = [main, ...own.filter((section) => section !== main)];
  if (sections.length < 2) return [];
  return sections.map(({ path, tag }) => {
    const [whole, short] = [foldTag(tag), languageOf(tag)];
    const isOnly = !sections.some((other) => other.tag !== tag && languageOf(other.tag) === short);
    const isFree = (code: string): boolean => path === `/${code}/` || !pages.has(`/${code}/`);
    const written = path.slice(1, -1);
    const fits = foldTag(written) === whole || (written === short && (isOnly || tag !== main.tag));
    const code = fits ? written : isOnly && isFree(short) ? short : whole;
    return { path, tag, code, home: path === '/' ? '/' : `/${code}/` };
  });
}

/** The section that an old path is in. A page outside all of them belongs to the default language. */
export function sectionAt(sections: Section[], path: string): Section | undefined {
  const around = sections.filter((section) => path.startsWith(section.path));
  return around.sort((a, b) => b.path.length - a.path.length)[0] ?? sections[0];
}

/** Where a page goes: below its language's folder, if its section had another path. */
export function movedPath(sections: Section[], path: string): string {
  const section = sectionAt(sections, path);
  return section && path.startsWith(section.path) ? section.home + path.slice(section.path.length) : path;
}

/** The section of a stack that is for one language. */
export function sectionOfStack(sections: Section[], { attributes }: Element): Section | undefined {
  return sections.find(({ tag }) => tag === canonicalTag(attributes.section ?? ''));
}
