import { join } from 'node:path';
import { type LoadedSources, loadSources } from '../build/plugin-sources/load.ts';
import { type ContentFiles, listContent } from '../build/sources/content-files.ts';
import type { SiteSources } from '../build/sources/read-site.ts';
import { readProject } from '../build/steps/read-project.ts';
import { startPlugins } from '../build/steps/start-plugins.ts';
import { sourceReader } from '../build/threads/tasks.ts';
import type { Body } from '../content/page-meta.ts';
import type { LogSink } from '../diagnostics/log.ts';
import { Report } from '../diagnostics/problem.ts';
import { kindOf } from '../formats/files/list-files.ts';
import type { PageEntry } from '../render/pages/page-index.ts';
import { openSite, type Site, type SiteOptions } from '../render/site/site.ts';
import { type PageFiles, readPageFiles } from './page-files.ts';
import { type PageList, pageListOf, withNewText } from './page-list.ts';
import { type StyleSwaps, styleSwaps } from './style-swaps.ts';

/** All of a site but its pages. */
interface Base extends SiteSources {
  content: ContentFiles;
  json: string;
  warnings: Report['warnings'];
}

/** The site's folder at one moment. */
export interface Sources {
  base: Base;
  readAt: Date;
  /** What the plugins' sources gave. */
  results: LoadedSources['results'];
  files: PageFiles;
  list: PageList;
  /** A plugin looked at a page's text to generate its own, so new text needs a new list. */
  listReadBodies: boolean;
  /** The site as a build sees it. */
  builder: Site;
  siteOptions: Omit<SiteOptions, 'mode' | 'cacheFolder'>;
  /** What `readFile` has been asked for, here or in earlier sources. */
  filesRead: Set<string>;
  /** The bodies that the builder has read since this was last emptied. */
  bodiesRead: Set<Body>;
  /** The problems that leave the rest of the site working. */
  report: Report;
  /** There if only style sheets differ from the last sources. */
  swaps?: StyleSwaps;
}

async function readBase(root: string, content: ContentFiles, report: Report): Promise<Base> {
  const read = await readProject(root, content, report, { dev: true, sourceMaps: true });
  return { ...read, content, json: JSON.stringify(read.snapshot), warnings: [...report.warnings] };
}

const besidesPages = ({ pages: _, ...others }: ContentFiles): string => JSON.stringify(others);

/** Only an edit outside the pages makes it worth reading more than them, unless the assets are made from pages too. */
async function updateBase(root: string, last: Sources | undefined, paths: string[], report: Report): Promise<Base> {
  if (!last) return readBase(root, listContent(root), report);
  const isEdit = (path: string): boolean => last.files.has(path) && kindOf(join(root, path)) === 'file';
  const content = paths.every(isEdit) ? last.base.content : listContent(root);
  const isPage = (path: string): boolean => last.files.has(path) || content.pages.includes(path);
  if (last.base.assets.readsSite || !paths.every(isPage) || besidesPages(content) !== besidesPages(last.base.content))
    return readBase(root, content, report);
  report.warnings.push(...last.base.warnings);
  return { ...last.base, content };
}

/**
 * Reads what is at or below `paths` again, or everything if there are no `last` sources. Undefined if that made no
 * difference. It throws if no page can be shown.
 */
export async function readSources(
  root: string,
  last: Sources | undefined,
  paths: string[],
  log: LogSink,
): Promise<Sources | undefined> {
  const report = new Report();
  const base = await updateBase(root, last, paths, report);
  const readFile = sourceReader(root);
  const filesRead = new Set(last?.filesRead);
  let otherBodies = new Map<string, Body>();
  const siteOptions: Sources['siteOptions'] = {
    root,
    log,
    readBody: ({ origin, file = origin, path }) => (file ? files.get(file)?.body?.() : otherBodies.get(path)),
    readFile(path) {
      filesRead.add(path);
      return readFile(path);
    },
  };
  const cacheFolder = join(root, '.precast/dev-cache');
  const bodiesRead = new Set<Body>();
  const readBody = (page: PageEntry): Body | undefined => {
    const body = siteOptions.readBody(page);
    if (body) bodiesRead.add(body);
    return body;
  };
  const builder = await openSite(base.snapshot, { ...siteOptions, readBody, mode: 'build', cacheFolder }, report);
  report.stopOnErrors();

  const named = new Set(paths);
  const folders = paths.filter((path) => !last?.files.has(path)).map((path) => `${path}/`);
  const isSuspect = (file: string): boolean => named.has(file) || folders.some((folder) => file.startsWith(folder));
  const { pages: given, results, save } = await loadSources(builder, { held: last?.results }, report);
  // Without a source's pages, every list would mislead.
  report.stopOnErrors();
  const content = { ...base.content, given };
  const { files, changed } = readPageFiles(builder, content, last?.files ?? new Map(), isSuspect, report);
  // The snapshot holds none of these files' content.
  const unseen = [
    ...base.snapshot.files,
    ...base.content.skipped,
    ...base.content.defaults,
    ...(last?.filesRead ?? []),
  ];
  const unseenAreSame = last && !unseen.some(isSuspect);
  const onlyPages =
    unseenAreSame && base.json === last.base.json && besidesPages(base.content) === besidesPages(last.base.content);
  if (onlyPages && !changed) return undefined;

  const patched = onlyPages && !last.listReadBodies ? withNewText(last.list, last.files, files) : undefined;
  if (patched) {
    otherBodies = patched.bodies;
    base.snapshot.restricted = last?.base.snapshot.restricted;
    builder.setPages(patched.pages);
  }
  const list = patched ?? (await pageListOf(builder, files, base.content.defaults, otherBodies));
  const listReadBodies = bodiesRead.size > 0;
  report.errors.push(...list.report.errors, ...(await startPlugins(builder)));
  report.warnings.push(...list.report.warnings);

  const swaps = unseenAreSame && !changed ? styleSwaps(last.base.json, base.json) : undefined;
  if (report.errors.length === 0 && given.every(({ origin }) => files.get(origin)?.entry)) save();
  return {
    base,
    readAt: new Date(),
    results,
    files,
    list,
    listReadBodies,
    builder,
    siteOptions,
    filesRead,
    bodiesRead,
    report,
    swaps,
  };
}
