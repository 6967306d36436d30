import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { LogSink } from '../diagnostics/log.ts';
import { type Problem, Report, SiteError, tidy } from '../diagnostics/problem.ts';
import { digest } from '../formats/hash.ts';
import { MANIFEST_FORMAT, type Manifest, type Status } from '../render/output/manifest.ts';
import type { PackReader } from '../render/output/packs.ts';
import { publishAndAnnounce } from './added/build-done.ts';
import { addHostFiles } from './hosts/static-hosts.ts';
import { ignoreStrayLiveReads } from './pages/stray-reads.ts';
import { type Plan, type PlanOptions, planBuild } from './plan.ts';
import { updatePluginFiles } from './plugins/server-files.ts';
import { keepEarlierBuilds } from './publish/earlier-builds.ts';
import { writeLiveMarks } from './publish/live-marks.ts';
import {
  type Before,
  type FileChanges,
  findPublished,
  holdsManifest,
  publishFiles,
  writeSeal,
} from './publish/publish.ts';
import { serverCodeFolder, writeServerFiles } from './publish/server-files.ts';
import { listContent } from './sources/content-files.ts';
import { checkIsSite } from './sources/read-site.ts';
import { compactPacks, prune } from './state/compact.ts';
import { lockBuild } from './state/lock.ts';
import { BuildMemory } from './state/memory.ts';
import { PACKS } from './state/pack-writer.ts';
import { emptyState, hasState, type State } from './state/state.ts';
import type { BuildSummary } from './summary.ts';
import { estimateWork } from './threads/estimate.ts';
import { jsonWithLists } from './threads/json-pieces.ts';
import { type Progress, WorkerPool } from './threads/worker-pool.ts';

export interface BuildOptions extends Pick<PlanOptions, 'onRead'> {
  root: string;
  /** Warnings fail the build. */
  strict?: boolean;
  /** Nothing is kept from earlier builds. */
  force?: boolean;
  /** Drafts, and pages whose date is still to come, are built too. */
  drafts?: boolean;
  sourceMaps?: boolean;
  /** Given by a process that builds again and again. */
  memory?: BuildMemory;
  log: LogSink;
  progress?: Progress;
}

interface Planned {
  plan: Plan;
  last: State;
  before: Before;
  workers: WorkerPool;
  warnings: Problem[];
}

/** Plans a build and hands it to `use`, alone in the site's folder. Afterwards only the packs of `keep()` are left. */
export async function withPlan<T>(
  options: BuildOptions & Pick<PlanOptions, 'meanwhile' | 'proposed'>,
  use: (planned: Planned, keep: (state: State) => void) => T | Promise<T>,
): Promise<T> {
  const { root, log, proposed, memory = new BuildMemory() } = options;
  const { statThread } = memory;
  memory.catchUp();
  checkIsSite(root);
  mkdirSync(join(root, PACKS), { recursive: true });
  const unlock = await lockBuild(root, () => log('info', 'Waiting for another build of this site to end.'));
  const undo = ignoreStrayLiveReads();
  // Only this thread sees proposed text.
  const workers = new WorkerPool(log, options.progress, proposed && 1);
  let kept: State | undefined;
  let unsaved: State | undefined;
  let packs: PackReader | undefined;
  try {
    const statsOf = memory.statAhead(root);
    const content = listContent(root, proposed);
    const isCold = options.force || !hasState(root);
    if (isCold) workers.expect(estimateWork(root, content.pages));
    const stats = statsOf(isCold ? [] : content.pages);
    kept = memory.load(root);
    const last = options.force ? emptyState() : kept;
    const before = findPublished(root, last, statThread);
    const report = new Report();
    const opened = (reader: PackReader): void => {
      packs = reader;
    };
    const { drafts = false, force, sourceMaps, meanwhile, onRead } = options;
    const plan = await planBuild(
      { root, drafts, force, sourceMaps, content, proposed, stats, last, workers, log, meanwhile, onRead, opened },
      report,
    );
    addHostFiles(plan, report);
    report.stopOnErrors();
    const warnings = tidy(report.warnings);
    if (options.strict && warnings.length > 0) throw new SiteError(warnings);
    return await use({ plan, last, before, workers, warnings }, (state) => {
      // A single build saves its state while the workers write. With a memory, someone is waiting for the result.
      if (options.memory) unsaved = state;
      else memory.save(root, state);
      kept = state;
    });
  } finally {
    await Promise.all([workers.close(), options.memory || statThread.close()]);
    packs?.close();
    undo();
    const end = (): void => {
      if (unsaved) memory.save(root, unsaved);
      prune(join(root, PACKS), (pack) => !kept || Object.hasOwn(kept.packs, pack));
      unlock();
    };
    if (options.memory) memory.postpone(end);
    else end();
  }
}

function countPages({ outputs, pageCount, state }: Plan): Record<'pages' | Status, number> {
  const counts = { pages: pageCount, static: 0, mixed: 0, dynamic: 0 };
  for (const { traits } of outputs.slice(0, pageCount)) counts[state.traits[traits]?.status ?? 'static']++;
  return counts;
}

/** Leaves in the packs only what the plan refers to, and gives their sizes. */
function compactPlan(root: string, { pages, outputs, packs }: Plan): State['packs'] {
  const slices = pages.map(({ body }) => body).concat(outputs.map(({ slice }) => slice));
  return compactPacks(
    root,
    packs,
    slices.filter((slice) => slice !== undefined),
  );
}

/** The manifest without its two long lists. */
function manifestOf(
  root: string,
  plan: Plan,
  packs: State['packs'],
  serverFiles: Manifest['serverFiles'],
): Omit<Manifest, 'pages' | 'outputs'> {
  const { site, code, state, packed } = plan;
  const snapshot = { ...site.snapshot, code: serverCodeFolder(code), published: keepEarlierBuilds(root, plan) };
  const dueAt = plan.pageDue?.at;
  return {
    format: MANIFEST_FORMAT,
    snapshot,
    traits: state.traits,
    packs: Object.keys(packs),
    packed,
    serverFiles,
    dueAt,
  };
}

/** The stamps of the public files that are not outputs. */
function copiesOf({ files }: Plan): Record<string, string> {
  const copies: Record<string, string> = {};
  for (const [path, file] of files) if (!('slice' in file)) copies[path] = file.stamp;
  return copies;
}

/** Writes a plan to `dist/`. The seal comes last, and without it the next build trusts nothing there. */
async function publishPlan(
  root: string,
  { plan, last, before, workers }: Planned,
  serverFiles: Manifest['serverFiles'],
  keep: (state: State) => void,
): Promise<FileChanges> {
  const { pages, outputs, files, code, state } = plan;
  const packs = compactPlan(root, plan);
  const manifest = manifestOf(root, plan, packs, serverFiles);

  // A body or an output that changed is in a new pack, and the stamp covers the rest of the two long lists.
  const head = JSON.stringify(manifest);
  const id = digest(head + state.pagesStamp + outputs.length);
  const isSame = last.published?.id === id && !plan.rerendered;
  const isHeld = isSame && holdsManifest(root, id);
  const keepState = (): void => {
    const copies = copiesOf(plan);
    const isKept = isSame && !plan.reread && JSON.stringify(copies) === JSON.stringify(last.published?.copies);
    if (!isKept) keep({ ...state, packs, published: { id, copies } });
  };

  const { written, removed, touched } = await publishFiles(root, files, before, workers, keepState);
  writeLiveMarks(root, plan);
  writeServerFiles(root, manifest, isHeld ? undefined : jsonWithLists(head, { pages, outputs }), code);
  if (!isHeld || touched) writeSeal(root, id);
  return { written, removed };
}

/**
 * Builds what changed. If anything is wrong it throws a `SiteError`, and `dist/` stays as it was, unless it is a
 * listener for `build:done` that failed.
 */
export function build(options: BuildOptions): Promise<{ summary: BuildSummary & { warnings: Problem[] }; plan: Plan }> {
  const { root, force = false } = options;
  let serverFiles: Manifest['serverFiles'] = {};
  const meanwhile: PlanOptions['meanwhile'] = async (site, report) => {
    try {
      serverFiles = await updatePluginFiles(site, force);
    } catch (error) {
      if (!(error instanceof SiteError)) throw error;
      report.errors.push(...error.problems);
    }
  };
  return withPlan({ ...options, meanwhile }, async (planned, keep) => {
    const { plan, warnings } = planned;
    const publish = () =>
      publishPlan(root, planned, serverFiles, keep).catch((error: unknown) => {
        options.memory?.forget();
        throw error;
      });
    const { written, removed, report } = await publishAndAnnounce(plan, planned.before, publish);
    if (options.strict) report.errors.push(...report.warnings);
    report.stopOnErrors();
    warnings.push(...report.warnings);
    const { pages, ...statuses } = countPages(plan);
    const nextBuildAt = plan.due ? new Date(plan.due.at).toISOString() : null;
    return { plan, summary: { pages, rendered: plan.rendered, written, removed, ...statuses, nextBuildAt, warnings } };
  });
}
