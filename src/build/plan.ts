import { driverMaker } from '../cache/drivers.ts';
import { placeOfKey } from '../config/files.ts';
import type { LogSink } from '../diagnostics/log.ts';
import { problemsOf, type Report, SiteError } from '../diagnostics/problem.ts';
import { digest } from '../formats/hash.ts';
import { checkParts } from '../render/blocks/blocks.ts';
import type { Output } from '../render/output/manifest.ts';
import type { PackReader } from '../render/output/packs.ts';
import type { PageEntry } from '../render/pages/page-index.ts';
import { Frame, Run, standIn } from '../render/reads/frame.ts';
import type { Site } from '../render/site/site.ts';
import { checkLinks, markLinksThatHold } from './checks/links.ts';
import { type Job, listJobs } from './pages/jobs.ts';
import { indexPages } from './pages/pages.ts';
import { updateRenderings } from './pages/renderings.ts';
import { restrictionsOf } from './pages/restrictions.ts';
import type { PluginCode } from './plugins/code.ts';
import { publishImages } from './publish/images.ts';
import { listPublicFiles, type PublicFile } from './publish/public-files.ts';
import { packedFiles } from './publish/server-files.ts';
import { withholdFiles } from './publish/withhold-files.ts';
import type { ContentFiles } from './sources/content-files.ts';
import { readImages } from './sources/read-images.ts';
import { readSite } from './sources/read-site.ts';
import { readSources } from './sources/sources.ts';
import type { State } from './state/state.ts';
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
  packed: Record<string, string>;
  state: State;
  /** Whether the sources, or the renderings, differ from the last build's. */
  reread: boolean;
  rerendered: boolean;
  rendered: number;
  /** The next page to appear or expire. */
  due: { file: string; at: number; change: 'appears' | 'expires' } | undefined;
}

export interface PlanOptions {
  root: string;
  drafts: boolean;
  sourceMaps?: boolean;
  content: ContentFiles;
  /** Of the pages in `content`, where there is a last build to compare them with. */
  stats: Promise<Float64Array>;
  last: State;
  workers: WorkerPool;
  log: LogSink;
  /** Runs on this thread while the others start rendering. */
  meanwhile?(site: Site, report: Report): Promise<void>;
  /** Is given what must be closed when the build ends. */
  opened(packs: PackReader): void;
}

function buildClock(): number {
  const pinned = process.env.SOURCE_DATE_EPOCH;
  if (!pinned) return Date.now();
  if (/^\d+$/.test(pinned)) return Number(pinned) * 1000;
  throw new SiteError(`SOURCE_DATE_EPOCH is "${pinned}". Give it the seconds since 1970, or leave it unset.`);
}

function nextDue(entries: PageEntry[], clock: number): Plan['due'] {
  let due: Plan['due'];
  for (const { file = '', date = 0, expires = 0, draft } of entries) {
    const at = date > clock ? date : expires;
    if (!draft && at > clock && at < (due?.at ?? Infinity))
      due = { file, at, change: date > clock ? 'appears' : 'expires' };
  }
  return due;
}

/** Finds the mistakes in what a build might not render: a live block's template, or an area of a dynamic page. */
function checkUnrendered(site: Site, report: Report): void {
  const { layers, areas, config } = site.snapshot;
  for (const template of Object.values(layers).flatMap(({ templates }) => Object.values(templates))) {
    if (!template.file.startsWith('precast/')) report.attempt({}, () => site.templates.compile(template));
  }
  for (const { name, file, handle, definition } of site.plugins) {
    if (definition.icon === undefined || layers[`plugin:${name}`]?.assets[definition.icon]?.file) continue;
    report.warn({ file }, `plugin "${handle}" has no icon "${definition.icon}". Name an image in its assets/ folder.`);
  }
  const run = new Run(site, standIn('/'));
  for (const { parts, file } of Object.values(areas).flatMap(Object.values)) checkParts(new Frame(run), parts, file);
  report.errors.push(...run.errors);
  for (const [name, { driver }] of Object.entries(site.settings.cache.pools)) {
    try {
      driverMaker(site.extensions, driver, '');
    } catch (error) {
      report.errors.push(...problemsOf(error, placeOfKey(site.root, config, ['cache', 'pools', name])));
    }
  }
}

export async function planBuild(options: PlanOptions, report: Report): Promise<Plan> {
  const { root, drafts, sourceMaps, content, last, workers, log, opened } = options;
  const clock = buildClock();
  const { snapshot, assets, code } = await readSite(root, content, report, { sourceMaps });
  snapshot.images = await readImages(root, content.others);
  const setup = { root, snapshot, clock };
  workers.broadcast(() => ({ setup }));
  const { site, packs, tasks, start } = await openBuildThread(setup, log, report);
  opened(packs);
  workers.tasks = tasks;

  const isPublished = ({ draft, date = 0, expires = Infinity }: PageEntry): boolean =>
    (drafts || (!draft && date <= clock)) && expires > clock;
  const before = { known: last.sources, stats: await options.stats };
  const { sources, changed } = await readSources(site, content, before, isPublished, workers, report);
  const entries = sources.map(({ entry }) => entry);
  const restrictions = restrictionsOf(site, entries, content.defaults, report);
  const published = entries.filter(isPublished);
  const { pages, generated } = await indexPages(site, published, restrictions, report, { last: last.generated });
  workers.broadcast(() => ({ pages: JSON.stringify(pages) }));
  report.errors.push(...(await start()));
  checkUnrendered(site, report);

  const jobs = await listJobs(site, pages, report);
  const pagesStamp = digest(pages.map(({ stamp }) => stamp).join());
  const samePages = pagesStamp === last.pagesStamp;
  const meanwhile = async (): Promise<void> => {
    markLinksThatHold(site, sources, samePages);
    if (report.errors.length === 0) await options.meanwhile?.(site, report);
  };
  const since = { last, samePages, clock, meanwhile };
  const { rendered, changed: rerendered, ...records } = await updateRenderings(site, jobs, since, workers, report);
  const [ofPages, ofRoutes]: [Output[], Output[]] = [[], []];
  records.renderings.forEach(({ outputs }, at) => {
    (jobs[at]?.page === undefined ? ofRoutes : ofPages).push(...outputs);
  });
  const outputs = ofPages.concat(ofRoutes);
  const files = listPublicFiles(site, assets, outputs, records.traits, report);
  checkLinks({ site, files, packs, sources }, report);
  await publishImages(site, records, files, report);
  withholdFiles(site, { ...records, sources }, files, restrictions, report);
  const packed = packedFiles(site, Object.keys(records.fingerprints), report);
  report.stopOnErrors();

  const state: State = { ...last, ...records, codeStamp: snapshot.codeStamp, pagesStamp, generated, sources };
  const due = nextDue(entries, clock);
  return {
    site,
    packs,
    code,
    pages,
    jobs,
    outputs,
    pageCount: ofPages.length,
    files,
    packed,
    state,
    rendered,
    due,
    reread: changed,
    rerendered,
  };
}
