import { listJobs } from '../build/pages/jobs.ts';
import type { Prebuilt } from '../build/pages/prebuild.ts';
import { finishBody } from '../build/steps/finish-body.ts';
import { prebuildUrl, type UrlResult } from '../build/steps/prebuild-url.ts';
import type { Body } from '../content/page-meta.ts';
import { type Problem, Report, SiteError, tidy } from '../diagnostics/problem.ts';
import { segmentsOf } from '../host/routes.ts';
import { createQueue } from '../images/queue.ts';
import { standIn } from '../render/reads/frame.ts';
import type { Project } from '../render/site/project.ts';
import type { Site } from '../render/site/site.ts';
import { type Match, matchesAt, takes } from '../render/urls/match.ts';
import type { PageFile } from './page-files.ts';
import type { Sources } from './sources.ts';

export interface PrebuiltUrl extends Prebuilt {
  path: string;
  warnings: Problem[];
}

/** Whether a build would try to prebuild what answers at `path`. */
async function isJob(site: Site, { target, route }: Match, path: string): Promise<boolean> {
  if (target && !target.controller) return true;
  if (route && !route.prebuild) return false;
  const report = new Report();
  const jobs = await listJobs(site, target ? [target.page] : [], report);
  report.stopOnErrors();
  const wanted = target ? (target.pageNumber > 1 ? target.page.path : target.path) : path;
  return jobs.some((job) => job.path === wanted);
}

async function prebuild(site: Site, match: Match, path: string): Promise<PrebuiltUrl | undefined> {
  const target = match.target ?? standIn(path, '', match.params);
  const { prebuilt, pageCount, errors, warnings } = await prebuildUrl(site, { target, route: match.route }, Date.now());
  if (!prebuilt || errors.length > 0) throw new SiteError(tidy(errors));
  if (prebuilt.content !== undefined && target.pageNumber > pageCount) return undefined;
  return { ...prebuilt, path: target.path, warnings };
}

/** A page with wrong front matter is not shown, since that may have been meant to restrict it. */
function faultsOf(file: PageFile | undefined, { errors }: UrlResult): SiteError {
  return new SiteError(tidy([...(file?.report.errors ?? []), ...errors]));
}

/** Whether that changed any of them. */
async function finishBodies(site: Project, bodies: Body[]): Promise<boolean> {
  const before = JSON.stringify(bodies);
  for (const body of bodies) await finishBody(site, body);
  return JSON.stringify(bodies) !== before;
}

/** Gives what a build would make of one URL, with the same errors, or undefined if it would leave it to the server. */
export function prebuilderOf({
  builder: site,
  bodiesRead,
  files,
}: Sources): (path: string) => Promise<PrebuiltUrl | undefined> {
  // One at a time, as in a build's thread.
  const inTurn = createQueue(1);
  return async (path) => {
    const match = [...matchesAt(site, segmentsOf(path))].find((each) => takes(each, 'GET'));
    if (!match) return undefined;
    if (match.target?.page.faulty)
      throw faultsOf(
        files.get(match.target.page.file ?? ''),
        await prebuildUrl(site, { target: match.target }, Date.now()),
      );
    const own = match.target && site.bodyOf(match.target.page);
    if (own) await finishBody(site, own);
    if (!(await isJob(site, match, path))) return undefined;

    return inTurn(async () => {
      bodiesRead.clear();
      const made = await prebuild(site, match, path);
      // Templates cannot wait for the highlighter, and only rendering tells which other bodies a page shows.
      if (!(await finishBodies(site, [...bodiesRead]))) return made;
      site.caches.baked.clear();
      return prebuild(site, match, path);
    });
  };
}
