import type { CacheRule } from '../../api/block.ts';
import type { Project } from '../site/project.ts';
import type { PageEntry } from './page-index.ts';

/** The page's own lifetime, else the site's, cut to its shortest block's. In seconds, and undefined if none is given. */
export function lifetimeOf(site: Project, page: PageEntry, rules: CacheRule[]): number | undefined {
  const own = typeof page.cache === 'object' ? page.cache.lifetime : page.cache === false ? 0 : undefined;
  const blocks = rules.map((rule) => (rule.output === false ? 0 : (rule.lifetime ?? Infinity)));
  const shortest = Math.min(own ?? site.settings.cache.lifetime ?? Infinity, ...blocks);
  return shortest === Infinity ? undefined : shortest;
}
