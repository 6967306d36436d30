import { listJobs } from '../build/pages/jobs.ts';
import { type Prebuilt, prebuildPage, prebuildRoute } from '../build/pages/prebuild.ts';
import { highlightBody } from '../content/markdown/highlight.ts';
import type { Body } from '../content/page-meta.ts';
import { type Problem, Report, SiteError, tidy } from '../diagnostics/problem.ts';
import { segmentsOf } from '../host/routes.ts';
import { createQueue } from '../images/queue.ts';
import { failureOf } from '../render/blocks/blocks.ts';
import { Frame, Run, standIn } from '../render/reads/frame.ts';
import type { Project } from '../render/site/project.ts';
import type { Site } from '../render/site/site.ts';
import { type Match, matchesAt, takes } from '../render/urls/match.ts';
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
  const frame = new Frame(new Run(site, target));
  const { run } = frame;
  const plugin = match.route?.plugin ?? target.controller?.plugin;
  const clock = Date.now();
  const prebuilt = await (match.route ? prebuildRoute(frame, match.route, clock) : prebuildPage(frame, clock)).catch(
    (error: unknown) => {
      const who = plugin ? `plugin "${plugin.handle}"` : 'rendering';
      run.errors.push(...failureOf(error, who, { file: plugin?.file ?? target.page.file }, site.root));
    },
  );
  if (!prebuilt || run.errors.length > 0) throw new SiteError(tidy(run.errors));
  if (prebuilt.content !== undefined && target.pageNumber > run.pageCount) return undefined;
  const warnings = frame.reads.warnings.map((warning) => ({ file: target.page.file, ...warning }));
  return { ...prebuilt, path: target.path, warnings };
}

/** Whether that changed any of them. */
async function highlight(site: Project, bodies: Body[]): Promise<boolean> {
  const before = JSON.stringify(bodies);
  for (const body of bodies) await highlightBody(site.root, body);
  return JSON.stringify(bodies) !== before;
}

/** Gives what a build would make of one URL, with the same errors, or undefined if it would leave it to the server. */
export function prebuilderOf({
  builder: site,
  bodiesRead,
}: Sources): (path: string) => Promise<PrebuiltUrl | undefined> {
  // One at a time, as in a build's thread.
  const inTurn = createQueue(1);
  return async (path) => {
    const match = [...matchesAt(site, segmentsOf(path))].find((each) => takes(each, 'GET'));
    if (!match) return undefined;
    const own = match.target && site.bodyOf(match.target.page);
    if (own) await highlightBody(site.root, own);
    if (!(await isJob(site, match, path))) return undefined;

    return inTurn(async () => {
      bodiesRead.clear();
      const made = await prebuild(site, match, path);
      // Templates cannot wait for the highlighter, and only rendering tells which other bodies a page shows.
      if (!(await highlight(site, [...bodiesRead]))) return made;
      site.caches.baked.clear();
      return prebuild(site, match, path);
    });
  };
}
