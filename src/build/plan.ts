import type { ProposedFiles } from '../api/builder.ts';
import type { LogSink } from '../diagnostics/log.ts';
import type { Report } from '../diagnostics/problem.ts';
import { digest } from '../formats/hash.ts';
import type { Output } from '../render/output/manifest.ts';
import type { PackReader } from '../render/output/packs.ts';
import type { PageEntry } from '../render/pages/page-index.ts';
import type { Site } from '../render/site/site.ts';
import { addPublicFiles } from './added/public-files.ts';
import { checkLinks, linksStampOf } from './checks/links.ts';
import { checkPublicPaths } from './checks/public-paths.ts';
import { checkUnrendered } from './checks/unrendered.ts';
import { type Job, listJobs } from './pages/jobs.ts';
import { renderSite } from './pages/render-site.ts';
import type { Due } from './pages/schedule.ts';
import { buildClock, firstDue, nextBlockDue, nextPageDue, publicationTest } from './pages/schedule.ts';
import { loadSources } from './plugin-sources/load.ts';
import type { PluginCode } from './plugins/code.ts';
import { dropUnfitAliases } from './publish/alias-files.ts';
import { publishImages } from './publish/images.ts';
import { listPublicFiles, type PublicFile } from './publish/public-files.ts';
import { packedFiles } from './publish/server-files.ts';
import { withholdFiles } from './publish/withhold-files.ts';
import type { ContentFiles } from './sources/content-files.ts';
import { readSources } from './sources/sources.ts';
import type { Rendering, State } from './state/state.ts';
import { listPages } from './steps/list-pages.ts';
import { readProject } from './steps/read-project.ts';
import { startPlugins } from './steps/start-plugins.ts';
import type { BuildThread, Setup } from './threads/tasks.ts';
import { openBuildThread } from './threads/tasks.ts';
import type { WorkerPool } from './threads/worker-pool.ts';

/** A whole build, worked out and checked, before anything in `dist/` is touched. */
export interface Plan {
  site: Site;
  packs: PackReader;
  code: PluginCode | undefined;
  pages: PageEntry[];
  jobs: Job[];
  /** Of pages and their actions first, then of routes. */
  outputs: Output[];
  /** How many of the outputs are pages. */
  pageCount: number;
  files: Map<string, PublicFile>;
  /** The paths of those that are plugins' `publicFiles`. */
  added: string[];
  packed: Record<string, string>;
  state: State;
  /** Whether the sources, or the renderings, differ from the last build's. */
  reread: boolean;
  rerendered: boolean;
  rendered: number;
  due: Due | undefined;
  /** The same for pages alone. A server makes up for a block's lifetime by itself. */
  pageDue: Due | undefined;
}

export interface PlanOptions {
  root: string;
  drafts: boolean;
  force?: boolean;
  sourceMaps?: boolean;
  content: ContentFiles;
  /** Files whose text is not that on disk. */
  proposed?: ProposedFiles;
  /** Of the pages in `content`, where there is a last build to compare them with. */
  stats: Promise<Float64Array>;
  last: State;
  workers: WorkerPool;
  log: LogSink;
  /** Is given every content page, published or not, and the `_defaults` files, even if the build then fails. */
  onRead?(entries: PageEntry[], defaults: string[]): void;
  /** Runs on this thread while the others start rendering. */
  meanwhile?(site: Site, report: Report): Promise<void>;
  /** Is given what must be closed when the build ends. */
  opened(packs: PackReader): void;
}

/** Opens the site on this thread, and has each worker do the same. */
async function openThreads(setup: Setup, { workers, log, opened }: PlanOptions, report: Report): Promise<BuildThread> {
  workers.broadcast(() => ({ setup }));
  const thread = await openBuildThread(setup, log, report);
  opened(thread.packs);
  workers.tasks = thread.tasks;
  return thread;
}

/** Gives the workers the pages, and starts the plugins in every thread. */
async function startThreads(site: Site, pages: PageEntry[], workers: WorkerPool, report: Report): Promise<void> {
  workers.broadcast(() => ({ pages: JSON.stringify(pages) }));
  report.errors.push(...(await startPlugins(site)));
}

/** Those of pages and their actions first, then those of routes. */
function outputsOf(jobs: Job[], renderings: Rendering[]): Pick<Plan, 'outputs' | 'pageCount'> {
  const [ofPages, ofRoutes]: [Output[], Output[]] = [[], []];
  renderings.forEach(({ outputs }, at) => {
    (jobs[at]?.page === undefined ? ofRoutes : ofPages).push(...outputs);
  });
  return { outputs: ofPages.concat(ofRoutes), pageCount: ofPages.length };
}

export async function planBuild(options: PlanOptions, report: Report): Promise<Plan> {
  const { root, content, last, workers, proposed = {} } = options;
  const clock = buildClock();
  const isDue = publicationTest(clock, options.drafts);
  // A mistake in a draft must be found when it is saved, and not stop the build at which it is to appear.
  const isPublished = (entry: PageEntry): boolean => isDue(entry) || Object.hasOwn(proposed, entry.file ?? '');

  // Read.
  const { snapshot, assets, code } = await readProject(root, content, report, { sourceMaps: options.sourceMaps });
  const { site, packs } = await openThreads({ root, snapshot, clock }, options, report);
  const loaded = await loadSources(site, { force: options.force }, report);
  const before = {
    known: last.sources.filter(({ entry }) => !Object.hasOwn(proposed, entry.file ?? '')),
    stats: await options.stats,
  };
  const { sources, changed: reread } = await readSources(
    site,
    { ...content, given: loaded.pages },
    before,
    isPublished,
    workers,
    report,
  );

  // List.
  const entries = sources.map(({ entry }) => entry);
  options.onRead?.(entries, content.defaults);
  const listing = { defaults: content.defaults, isPublished, last: last.generated };
  const { pages, generated, restrictions } = await listPages(site, entries, listing, report);
  await startThreads(site, pages, workers, report);
  checkUnrendered(site, report);
  const jobs = await listJobs(site, pages, report);

  // Render.
  const pagesStamp = digest(pages.map(({ stamp }) => stamp).join());
  const samePages = pagesStamp === last.pagesStamp;
  const meanwhile = async (): Promise<void> => {
    if (report.errors.length === 0) await options.meanwhile?.(site, report);
  };
  const since = { last, samePages, clock, meanwhile };
  const { rendered, changed: rerendered, ...records } = await renderSite(site, jobs, since, workers, report);
  const { outputs, pageCount } = outputsOf(jobs, records.renderings);

  // Decide what is published.
  const files = listPublicFiles(site, assets, outputs, records.traits, report);
  const added = await addPublicFiles(site, files, options.force ?? false, report);
  const built = { site, files, packs, sources };
  const linksStamp = linksStampOf(built, pagesStamp);
  // The sources' results are replaced, and `last` may be used again if this plan is not published.
  if (linksStamp !== last.linksStamp) last.linksStamp = '';
  checkLinks(built, linksStamp === last.linksStamp, report);
  publishImages(site, records, files, report);
  withholdFiles(site, { ...records, sources }, files, restrictions, report);
  dropUnfitAliases(site, files, report);
  checkPublicPaths(site, files, report);
  const packed = packedFiles(site, Object.keys(records.fingerprints), report);
  report.stopOnErrors();
  loaded.save();

  const state: State = {
    ...last,
    ...records,
    codeStamp: snapshot.codeStamp,
    pagesStamp,
    linksStamp,
    generated,
    sources,
  };
  const pageDue = nextPageDue(entries, clock, options.drafts);
  const due = firstDue([pageDue, nextBlockDue(records.renderings, clock), ...loaded.due], clock);
  return {
    site,
    packs,
    code,
    pages,
    jobs,
    outputs,
    pageCount,
    files,
    added,
    packed,
    state,
    rendered,
    due,
    pageDue,
    reread,
    rerendered,
  };
}
