import type { Report } from '../../diagnostics/problem.ts';
import type { PageEntry } from '../../render/pages/page-index.ts';
import type { Site } from '../../render/site/site.ts';
import { warnOfHeldPages } from '../checks/held-pages.ts';
import type { Keep } from '../pages/pages.ts';
import { indexPages } from '../pages/pages.ts';
import type { Restrictions } from '../pages/restrictions.ts';
import { restrictionsOf } from '../pages/restrictions.ts';
import type { Generated } from '../state/state.ts';

export interface ListOptions {
  /** The `_defaults` files. */
  defaults: string[];
  isPublished(entry: PageEntry): boolean;
  keep?: Keep;
  last?: Generated;
}

export interface ListedPages {
  pages: PageEntry[];
  generated: Generated;
  restrictions: Restrictions;
}

/** Gives the site its pages: those of `entries` that are published, the single pages and the generated ones. */
export async function listPages(
  site: Site,
  entries: PageEntry[],
  options: ListOptions,
  report: Report,
): Promise<ListedPages> {
  warnOfHeldPages(site, entries, report);
  const restrictions = restrictionsOf(site, entries, options.defaults, report);
  const indexed = await indexPages(site, entries.filter(options.isPublished), restrictions, report, options);
  return { ...indexed, restrictions };
}
