import type { Report } from '../../diagnostics/problem.ts';
import type { Content } from '../../render/site/content.ts';
import type { Project } from '../../render/site/project.ts';
import { type Claim, placeOfClaim } from '../checks/public-paths.ts';

/** Netlify refuses a deploy that has the first two in a file's name, and Windows all of them. */
const UNFIT = process.platform === 'win32' ? /[?#<>:"|*]|[. ]\// : /[?#]/;

/**
 * Takes out the forwarding page of each alias that no file can stand for. Where letter case is ignored, that of
 * `/About/` would replace the page at `/about/`. The server and `_redirects` still answer for them.
 */
export function dropUnfitAliases(site: Project & Content, claims: Map<string, Claim>, report: Report): void {
  const isAlias = (claim: Claim): boolean => 'url' in claim && site.aliasOf(claim.url) !== undefined;
  const aliases = new Map<string, Claim>();
  for (const [path, claim] of claims) if (isAlias(claim)) aliases.set(path, claim);
  if (aliases.size === 0) return;

  const taken = new Set([...claims.keys()].filter((path) => !aliases.has(path)).map((path) => path.toLowerCase()));
  const dropped: Claim[] = [];
  for (const [path, claim] of aliases) {
    if (taken.has(path.toLowerCase()) || UNFIT.test(path)) {
      claims.delete(path);
      dropped.push(claim);
    }
    taken.add(path.toLowerCase());
  }

  const [first] = dropped;
  const { staticHost } = site.settings;
  if (!first || !('url' in first) || staticHost === 'netlify' || staticHost === 'cloudflare-pages') return;
  const which =
    dropped.length === 1 ? `the alias ${first.url} gets` : `${dropped.length} aliases, such as ${first.url}, get`;
  const cause = 'no file can have its name, or one differs from it only in letter case';
  const effect = 'It redirects only with "precast serve", or on a host that reads _redirects.';
  report.warn(placeOfClaim(site, first) ?? {}, `${which} no forwarding page, since ${cause}. ${effect}`);
}
