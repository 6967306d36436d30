import { posix } from 'node:path';
import { capitalised } from '../syntax/blocks.ts';
import { madePage, type OldPage, type SidebarItem } from './old-site.ts';

/** An entry of a menu that was written by hand: a page, a group, or both. */
export interface NavItem {
  label?: string;
  page?: OldPage;
  children?: NavItem[];
}

/** `/a/b`, `/a/b.html` and `/a/b/index.html` give `/a/b/`. */
export const asFolder = (url: string): string => url.replace(/(?:\/index\.html|\.html|\/)?$/, '/');

/** `/a/b/c/` gives `/a/b/` and `/a/`. */
export function foldersAbove(url: string): string[] {
  const parent = asFolder(posix.dirname(asFolder(url)));
  return parent === '/' ? [] : [parent, ...foldersAbove(parent)];
}

const pagesIn = ({ page, children = [] }: NavItem): OldPage[] => [
  ...(page ? [page] : []),
  ...children.flatMap(pagesIn),
];

function sharedFolder(pages: OldPage[]): string | undefined {
  const [url = '/'] = pages.map((page) => asFolder(page.url));
  const candidates = pages.length > 1 ? [url, ...foldersAbove(url)] : foldersAbove(url);
  return candidates.find((folder) => pages.every((page) => asFolder(page.url).startsWith(folder)));
}

const isPage = (item: SidebarItem): item is OldPage => 'url' in item;

/** A folder's page brings the pages below it into a sidebar, so those are not listed again. */
function withoutRepeats(items: SidebarItem[], above: string[] = []): SidebarItem[] {
  const folders = [...above, ...items.filter(isPage).map(({ url }) => asFolder(url))];
  return items.flatMap((item): SidebarItem[] => {
    if (isPage(item)) return foldersAbove(item.url).some((folder) => folders.includes(folder)) ? [] : [item];
    const pages = withoutRepeats(item.pages, folders);
    return pages.length > 0 ? [{ ...item, pages }] : [];
  });
}

export interface Navigation {
  /** An index for each folder that has none, to hold the folder's order and name. */
  indexes: OldPage[];
  /** Undefined if the folders say it all. */
  sidebar: SidebarItem[] | undefined;
}

/** Precast's menus follow the folders, so this gives pages the menu's order and names. */
export function applyNavigation(items: NavItem[], pages: OldPage[], file: string): Navigation {
  const byFolder = new Map(pages.map((page) => [asFolder(page.url), page]));
  const listed = items.flatMap(pagesIn);
  const top = sharedFolder(listed);
  const indexes: OldPage[] = [];
  const ordered = new Set<OldPage>();
  const indexOf = (folder: string, lang: string | undefined): OldPage => {
    const title = capitalised(posix.basename(folder).replace(/[-_]/g, ' '));
    const index = byFolder.get(folder) ?? madePage(file, folder, { title }, '', lang);
    if (!byFolder.has(folder)) indexes.push(index);
    byFolder.set(folder, index);
    return index;
  };
  const name = (page: OldPage, label: string | undefined): void => {
    if (label) page.details[page.isMade ? 'title' : 'menuTitle'] = label;
  };
  /** The folder that holds a group's pages, and no other group's. */
  const ownFolder = (inside: OldPage[]): string | undefined => {
    const alone = inside.length === 1 ? asFolder(inside[0]?.url ?? '') : '';
    const isIndex = pages.some(({ url }) => foldersAbove(url).includes(alone));
    const folder = isIndex ? alone : (sharedFolder(inside) ?? '/');
    const isShared = listed.some((page) => asFolder(page.url).startsWith(folder) && !inside.includes(page));
    return folder === '/' || folder === top || isShared ? undefined : folder;
  };
  const visit = (item: NavItem): SidebarItem[] => {
    const { page, label, children } = item;
    if (page) {
      const above = foldersAbove(page.url).filter((folder) => folder.startsWith(top ?? '/'));
      for (const each of [...above.toReversed().map((folder) => indexOf(folder, page.lang)), page]) {
        if (!ordered.has(each) && asFolder(each.url) !== top) each.details.order = ordered.add(each).size;
      }
      if (!children) name(page, label);
    }
    const entries = [...(page ? [page] : []), ...(children ?? []).flatMap(visit)];
    if (!children || entries.length === 0) return entries;
    const inside = pagesIn(item);
    const folder = ownFolder(inside);
    const index = folder === undefined ? undefined : indexOf(folder, inside[0]?.lang);
    if (index) name(index, label);
    if (index && (entries.every(isPage) || entries.includes(index))) return [index];
    return label ? [{ title: label, pages: entries }] : entries;
  };
  const sidebar = items.flatMap(visit);
  // The page above them all would bring them all.
  const withoutTop = (all: SidebarItem[]): SidebarItem[] =>
    all.flatMap((item): SidebarItem[] =>
      isPage(item)
        ? top !== '/' && asFolder(item.url) === top
          ? []
          : [item]
        : [{ ...item, pages: withoutTop(item.pages) }],
    );
  return { indexes, sidebar: sidebar.every(isPage) ? undefined : withoutRepeats(withoutTop(sidebar)) };
}
