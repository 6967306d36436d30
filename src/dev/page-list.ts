import type { Keep } from '../build/pages/pages.ts';
import { publicationTest } from '../build/pages/schedule.ts';
import { entryOf } from '../build/sources/entry.ts';
import { listPages } from '../build/steps/list-pages.ts';
import { type Body, originOf } from '../content/page-meta.ts';
import { Report } from '../diagnostics/problem.ts';
import { digest } from '../formats/hash.ts';
import type { PageEntry } from '../render/pages/page-index.ts';
import { publicPathOf } from '../render/site/content.ts';
import type { Site } from '../render/site/site.ts';
import type { PageFiles } from './page-files.ts';
import { checkKnownPaths } from './public-paths.ts';

/** Every page of the site: those of its files, its single pages and the generated ones. */
export interface PageList {
  pages: PageEntry[];
  /** Of single pages, by path. */
  bodies: Map<string, Body>;
  report: Report;
}

export async function pageListOf(
  site: Site,
  files: PageFiles,
  defaults: string[],
  bodies: PageList['bodies'],
): Promise<PageList> {
  const report = new Report();
  const entries = [...files.values()].flatMap(({ entry }) => entry ?? []);
  const isPublished = publicationTest(Date.now(), true);
  const keep: Keep = (meta, body) => {
    bodies.set(meta.path, body);
    return { ...entryOf(meta), bodyStamp: digest(JSON.stringify(body)) };
  };
  const { pages, restrictions } = await listPages(site, entries, { defaults, isPublished, keep }, report);
  const restricted = site.snapshot.files.flatMap((from) => {
    const audience = restrictions.ofFile(from);
    return audience ? [[publicPathOf(from), { audience, from }]] : [];
  });
  site.snapshot.restricted = Object.fromEntries(restricted);
  checkKnownPaths(site, pages, report);
  return { pages, bodies, report };
}

/** Most saves change only text. Gives the list with the new entries, or undefined if more than that has changed. */
export function withNewText(list: PageList, before: PageFiles, after: PageFiles): PageList | undefined {
  if (before.size !== after.size) return undefined;
  const edited = new Map<string | undefined, string | undefined>();
  for (const [file, { entry }] of after) {
    const old = before.get(file)?.entry;
    if (entry && entry === old) continue;
    if (!entry || entry.stamp !== old?.stamp || String(entry.blocks) !== String(old.blocks)) return undefined;
    edited.set(file, entry.bodyStamp);
  }
  // The list's own entries have the access of the folders above them.
  const pages = list.pages.map((page) =>
    edited.has(originOf(page)) ? { ...page, bodyStamp: edited.get(originOf(page)) } : page,
  );
  return { ...list, pages };
}
