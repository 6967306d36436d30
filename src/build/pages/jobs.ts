import type { UrlParams } from '../../api/context.ts';
import type { Paths } from '../../api/controller.ts';
import { originOf } from '../../content/page-meta.ts';
import { type Report, SiteError } from '../../diagnostics/problem.ts';
import { lineOfKey, readTextFile } from '../../formats/data/read-data.ts';
import type { Plugin } from '../../host/plugins.ts';
import { fillSegments, segmentsOf } from '../../host/routes.ts';
import { failureOf } from '../../render/blocks/blocks.ts';
import { contextOf } from '../../render/context/context.ts';
import type { PageEntry } from '../../render/pages/page-index.ts';
import { Frame, Run, standIn, type Target } from '../../render/reads/frame.ts';
import type { Content } from '../../render/site/content.ts';
import { publicPathOf } from '../../render/site/content.ts';
import type { Project } from '../../render/site/project.ts';
import type { Site } from '../../render/site/site.ts';
import { controllerOf, matchesAt, takes } from '../../render/urls/match.ts';

/** One URL to prebuild. */
export interface Job {
  path: string;
  /** The path of its page, which an action's URL is below. A route has none. */
  page?: string;
  /** Its place among the site's routes. */
  route?: number;
  /** The path of the page that it redirects to. */
  aliasOf?: string;
}

interface Pattern {
  what: string;
  plugin: Plugin;
  segments: string[];
  where: Record<string, RegExp>;
}

/** The segments for each set of parameters. They become folders, so none may be more than a name. */
async function expand(site: Site, target: Target, paths: Paths, pattern: Pattern, report: Report): Promise<string[][]> {
  const { what, plugin, segments, where } = pattern;
  try {
    const sets: UrlParams[] =
      typeof paths === 'function' ? await paths(contextOf(new Frame(new Run(site, target)), plugin.handle)) : paths;
    return sets.map((params) => {
      const filled = fillSegments(segments, where, params, what).segments.map((segment) => segment.normalize());
      const bad = filled.find((segment) => /^\.{0,2}$|[/\\\0]/.test(segment));
      if (bad !== undefined)
        throw new SiteError(`${what} cannot be prebuilt for "${bad}": a parameter is one segment of a URL.`);
      return filled;
    });
  } catch (error) {
    report.errors.push(...failureOf(error, `listing the paths of ${what}`, plugin, site.root));
    return [];
  }
}

async function actionJobs(site: Site, page: PageEntry, report: Report): Promise<Job[]> {
  const controller = controllerOf(site, page);
  const jobs: Job[] = [];
  for (const { name, methods, pattern: segments, where, paths } of controller?.actions.values() ?? []) {
    if (!controller || !methods.includes('GET')) continue;
    // An action without parameters has just one set of them.
    const bare = name === 'view' ? segments.every((segment) => segment.endsWith('?')) : segments.length === 1;
    const pattern = { what: `the action "${name}" of ${page.path}`, plugin: controller.plugin, segments, where };
    const target = { page, path: page.path, controller, params: {}, pageNumber: 1 };
    const listed = [
      ...(await expand(site, target, bare ? [{}] : [], pattern, report)),
      ...(await expand(site, target, paths ?? [], pattern, report)),
    ];
    for (const rest of listed)
      jobs.push({
        path: rest.length === 0 ? page.path : `${page.path.replace(/\/?$/, '/')}${rest.join('/')}/`,
        page: page.path,
      });
  }
  return jobs;
}

/** An alias takes the place of a generated page, and of nothing else. */
function aliasJobs(site: Project & Content, pages: PageEntry[], report: Report): Job[] {
  const owners = new Map<string, PageEntry>();
  for (const page of pages) {
    for (const alias of page.aliases ?? []) {
      const rival = owners.get(alias) ?? site.pages.get(alias);
      if (!rival || rival.kind === 'generated') owners.set(alias, page);
      else {
        const line = page.file ? lineOfKey(readTextFile(site.root, page.file), ['aliases']) : undefined;
        report.error(
          { file: originOf(page), line },
          `the alias ${alias} already leads to ${originOf(rival) ?? `a page of plugin "${rival.owner}"`}. Remove it.`,
        );
      }
    }
  }
  // A static host would tell anyone the title and URL of a restricted page, so only the server knows its aliases.
  return [...owners].filter(([, page]) => !page.audience).map(([path, page]) => ({ path, aliasOf: page.path }));
}

/** Every URL that the build tries to prebuild: each page, the listed parameters of actions, and routes that ask. */
export async function listJobs(site: Site, pages: PageEntry[], report: Report): Promise<Job[]> {
  const jobs = new Map<string, Job>();
  /** Adds a job only where the server would answer with the same thing. */
  const add = (job: Job): void => {
    const winner = matchesAt(site, segmentsOf(job.path)).find((match) => takes(match, 'GET'));
    if (winner?.target ? winner.target.page.path === job.page : winner?.route === site.routes[job.route ?? -1])
      jobs.set(job.path, job);
  };

  for (const page of pages) {
    if (controllerOf(site, page)) for (const job of await actionJobs(site, page, report)) add(job);
    else jobs.set(page.path, { path: page.path, page: page.path });
  }
  const files = new Set(site.snapshot.files.map(publicPathOf));
  for (const [route, { prebuild, pattern, plugin, segments, where }] of site.routes.entries()) {
    if (!prebuild) continue;
    const listed = await expand(
      site,
      standIn(pattern),
      prebuild === true ? [{}] : prebuild,
      { what: `the route ${pattern}`, plugin, segments, where },
      report,
    );
    // An author's own file, such as robots.txt, takes the place of a generated one.
    for (const path of listed.map((filled) => `/${filled.join('/')}`)) if (!files.has(path)) add({ path, route });
  }
  for (const job of aliasJobs(site, pages, report)) jobs.set(job.path, job);
  return [...jobs.values()];
}
