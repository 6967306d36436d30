import { all, descendants, type Element } from '../../build/cif/xml.ts';
import { normalisePath, pathOfFile } from '../../content/paths.ts';
import { claimName, safeName } from '../names.ts';
import { keysNeeded } from '../translation-keys.ts';
import { alternatesOf, findSections, localeOf, movedPath, type Section, sectionAt } from './languages.ts';
import type { ConcreteReport } from './report.ts';

export interface SourcePage {
  element: Element;
  /** As Precast writes it: `/about/`. */
  path: string;
  file: string;
  order: number;
  /** Its language, on a site that has several. */
  section: Section | undefined;
  /** The same for it and its translations. */
  pair: string;
  /** Only where its file's place does not pair it. */
  translationKey?: string;
  aliases: string[];
  restricted: boolean;
  hasPagedList: boolean;
}

/** Concrete shows these to no guest: its drafts, trash and stacks start with `!`. */
const RESTRICTED_PATH = /^\/(?:!|dashboard\/|account\/)/;

export const parentOf = (path: string): string => path.replace(/[^/]+\/?$/, '');

/** Undefined for a path that leaves the site or belongs to the server. */
export function pagePath(written: string): string | undefined {
  if (written.split(/[/\\]/).includes('..')) return undefined;
  const path = normalisePath(`/${written.replace(/^[/\\]+/, '')}`);
  if (path === '/page_not_found/' || path === '/404/') return '/404.html';
  return path?.startsWith('/_precast/') ? undefined : path;
}

/**
 * True if a page, area or block has rules of access, unless they plainly let guests view it. The schema has no such
 * rules, so exporters that add them differ, and what is not understood counts as a restriction.
 */
export function isRestricted(element: Element): boolean {
  const rules = element.children.filter(({ tag }) => /^(?:page-?)?(?:permission|access)/.test(tag));
  const parts = rules.flatMap((rule) => [rule, ...descendants(rule)]);
  if (parts.every(({ attributes, text }) => text === '' && Object.keys(attributes).length === 0)) return false;
  const nameOf = ({ attributes: { handle, key, name, path }, text }: Element): string =>
    handle ?? key ?? name ?? path ?? text;
  const viewing = parts.filter((part) => /^view(?:_page|_area|_block)?$/.test(nameOf(part)));
  const granted = viewing.length > 0 ? viewing.flatMap(descendants) : parts;
  const isDenial = ({ tag, attributes }: Element): boolean =>
    /exclude|deny|-1/i.test([tag, attributes.type, attributes['access-type']].join());
  const isAboutOthers = viewing.length === 0 && parts.some((part) => /^[a-z]+_[a-z_]+$/.test(nameOf(part)));
  return isAboutOthers || granted.some(isDenial) || !granted.some((part) => /^\/?guests?$/i.test(nameOf(part)));
}

export const isSearchPage = ({ path, section }: SourcePage): boolean => path === `${section?.home ?? '/'}search/`;

/** Translations may name each other, or only one may name the others. Those that none names are paired by their place. */
function pairPages(pages: Map<string, SourcePage>, importReport: ConcreteReport): void {
  const groups = new Map([...pages.values()].map((page) => [page, [page]]));
  const join = (one: SourcePage, other: SourcePage | undefined): boolean => {
    const both = [...new Set([one, other].flatMap((page) => (page && groups.get(page)) ?? []))];
    const isPair = other !== undefined && new Set(both.map(({ section }) => section)).size === both.length;
    for (const page of isPair ? both : []) groups.set(page, both);
    return isPair;
  };
  const homes = [...pages.values()].filter(({ path, section }) => path === section?.home);
  for (const home of homes) join(home, homes[0]);
  for (const page of pages.values()) {
    for (const alternate of alternatesOf(page.element)) {
      const { path = '' } = alternate.attributes;
      if (!join(page, pages.get(pagePath(path) ?? '')))
        importReport.leave(alternate, `${page.path}: its translation "${path}" is missing, or is another page's.`);
    }
  }
  const versions = [...groups].map(([page, group]) => {
    const place = pathOfFile(page.file).replace(new RegExp(`^/${page.section?.code}/`), '/');
    const [first = page] = group.toSorted((a, b) => a.path.length - b.path.length);
    page.pair = group.length > 1 ? first.path.slice(1, -1) || 'home' : place;
    return { page, place, lang: page.section?.code ?? '', key: page.pair };
  });
  for (const [{ page }, key] of keysNeeded(versions)) page.translationKey = key;
}

function addAliases(root: Element, pages: Map<string, SourcePage>, importReport: ConcreteReport): void {
  const taken = new Set([...pages.values()].map(({ path }) => path.toLowerCase()));
  for (const [old, page] of pages) if (taken.size < taken.add(old.toLowerCase()).size) page.aliases.push(old);
  const add = (element: Element, page: SourcePage | undefined): void => {
    const path = pagePath(element.attributes.path ?? '');
    if (path === page?.path && page) return;
    if (page && path && taken.size < taken.add(path.toLowerCase()).size) page.aliases.push(path);
    else
      importReport.leave(element, `the alias "${element.attributes.path}": its path is taken, or its page is missing.`);
  };
  for (const page of pages.values()) for (const path of all(page.element, 'additional-path')) add(path, page);
  for (const alias of all(root, 'pages/alias'))
    add(alias, pages.get(pagePath(alias.attributes['original-path'] ?? '') ?? ''));
}

export interface PageTree {
  /** By their old paths, in the order of the file. A child may come before its parent. */
  pages: Map<string, SourcePage>;
  sections: Section[];
  /** The site's default language, if the export names it. */
  lang: string | undefined;
}

export function readPageTree(root: Element, importReport: ConcreteReport): PageTree {
  const singles = all(root, 'singlepages/page').filter((page) => {
    importReport.note(page, `${page.attributes.path}: a single page's PHP. Write it as one of a plugin's singlePages.`);
    return (
      all(page, 'area').length > 0 && !/^\/(?:login|register|dashboard|account)\b/.test(page.attributes.path ?? '')
    );
  });
  const listed = all(root, 'pages').flatMap(({ children }) => children.filter(({ tag }) => tag !== 'alias'));
  const sources = new Map<string, Element>();
  // A build refuses two paths that differ only in letter case.
  const taken = new Set<string>();
  for (const element of [...listed, ...singles]) {
    const written = element.attributes.path ?? '';
    const path = pagePath(written);
    if (path && taken.size < taken.add(path.toLowerCase()).size) sources.set(path, element);
    else
      importReport.leave(
        element,
        `the page "${written}": ${path ? 'an earlier page has' : 'no page can have'} that path.`,
      );
  }

  const lineage = (path: string): string[] => (path === '/' ? [path] : [path, ...lineage(parentOf(path))]);
  const sections = findSections(sources);
  const moved = [...sources.keys()].map((old) => movedPath(sections, old));
  const folders = new Set([...sections.map(({ home }) => home), ...moved.flatMap((path) => lineage(path).slice(1))]);
  const siblings = new Map<string, number>();
  const files = new Set<string>();
  const pages = new Map<string, SourcePage>();
  for (const [old, element] of sources) {
    const path = movedPath(sections, old);
    const above = lineage(old).flatMap((each) => sources.get(each) ?? []);
    const names = (path === '/404.html' ? ['404'] : path.split('/').filter(Boolean)).map(safeName);
    const isFolder = path === '/' || folders.has(path) || names.at(-1)?.toLowerCase() === 'index';
    const order = (siblings.get(parentOf(path)) ?? 0) + (path === '/' ? 0 : 1);
    siblings.set(parentOf(path), order);
    pages.set(old, {
      element,
      path,
      file: claimName(files, ['content', ...names, ...(isFolder ? ['index'] : [])].join('/'), '.md'),
      order,
      section: sectionAt(sections, old),
      pair: path,
      aliases: [],
      hasPagedList: false,
      restricted: RESTRICTED_PATH.test(old) || above.some(isRestricted),
    });
  }
  addAliases(root, pages, importReport);
  if (sections.length > 0) pairPages(pages, importReport);
  return { pages, sections, lang: sections[0]?.code ?? [...sources.values()].map(localeOf).find(Boolean) };
}

/** The `url` that a page needs, if its file does not give it its old path. */
export function urlOf({ file, path }: SourcePage): string | undefined {
  return pathOfFile(file) === path ? undefined : path;
}
