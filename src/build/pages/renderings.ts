import { formatProblem, type Problem, type Report } from '../../diagnostics/problem.ts';
import type { Traits } from '../../render/output/manifest.ts';
import { fingerprint, isOfDetails } from '../../render/reads/fingerprint.ts';
import type { Content } from '../../render/site/content.ts';
import type { Site } from '../../render/site/site.ts';
import { finder } from '../state/finder.ts';
import { pathOf, type Records, type Rendering, type State } from '../state/state.ts';
import type { WorkerPool } from '../threads/worker-pool.ts';
import type { Job } from './jobs.ts';
import { type Rendered, stampOf } from './render-jobs.ts';

export interface Since {
  last: State;
  /** No page's details differ from those of `last`. */
  samePages: boolean;
  clock: number;
  /** Runs on this thread while the others start rendering. */
  meanwhile?(): unknown;
}

export type Updated = Records & { renderings: Rendering[]; rendered: number; changed: boolean };

/** A mistake in a layout fails every page, and is reported once. */
function reportOnce(failures: { job: Job; problem: Problem }[], site: Content, report: Report): void {
  const groups = new Map<string, { problem: Problem; jobs: Set<Job> }>();
  for (const { job, problem } of failures) {
    const key = formatProblem(problem);
    groups.set(key, { problem, jobs: (groups.get(key)?.jobs ?? new Set<Job>()).add(job) });
  }
  // A template that cannot be read has been reported, whether or not a page uses it.
  for (const known of report.errors) groups.delete(formatProblem(known));
  for (const { problem, jobs } of groups.values()) {
    const [first] = jobs;
    const page = site.pages.get(first?.page ?? '');
    const file = page?.file ?? page?.origin;
    const more = jobs.size > 1 ? ` and ${jobs.size - 1} more` : '';
    const isOwn = problem.file?.startsWith('content/') || (file !== undefined && problem.file === file);
    report.error(problem, isOwn ? problem.message : `${problem.message} (rendering ${file ?? first?.path}${more})`);
  }
}

/** Renders the jobs whose page or recorded reads have changed, and keeps the last build's result for the rest. */
export async function updateRenderings(
  site: Site,
  jobs: Job[],
  { last, samePages, clock, meanwhile }: Since,
  workers: WorkerPool,
  report: Report,
): Promise<Updated> {
  const verdicts = new Map<string, boolean>();
  const isSame = (input: string): boolean =>
    (samePages && isOfDetails(input)) || fingerprint(site, input) === last.fingerprints[input];
  const holds = (key: string): boolean => {
    const same = verdicts.get(key) ?? last.inputs[key]?.every(isSame) ?? false;
    verdicts.set(key, same);
    return same;
  };
  const isCurrent = (job: Job, rendering: Rendering | undefined): boolean => {
    if (rendering?.stamp !== stampOf(site, job) || (rendering.expires ?? Infinity) <= clock) return false;
    return rendering.inputs.every(holds);
  };
  const sameCode = last.codeStamp === site.snapshot.codeStamp;
  const placeOf = finder(last.renderings, pathOf);
  const current = jobs.map((job) => {
    const rendering = sameCode ? last.renderings[placeOf(job.path)] : undefined;
    return isCurrent(job, rendering) ? rendering : undefined;
  });
  const stale = jobs.filter((_, at) => !current[at]);

  const all: Records = {
    inputs: { ...last.inputs },
    fingerprints: { ...last.fingerprints },
    traits: { ...last.traits },
  };
  const failures: { job: Job; problem: Problem }[] = [];
  let rendered = 0;
  const results = await workers.run('render', stale, 'Rendering', meanwhile);
  for (const [index, { rendering, errors, records }] of results.entries()) {
    const job = stale[index] as Job;
    if (job.page !== undefined) rendered += rendering.outputs.filter(({ slice }) => slice).length;
    for (const problem of errors ?? []) failures.push({ job, problem });
    if (!records) continue;
    for (const table of ['inputs', 'fingerprints', 'traits'] as const) Object.assign(all[table], records[table]);
  }
  reportOnce(failures, site, report);

  // Only what is still referred to goes on to the next build.
  const kept: Records = { inputs: {}, fingerprints: {}, traits: {} };
  let taken = 0;
  const renderings = current.map((rendering) => rendering ?? (results[taken++] as Rendered).rendering);
  for (const rendering of renderings) {
    if (rendering.warnings) report.warnings.push(...rendering.warnings);
    for (const { traits } of rendering.outputs) kept.traits[traits] = all.traits[traits] as Traits;
    for (const key of rendering.inputs) {
      if (kept.inputs[key]) continue;
      kept.inputs[key] = all.inputs[key] ?? [];
      for (const input of kept.inputs[key]) kept.fingerprints[input] = all.fingerprints[input] ?? '';
    }
  }
  return {
    ...kept,
    renderings,
    rendered,
    changed: stale.length > 0 || jobs.length !== last.renderings.length,
  };
}
