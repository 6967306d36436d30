import { decodeLink, linksIn } from '../../content/links.ts';
import { originOf, type PageMeta } from '../../content/page-meta.ts';
import type { Report } from '../../diagnostics/problem.ts';
import { readTextFile } from '../../formats/data/read-data.ts';
import { digest } from '../../formats/hash.ts';
import type { LinkCheck, Source } from '../state/state.ts';
import { type Built, LinkFollower } from './link-faults.ts';
import { linkLines } from './link-lines.ts';

/** Changes with all that decides where a link leads, but for the anchors of pages. */
export function linksStampOf({ site, files, sources }: Built, pagesStamp: string): string {
  const { codeStamp, config } = site.snapshot;
  const withheld = sources.filter(({ entry }) => !entry.body).map(({ entry }) => entry.file);
  return digest([codeStamp, pagesStamp, JSON.stringify(config), withheld.join(), [...files.keys()].join()].join());
}

function check(built: Built, follower: LinkFollower, links: string, file: string, page?: PageMeta): LinkCheck {
  const { site, files } = built;
  const result: LinkCheck = {};
  let lineOf: ((link: string) => number) | undefined;
  for (const link of links.split('\n')) {
    if (link === '' || site.pages.get(link) || files.has(link)) continue;
    const { fault, lookedIn } = follower.follow(link, file, page?.path);
    if (lookedIn) {
      result.lookedIn ??= {};
      result.lookedIn[lookedIn] = files.get(lookedIn)?.stamp ?? '';
    }
    if (!fault) continue;
    if (!page?.origin) lineOf ??= linkLines(readTextFile(site.root, file));
    result.warnings ??= [];
    result.warnings.push({ file, line: lineOf?.(link), message: `the link "${decodeLink(link)}" ${fault}` });
  }
  return result;
}

function stillHolds({ linkCheck }: Source, { files }: Built): boolean {
  if (!linkCheck?.lookedIn) return linkCheck !== undefined;
  return Object.entries(linkCheck.lookedIn).every(([name, stamp]) => files.get(name)?.stamp === stamp);
}

/**
 * Warns of every broken link, anchor and image. Each source keeps its result, which is used again while
 * `linksStampOf` is the same and so is each page whose anchors it needed.
 */
export function checkLinks(built: Built, isSameStamp: boolean, report: Report): void {
  const follower = new LinkFollower(built);
  const warn = (result: LinkCheck | undefined): void => {
    for (const warning of result?.warnings ?? []) report.warnings.push(warning);
  };
  for (const source of built.sources) {
    const { links, entry } = source;
    if (!links || !entry.body) continue;
    if (!isSameStamp || !stillHolds(source, built)) {
      source.linkCheck = check(built, follower, links, originOf(entry) ?? '', entry);
    }
    warn(source.linkCheck);
  }
  for (const { parts, file } of Object.values(built.site.snapshot.areas).flatMap(Object.values)) {
    warn(check(built, follower, linksIn(parts), file));
  }
}
