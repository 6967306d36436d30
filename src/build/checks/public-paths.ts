import type { Place, Report } from '../../diagnostics/problem.ts';
import { lineOfKey, readTextFile } from '../../formats/data/read-data.ts';
import type { Content } from '../../render/site/content.ts';
import type { Project } from '../../render/site/project.ts';

/** What wants a path of `dist/public/`: the output of a URL, a file's copy, or else a file of Precast's own. */
export type Claim = { url: string } | { from: string } | { text: string };

/** In bytes, on every common file system. */
const LONGEST_NAME = 255;
/** macOS takes 1,024 bytes, which must also hold the site's folder. */
const LONGEST_PATH = 800;
const REFUSED_BY_WINDOWS = /[<>:"|?*\\]|[. ](?=\/|$)|\/(?:con|prn|aux|nul|com\d|lpt\d)(?=[./]|$)/i;
/** Any build may write these. */
const HOST_FILES = ['/_headers', '/_redirects', '/.nojekyll'];

/** Why no file can be written at a path, if none can. */
export function faultOfPath(path: string): string | undefined {
  if (process.platform === 'win32' && REFUSED_BY_WINDOWS.test(path))
    return 'has a name that Windows refuses. Rename it.';
  // No character takes more than three bytes for each unit of its length.
  if (path.length * 3 <= LONGEST_NAME) return undefined;
  const longest = Math.max(...path.split('/').map((name) => Buffer.byteLength(name)));
  if (longest > LONGEST_NAME)
    return `has a name of ${longest} bytes, and file systems take ${LONGEST_NAME}. Shorten it.`;
  const bytes = Buffer.byteLength(path);
  return bytes > LONGEST_PATH ? `is ${bytes} bytes long, and the limit is ${LONGEST_PATH}. Shorten it.` : undefined;
}

function originOf(site: Content, claim: Claim): string {
  if ('from' in claim) return claim.from;
  if (!('url' in claim)) return 'Precast';
  return site.aliasOf(claim.url)
    ? `the alias ${claim.url}`
    : (site.pages.get(claim.url)?.file ?? `the URL ${claim.url}`);
}

/** The file behind a claim, at the key that gave it its path. */
export function placeOfClaim(site: Project & Content, claim: Claim): Place | undefined {
  if ('from' in claim) return claim.from.startsWith('content/') ? { file: claim.from, line: 1 } : undefined;
  if (!('url' in claim)) return undefined;
  const moved = site.aliasOf(claim.url);
  const { file, origin } = moved ?? site.pages.get(claim.url) ?? {};
  if (file === undefined) return origin === undefined ? undefined : { file: origin };
  const text = readTextFile(site.root, file);
  const lines = (moved ? ['aliases'] : ['url', 'slug']).map((key) => lineOfKey(text, [key]));
  return { file, line: lines.find(Boolean) ?? 1 };
}

function reportClash(site: Project & Content, [a, b]: [Claim, Claim], cause: string, report: Report): void {
  const place = placeOfClaim(site, b) ?? placeOfClaim(site, a) ?? {};
  report.error(place, `${originOf(site, a)} and ${originOf(site, b)} ${cause}. Rename one of them.`);
}

/** Gives a path of `dist/public/` to `claim`. It is an error if another has it. */
export function claimPath<T extends Claim>(
  site: Project & Content,
  claims: Map<string, T>,
  path: string,
  claim: T,
  report: Report,
): void {
  const rival = claims.get(path);
  if (rival) reportClash(site, [rival, claim], `are both published at ${path}`, report);
  claims.set(path, claim);
}

function checkNames(site: Project & Content, claims: Map<string, Claim>, report: Report): void {
  const unfit: [string, Claim][] = [];
  for (const [path, claim] of claims) if (faultOfPath(path)) unfit.push([path, claim]);
  const placed = unfit.filter(([, claim]) => placeOfClaim(site, claim));
  // The listings above a page repeat its mistake.
  for (const [path, claim] of placed.length > 0 ? placed : unfit) {
    const shown = path.replace(/\/index\.html$/, '/').replace(/(?<=^.{60}).+/su, '…');
    report.error(placeOfClaim(site, claim) ?? {}, `the path ${shown} ${faultOfPath(path)}`);
  }
}

/** Finds what would stop these files from being written, here or on a file system that ignores letter case. */
export function checkPublicPaths(site: Project & Content, claims: Map<string, Claim>, report: Report): void {
  checkNames(site, claims, report);
  const byLowerCase = new Map<string, string>(HOST_FILES.map((path) => [path, path]));
  const claimAt = (path: string): Claim => claims.get(path) ?? { text: '' };
  for (const [path, claim] of claims) {
    const lower = path.toLowerCase();
    const rival = byLowerCase.get(lower) ?? path;
    byLowerCase.set(lower, rival);
    if (rival === path) continue;
    const cause = `differ only in letter case (${rival} and ${path}), which macOS, Windows and many hosts ignore`;
    reportClash(site, [claimAt(rival), claim], cause, report);
  }

  const folders = new Set<string>();
  for (const [lower, path] of byLowerCase) {
    for (let end = lower.lastIndexOf('/'); end > 0; end = lower.lastIndexOf('/', end - 1)) {
      const folder = lower.slice(0, end);
      if (folders.has(folder)) break;
      folders.add(folder);
      const rival = byLowerCase.get(folder);
      if (rival)
        reportClash(site, [claimAt(rival), claimAt(path)], `need ${rival} to be both a file and a folder`, report);
    }
  }
}
