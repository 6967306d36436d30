import type { Frame } from '../reads/frame.ts';
import type { PageEntry, PageIndex } from './page-index.ts';
import { versionsOf } from './translations.ts';

/** Prebuilt output, and output that its rule shares among all visitors, is made as for a guest. */
function isForEveryone({ site, rule, run }: Frame): boolean {
  return site.building || (rule.output === true && rule.signedIn !== false && !run.target.page.audience);
}

/**
 * The one gate between code and restricted pages: the index in which a frame may look. Only a lookup that `concerns`
 * a restricted page reads the visitor, so any other can still be cached.
 */
export function pagesFor(frame: Frame, concerns: (all: PageIndex) => boolean): PageIndex {
  const { pages } = frame.site;
  if (pages.forGuests === pages || isForEveryone(frame) || !concerns(pages)) return pages.forGuests;
  const user = frame.readVisit('user', frame.run.visit.user);
  // What was found can be closed over by a later `remember`, which does not see this read of the visitor.
  if (user) frame.readLocal();
  return pages.seenBy(user);
}

/** The page at `path` in each language in which the visitor may see it. */
export function versionsAt(frame: Frame, path: string): PageEntry[] {
  frame.read(`versions:${path}`);
  const index = pagesFor(frame, (all) => versionsOf(all, path).some(({ audience }) => audience));
  return versionsOf(index, path);
}

export function entryAt(frame: Frame, path: string): PageEntry | undefined {
  return pagesFor(frame, (all) => all.get(path)?.audience !== undefined).get(path);
}
