import { type Claim, checkPublicPaths, claimPath } from '../build/checks/public-paths.ts';
import { dropUnfitAliases } from '../build/publish/alias-files.ts';
import { fileOfOutput } from '../build/publish/public-files.ts';
import type { Report } from '../diagnostics/problem.ts';
import type { PageEntry } from '../render/pages/page-index.ts';
import { publicPathOf } from '../render/site/content.ts';
import type { Site } from '../render/site/site.ts';

/** Checks the paths that a build would write, as far as they are known before anything is rendered. */
export function checkKnownPaths(site: Site, pages: PageEntry[], report: Report): void {
  const claims = new Map<string, Claim>();
  const { files, restricted } = site.snapshot;
  for (const from of files.filter((file) => !restricted?.[publicPathOf(file)]))
    claimPath(site, claims, publicPathOf(from), { from }, report);
  const open = pages.filter(({ audience }) => !audience);
  const prebuilt = open.filter(({ cache, kind }) => cache !== false && kind !== 'single').map(({ path }) => path);
  const aliases = open.flatMap(({ aliases = [] }) => aliases.filter((alias) => !site.pages.get(alias)));
  for (const url of new Set([...prebuilt, ...aliases])) {
    claimPath(site, claims, fileOfOutput({ path: url, traits: '' }, undefined), { url }, report);
  }
  dropUnfitAliases(site, claims, report);
  checkPublicPaths(site, claims, report);
}
