import { posix } from 'node:path';
import { decodeLink, hasAnchor, linksIn, splitLink } from '../../content/links.ts';
import { isPageFile } from '../../content/paths.ts';
import type { Report } from '../../diagnostics/problem.ts';
import { closest } from '../../diagnostics/suggest.ts';
import { readTextFile } from '../../formats/data/read-data.ts';
import { lineAt } from '../../formats/text.ts';
import { segmentsOf } from '../../host/routes.ts';
import type { PackReader } from '../../render/output/packs.ts';
import type { Content } from '../../render/site/content.ts';
import type { Site } from '../../render/site/site.ts';
import { publishedAt } from '../../render/urls/links.ts';
import { matchesAt, pathOfSegments } from '../../render/urls/match.ts';
import type { PublicFile } from '../publish/public-files.ts';
import type { Source } from '../state/state.ts';

/** Beyond this many pages, looking for the one that was meant takes longer than it is worth. */
const MOST_CANDIDATES = 2000;

interface Built {
  site: Site;
  files: Map<string, PublicFile>;
  packs: PackReader;
  sources: Source[];
}

/** The file that answers at a path, `true` if only the server does, and undefined if nothing does. */
function answerAt({ site, files }: Built, path: string): PublicFile | true | undefined {
  const file = files.get(path) ?? files.get(`${path.replace(/\/$/, '')}/index.html`);
  if (site.aliasOf(pathOfSegments(segmentsOf(path)))) return true;
  if (file) return file;
  for (const { target } of matchesAt(site, segmentsOf(path))) {
    // The build made every share of a prebuilt page's list.
    if (!target || target.pageNumber === 1 || !files.has(`${target.page.path}index.html`)) return true;
  }
  return undefined;
}

function missing({ site, sources }: Built, path: string, source: string): string {
  if (isPageFile(source) && sources.some(({ entry }) => entry.file === source))
    return `leads to ${source}, which is not published. Publish it, or remove the link.`;
  const isFile = posix.extname(path) !== '' && !isPageFile(path);
  if (isFile) return `leads nowhere: there is no file ${source}. Add the file, or correct the link.`;
  const pages = site.pages.startingWith('/');
  const guess =
    pages.length <= MOST_CANDIDATES &&
    closest(
      path,
      pages.map((page) => page.path),
    );
  return `leads nowhere. ${guess ? `Did you mean "${guess}"?` : 'Correct the link, or add the page.'}`;
}

/** What is wrong with a link in `file`, which is shown at the path `from`. An area has no path of its own. */
function faultOf(built: Built, link: string, file: string, from: string | undefined): string | undefined {
  const { path, rest, source } = splitLink(link, file);
  const byFile = link[0] !== '/' || isPageFile(path) ? publishedAt(built.site, source) : undefined;
  const target =
    path === '' ? from : (byFile ?? (path[0] === '/' ? path : from && posix.join(from.replace(/[^/]*$/, ''), path)));
  if (target === undefined) return undefined;
  const answer = answerAt(built, target);
  if (!answer) return missing(built, target, source);

  const anchor = decodeLink(/#(.*)/.exec(rest)?.[1] ?? '').replace(/:~:.*/, '');
  if (['', 'top'].includes(anchor) || answer === true || !('slice' in answer)) return undefined;
  const html = built.packs.peek(answer.slice).toString();
  if (hasAnchor(html, anchor)) return undefined;
  const guess = closest(
    anchor,
    Array.from(html.matchAll(/\sid="([^"]+)"/g), ([, id = '']) => id),
  );
  return `leads to no heading or id on ${target}. ${guess ? `Did you mean "#${guess}"?` : 'Correct the part after "#".'}`;
}

/** A link is stored as the HTML has it, so its line is found by looking for it. */
function lineOfLink(text: string, link: string): number {
  for (const form of [link, decodeLink(link)]) {
    const escaped = form.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    const at = text.search(RegExp(`(?<=[(<"'=]|\\]:\\s*|,\\s*)${escaped}(?=[)>"'\\s]|$)`, 'm'));
    if (at >= 0) return lineAt(text, at);
  }
  return 1;
}

/** Nearly every link is the plain path of a page, and a source with no other needs no closer look. */
export function markLinksThatHold({ pages }: Content, sources: Source[], samePages: boolean): void {
  for (const source of sources) {
    if (samePages && source.linksHold) continue;
    source.linksHold = source.links?.split('\n').every((link) => pages.get(link)) || undefined;
  }
}

/** Warns of every broken link, anchor and image. */
export function checkLinks(built: Built, report: Report): void {
  const { site, files, sources } = built;
  const check = (links: string, file: string, from?: string): void => {
    let text: string | undefined;
    for (const link of links.split('\n')) {
      if (link === '' || site.pages.get(link) || files.has(link)) continue;
      const fault = faultOf(built, link, file, from);
      if (!fault) continue;
      text ??= readTextFile(site.root, file);
      report.warn({ file, line: lineOfLink(text, link) }, `the link "${decodeLink(link)}" ${fault}`);
    }
  };
  for (const { links, linksHold, entry } of sources) {
    if (links && entry.body && !linksHold) check(links, entry.file ?? '', entry.path);
  }
  for (const { parts, file } of Object.values(site.snapshot.areas).flatMap(Object.values)) check(linksIn(parts), file);
}
