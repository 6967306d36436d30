import { originOf } from '../../content/page-meta.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import type { PageEntry } from '../../render/pages/page-index.ts';
import { pathOf, type Rendering } from '../state/state.ts';

/** A time at which a build would give another result from the same sources. */
export interface Due {
  at: number;
  /** It ends the sentence "Build again when…". */
  cause: string;
}

/** The last time that a `Date` can hold. */
const LATEST = 8.64e15;

export function buildClock(): number {
  const pinned = process.env.SOURCE_DATE_EPOCH;
  if (!pinned) return Date.now();
  if (/^\d+$/.test(pinned)) return Number(pinned) * 1000;
  throw new SiteError(`SOURCE_DATE_EPOCH is "${pinned}". Give it the seconds since 1970, or leave it unset.`);
}

export const startOf = ({ date = 0, appears = 0 }: PageEntry): number => Math.max(date, appears);

/** The first of them after the time `clock`. */
export function firstDue(all: (Due | undefined)[], clock: number): Due | undefined {
  let first: Due | undefined;
  for (const due of all) if (due && due.at > clock && due.at < (first?.at ?? LATEST)) first = due;
  return first;
}

/** The next page to appear or expire. */
export function nextPageDue(entries: PageEntry[], clock: number, drafts: boolean): Due | undefined {
  const dueOf = (entry: PageEntry): Due | undefined => {
    const [start, end] = [drafts ? 0 : startOf(entry), entry.expires ?? Infinity];
    if ((entry.draft && !drafts) || end <= start) return undefined;
    if (start > clock) return { at: start, cause: `${originOf(entry)} appears` };
    return end === Infinity ? undefined : { at: end, cause: `${originOf(entry)} expires` };
  };
  return firstDue(entries.map(dueOf), clock);
}

/** The next end of a prebuilt block's lifetime. */
export function nextBlockDue(renderings: Rendering[], clock: number): Due | undefined {
  const dueOf = (rendering: Rendering): Due | undefined =>
    rendering.expires
      ? { at: rendering.expires, cause: `the lifetime of a block on ${pathOf(rendering)} ends` }
      : undefined;
  return firstDue(renderings.map(dueOf), clock);
}

/** Tells whether a page is published at the time `clock`. With `drafts`, only an expired one is not. */
export function publicationTest(clock: number, drafts: boolean): (entry: PageEntry) => boolean {
  return (entry) => (drafts || (!entry.draft && startOf(entry) <= clock)) && (entry.expires ?? Infinity) > clock;
}
