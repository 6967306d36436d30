import { posix } from 'node:path';
import type { ImportReport } from '../report.ts';
import { capitalised } from '../syntax/blocks.ts';
import { madePage, type OldPage } from './old-site.ts';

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

/**
 * Precast's menus follow the folders, so this gives pages the menu's order and names. It returns an index for each
 * folder that has none, to hold the folder's own.
 */
export function applyNavigation(items: NavItem[], pages: OldPage[], file: string, report: ImportReport): OldPage[] {
  const byFolder = new Map(pages.map((page) => [asFolder(page.url), page]));
  const made: OldPage[] = [];
  const ordered = new Set<OldPage>();
  const indexOf = (folder: string, lang: string | undefined): OldPage => {
    const title = capitalised(posix.basename(folder).replace(/[-_]/g, ' '));
    const index = byFolder.get(folder) ?? madePage(file, folder, { title }, '', lang);
    if (!byFolder.has(folder)) made.push(index);
    byFolder.set(folder, index);
    return index;
  };
  const name = (page: OldPage, label: string | undefined): void => {
    if (label) page.details[page.isMade ? 'title' : 'menuTitle'] = label;
  };
  const visit = (item: NavItem, around: string | undefined): void => {
    const inside = pagesIn(item);
    if (item.page) {
      const above = foldersAbove(item.page.url).toReversed();
      for (const page of [...above.map((folder) => indexOf(folder, item.page?.lang)), item.page]) {
        if (!ordered.has(page)) page.details.order = ordered.add(page).size;
      }
      name(item.page, item.label);
    }
    if (!item.children || inside.length === 0) return;
    const folder = sharedFolder(inside);
    const isFolder = folder !== undefined && folder !== around;
    for (const child of item.children) visit(child, folder ?? around);
    if (isFolder) name(indexOf(folder, inside[0]?.lang), item.label);
    else
      report.look({ file }, 'A group of the navigation that is no folder has no heading. Its pages keep their order.');
  };
  const top = sharedFolder(items.flatMap(pagesIn));
  for (const item of items) visit(item, top);
  return made;
}
