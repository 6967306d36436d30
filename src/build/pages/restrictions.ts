import { posix } from 'node:path';
import { PAGE_KEYS, refuseBlank } from '../../content/page-keys.ts';
import type { Body } from '../../content/page-meta.ts';
import { pathOfFile, UNTOUCHED } from '../../content/paths.ts';
import { messageOf, Report, SiteError } from '../../diagnostics/problem.ts';
import { lineOfKey, readDataFile } from '../../formats/data/read-data.ts';
import { digest } from '../../formats/hash.ts';
import { isPlainObject, type Json } from '../../formats/json.ts';
import { areaFoldersOf } from '../../render/blocks/areas.ts';
import { isNotFoundPage, NOT_FOUND_PATH, type PageEntry, pathAbove } from '../../render/pages/page-index.ts';
import { publicPathOf } from '../../render/site/content.ts';
import type { Site } from '../../render/site/site.ts';
import { type Audience, audienceOf, inAll, isWithin } from '../../security/access.ts';
import { checkAccess, checkKeySpelling } from '../checks/access.ts';

/** What `access` in front matter, in defaults and on single pages means for everything below it. */
export interface Restrictions {
  /** The entry with all that applies to it, or the same one if nothing does. */
  apply(entry: PageEntry, more?: Audience): PageEntry;
  /** For a file in `content/` that is not a page. */
  ofFile(file: string): Audience | undefined;
  /** Whether the nearest defaults of a file that name `access` say `null`. */
  isOpened(file: string): boolean;
}

type ByPath = Map<string, Audience | undefined>;

const folderOf = (file: string): string => pathOfFile(`${posix.dirname(file)}/index.md`);

function pathsUpFrom(start: string): string[] {
  const paths: string[] = [];
  for (let path: string | undefined = start; path; path = pathAbove(path)) paths.push(path);
  return paths;
}

/** A mistake is worded as each page of the folder words it, so that it is reported once. */
function accessIn(key: string, value: Json, source: string): Audience | undefined {
  try {
    refuseBlank(key, value, source);
    return value === null ? undefined : PAGE_KEYS.access(value);
  } catch (error) {
    throw new SiteError(`${key}: ${messageOf(error)}`, { cause: error });
  }
}

/** Pages have their defaults already. A folder may hold only files, so its defaults are checked here too. */
function readDefaults(site: Site, files: string[], report: Report): ByPath {
  const byFolder: ByPath = new Map();
  for (const file of files) {
    // That it cannot be read has been reported.
    const read = new Report().attempt({ file }, () => readDataFile(site.root, file));
    if (!read || !isPlainObject(read.value)) continue;
    for (const [key, value] of Object.entries(read.value as Record<string, Json>)) {
      const place = () => ({ file, line: lineOfKey(read.text, [key]) });
      checkKeySpelling(site, key, value, place, report);
      if (key.toLowerCase() !== 'access') continue;
      const audience = report.attempt(place(), () => accessIn(key, value, read.text));
      if (audience) checkAccess(site, audience, place, report);
      byFolder.set(folderOf(file), audience);
    }
  }
  return byFolder;
}

/** `content` has the unpublished pages too, since making an index page a draft must not open its folder. */
export function restrictionsOf(site: Site, content: PageEntry[], defaults: string[], report: Report): Restrictions {
  const byDefault = readDefaults(site, defaults, report);
  const untouched = site.snapshot.files.filter((file) => file.startsWith(UNTOUCHED));
  const alwaysPublic = new Set(untouched.flatMap((file) => [file, `content${publicPathOf(file)}`]));
  const covers: ByPath = new Map();
  const cover = (path: string, audience: Audience | undefined): void => {
    if (audience && path !== NOT_FOUND_PATH) covers.set(path, inAll(covers.get(path), audience));
  };
  for (const { path, file, audience } of content) {
    // With `url` or `slug`, its folder is not where its URL is.
    if (audience) for (const each of file ? [path, pathOfFile(file)] : [path]) cover(each, audience);
  }
  for (const { path, definition } of site.singlePages.values()) cover(path, audienceOf(definition.access));

  const covering = (paths: string[]): Audience | undefined => inAll(...paths.map((path) => covers.get(path)));
  const defaultAt = (paths: string[]): Audience | undefined =>
    byDefault.get(paths.find((path) => byDefault.has(path)) ?? '');

  function inherited({ path, kind, file }: PageEntry): Audience | undefined {
    if (file) return covering([...pathsUpFrom(path), ...pathsUpFrom(pathOfFile(file))]);
    // A source's page is in no folder, so the defaults of the one with its path close it.
    if (kind === 'content') return inAll(covering(pathsUpFrom(path)), defaultAt(pathsUpFrom(path)));
    // On a site that is restricted as a whole, a guest still has to reach the sign-in page.
    const isRoot = (each: string): boolean => each === '/' || site.settings.languages.some(({ home }) => home === each);
    const paths = pathsUpFrom(path).filter((each) => !isRoot(each) || isRoot(path));
    return inAll(covering(paths), kind === 'generated' ? defaultAt(paths) : undefined);
  }

  function ofFile(file: string): Audience | undefined {
    if (covers.size + byDefault.size === 0) return undefined;
    if (alwaysPublic.has(file) || file.startsWith('content/.well-known/')) return undefined;
    const paths = pathsUpFrom(folderOf(file));
    return inAll(covering(paths), defaultAt(paths));
  }

  const restrictedAreas = new Map<string, Audience>();
  for (const [folder, { file }] of Object.values(site.snapshot.areas).flatMap(Object.entries<Body>)) {
    const audience = ofFile(file);
    if (audience) restrictedAreas.set(folder, audience);
  }

  function closedAreasOf(entry: PageEntry, audience: Audience | undefined): string[] | undefined {
    // What is closed to the 404 page is also closed to an open route, in whichever folder that is.
    const folders = isNotFoundPage(entry)
      ? [...restrictedAreas.keys()]
      : areaFoldersOf(entry, site.settings.languages, entry.language);
    const closed = folders.filter((folder) => {
      const to = restrictedAreas.get(folder);
      return to && !isWithin(audience, to);
    });
    return closed.length > 0 ? closed : undefined;
  }

  function apply(entry: PageEntry, more?: Audience): PageEntry {
    if (covers.size + byDefault.size === 0 && !more && !entry.audience) return entry;
    const audience = isNotFoundPage(entry) ? undefined : inAll(entry.audience, inherited(entry), more);
    const closedAreas = closedAreasOf(entry, audience);
    if (!audience && !entry.audience && !closedAreas) return entry;
    return { ...entry, audience, closedAreas, stamp: digest(entry.stamp + JSON.stringify([audience, closedAreas])) };
  }

  function isOpened(file: string): boolean {
    const paths = pathsUpFrom(folderOf(file));
    return paths.some((path) => byDefault.has(path)) && !defaultAt(paths);
  }

  return { apply, ofFile, isOpened };
}
