import { posix } from 'node:path';
import { PAGE_KEYS } from '../../content/page-keys.ts';
import { pathOfFile, UNTOUCHED } from '../../content/paths.ts';
import { Report } from '../../diagnostics/problem.ts';
import { lineOfKey, readDataFile } from '../../formats/data/read-data.ts';
import { digest } from '../../formats/hash.ts';
import { isPlainObject, type Json } from '../../formats/json.ts';
import { NOT_FOUND_PATH, type PageEntry, pathAbove } from '../../render/pages/page-index.ts';
import { publicPathOf } from '../../render/site/content.ts';
import type { Site } from '../../render/site/site.ts';
import { type Audience, audienceOf, inAll } from '../../security/access.ts';
import { checkAccess, checkKeySpelling } from '../checks/access.ts';

/** What `access` in front matter, in defaults and on single pages means for everything below it. */
export interface Restrictions {
  /** The entry with all that applies to it, or the same one if nothing does. */
  apply(entry: PageEntry, more?: Audience): PageEntry;
  /** For a file in `content/` that is not a page. */
  ofFile(file: string): Audience | undefined;
}

type ByPath = Map<string, Audience | undefined>;

const folderOf = (file: string): string => pathOfFile(`${posix.dirname(file)}/index.md`);

function pathsUpFrom(start: string): string[] {
  const paths: string[] = [];
  for (let path: string | undefined = start; path; path = pathAbove(path)) paths.push(path);
  return paths;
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
      checkKeySpelling(site, key, place, report);
      if (key.toLowerCase() !== 'access') continue;
      const audience =
        value === null || value === '' ? undefined : report.attempt(place(), () => PAGE_KEYS.access(value));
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
    const paths = pathsUpFrom(path).filter((each) => each !== '/' || path === '/');
    return inAll(covering(paths), kind === 'generated' ? defaultAt(paths) : undefined);
  }

  return {
    apply(entry, more) {
      if (covers.size + byDefault.size === 0 && !more && !entry.audience) return entry;
      const audience = entry.path === NOT_FOUND_PATH ? undefined : inAll(entry.audience, inherited(entry), more);
      if (!audience && !entry.audience) return entry;
      return { ...entry, audience, stamp: digest(entry.stamp + JSON.stringify(audience)) };
    },
    ofFile(file) {
      if (covers.size + byDefault.size === 0 || alwaysPublic.has(file) || file.startsWith('content/.well-known/'))
        return undefined;
      const paths = pathsUpFrom(folderOf(file));
      return inAll(covering(paths), defaultAt(paths));
    },
  };
}
