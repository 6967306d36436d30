import { posix } from 'node:path';
import type { BlockUse, Body, Part } from '../../content/page-meta.ts';
import { isPageFile, normalisePath } from '../../content/paths.ts';
import type { Report } from '../../diagnostics/problem.ts';
import type { PageEntry } from '../../render/pages/page-index.ts';
import type { Content } from '../../render/site/content.ts';
import type { Project } from '../../render/site/project.ts';
import { type Audience, describeAudience } from '../../security/access.ts';
import type { Restrictions } from '../pages/restrictions.ts';

function includesIn(parts: Part[]): BlockUse[] {
  return parts.flatMap((part) =>
    typeof part === 'string' ? [] : [...(part.block === 'include' ? [part] : []), ...includesIn(part.parts ?? [])],
  );
}

function includedBy({ pages }: Content, written: string, host: PageEntry | undefined): PageEntry | undefined {
  const isRooted = written.startsWith('/');
  if (!isRooted && !host) return undefined;
  const byFile = isPageFile(written) && posix.join(isRooted ? 'content' : posix.dirname(host?.file ?? ''), written);
  const path = isRooted ? written : posix.join(host?.path ?? '/', '..', written);
  return (byFile ? pages.ofFile(byFile.normalize()) : undefined) ?? pages.get(normalisePath(path) ?? '');
}

/** A build renders neither a dynamic page nor a live block, so rendering alone would not find every such include. */
export function checkIncludes(site: Project & Content, restrictions: Restrictions, report: Report): void {
  if (site.pages.forGuests === site.pages) return;
  const check = ({ file, parts, areas = {} }: Body, host?: PageEntry): void => {
    for (const { options, line } of includesIn([...parts, ...Object.values(areas).flat()])) {
      const audience: Audience | undefined = includedBy(site, String(options.page), host)?.audience;
      if (!audience) continue;
      const cause = `"${options.page}" is restricted (access: ${describeAudience(audience)}), and this is public`;
      report.error({ file, line }, `${cause}. Link to it instead of including it, or restrict this too.`);
    }
  };
  for (const page of site.pages.forGuests.startingWith('/')) {
    const body = page.blocks?.includes('include') && site.bodyOf(page);
    if (body) check(body, page);
  }
  for (const area of Object.values(site.snapshot.areas).flatMap(Object.values)) {
    if (!restrictions.ofFile(area.file)) check(area);
  }
}
