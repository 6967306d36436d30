import { SiteError } from '../../diagnostics/problem.ts';
import type { PageEntry } from '../../render/pages/page-index.ts';

/** The next page to appear or expire. */
export interface Due {
  file: string;
  at: number;
  change: 'appears' | 'expires';
}

export function buildClock(): number {
  const pinned = process.env.SOURCE_DATE_EPOCH;
  if (!pinned) return Date.now();
  if (/^\d+$/.test(pinned)) return Number(pinned) * 1000;
  throw new SiteError(`SOURCE_DATE_EPOCH is "${pinned}". Give it the seconds since 1970, or leave it unset.`);
}

const startOf = ({ date = 0, appears = 0 }: PageEntry): number => Math.max(date, appears);

export function nextDue(entries: PageEntry[], clock: number): Due | undefined {
  let due: Due | undefined;
  for (const entry of entries) {
    const { origin = '', file = origin, expires = 0, draft } = entry;
    const date = startOf(entry);
    const at = date > clock ? date : expires;
    if (!draft && at > clock && at < (due?.at ?? Infinity))
      due = { file, at, change: date > clock ? 'appears' : 'expires' };
  }
  return due;
}

/** Tells whether a page is published at the time `clock`. With `drafts`, only an expired one is not. */
export function publicationTest(clock: number, drafts: boolean): (entry: PageEntry) => boolean {
  return (entry) => (drafts || (!entry.draft && startOf(entry) <= clock)) && (entry.expires ?? Infinity) > clock;
}
