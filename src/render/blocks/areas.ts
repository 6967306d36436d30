import { posix } from 'node:path';
import type { Part } from '../../content/page-meta.ts';
import { own } from '../../formats/json.ts';
import { languageAt, pathIn, type SiteLanguage } from '../../languages/site-languages.ts';
import { NOT_FOUND_PATH, type PageEntry } from '../pages/page-index.ts';
import type { Frame } from '../reads/frame.ts';

function isBlank(parts: Part[]): boolean {
  return parts.every((part) => typeof part === 'string' && part.trim() === '');
}

function foldersUpFrom(path: string): string[] {
  const names = path.split('/').filter(Boolean);
  return names.map((_, dropped) => ['content', ...names.slice(0, names.length - dropped)].join('/'));
}

/** The folders in which a page's shared areas are looked for, best first. Those of its language lead. */
export function areaFoldersOf({ kind, file, path }: PageEntry, languages: SiteLanguage[], lang?: string): string[] {
  const start = kind === 'content' && file ? posix.dirname(file).slice('content'.length) : path;
  const language = languages.find((each) => each.lang === lang);
  const isAtHome = !language || languageAt(languages, start) === language;
  const local = isAtHome ? [] : foldersUpFrom(pathIn(languages, language, start || '/'));
  return [...new Set([...local, ...foldersUpFrom(start), 'content'])];
}

/** The page of an error or an open route is in no index. Anyone may see it, as they may the 404 page. */
function isClosed(frame: Frame, page: PageEntry, folder: string): boolean {
  if (page.stamp !== '' || frame.run.private) return page.closedAreas?.includes(folder) ?? false;
  frame.read(`page:${NOT_FOUND_PATH}`);
  return frame.site.pages.get(NOT_FOUND_PATH)?.closedAreas?.includes(folder) ?? false;
}

function findArea(frame: Frame, name: string): { file: string; parts: Part[] } | undefined {
  const { page } = frame.readTarget();
  frame.read(`body:${page.path}`);
  const body = frame.site.bodyOf(page);
  const parts = own(body?.areas, name);
  if (body && parts) return { file: body.file, parts };

  frame.read(`page:${page.path}`);
  frame.read(`areas:${name}`);
  const shared = own(frame.site.snapshot.areas, name);
  for (const folder of shared ? areaFoldersOf(page, frame.site.settings.languages, frame.run.language?.lang) : []) {
    const area = own(shared, folder);
    if (!area || isClosed(frame, page, folder)) continue;
    frame.read(`area:${JSON.stringify([name, folder])}`);
    return area;
  }
  return undefined;
}

/** The page's own area of that name, else the nearest shared one at or above its folder. An empty one hides the rest. */
export function areaOf(frame: Frame, name: string): { file: string; parts: Part[] } | undefined {
  const area = findArea(frame, name);
  return area && !isBlank(area.parts) ? area : undefined;
}
