import type { JobReport } from '../api/jobs.ts';
import { placeOfError } from '../diagnostics/code-place.ts';
import { SiteError } from '../diagnostics/problem.ts';
import { unknown } from '../diagnostics/suggest.ts';
import { describeJob } from '../host/jobs.ts';
import { jobNamed, jobsOf } from '../render/context/jobs.ts';
import type { Site } from '../render/site/site.ts';
import { runJob } from '../server/background/run-job.ts';
import { syncStorage } from '../server/releases/release.ts';
import type { JobStore } from '../storage/jobs/store.ts';
import { openForCommand } from './open-site.ts';
import { table } from './terminal.ts';

const ACTIONS = ['list', 'run'];

function rowOf({ name, plugin, schedule, running, nextRunAt, lastRun }: JobReport): string[] {
  const ended = lastRun && `${lastRun.startedAt.toISOString()} ${lastRun.status}`;
  const result = lastRun?.result?.replace(/\p{Cc}/gu, ' ') ?? '';
  return [name, plugin, schedule, running ? 'running' : (nextRunAt?.toISOString() ?? ''), ended ?? 'never', result];
}

async function list(site: Site, store: JobStore): Promise<string> {
  const rows = (await jobsOf(site, store).all()).map(rowOf);
  if (rows.length === 0) return 'No plugin has a job.';
  return table([['Job', 'Plugin', 'Schedule', 'Next run', 'Last run', 'Result'], ...rows]);
}

/** In this process, under the same claim as a server would make. */
async function run(site: Site, store: JobStore, name: string | undefined): Promise<string | undefined> {
  if (name === undefined) throw new SiteError('name the job to run. "precast jobs list" shows them.');
  const job = jobNamed(site, name);
  await syncStorage(site);
  const stopping = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stopping.abort());

  const claim = await (await store([name]))[0]?.claim();
  if (!claim) throw new SiteError(`${describeJob(job)} is running already. Try again when it has ended.`);
  const { status, result, error } = await runJob(site, job, claim, stopping.signal);
  if (status === 'done') return result;
  const place = { file: job.plugin.file, ...placeOfError(error, site.root) };
  throw new SiteError({ ...place, message: `${describeJob(job)} failed: ${result}` });
}

/** The jobs are those of the build in `dist/`, as they are for the servers. */
export async function jobs(action: string, name: string | undefined): Promise<void> {
  if (!ACTIONS.includes(action)) throw new SiteError(unknown('action', action, ACTIONS));
  const { site, close } = await openForCommand('build');
  try {
    const store = site.storage?.jobs as JobStore;
    const output = await (action === 'list' ? list(site, store) : run(site, store, name));
    if (output) console.log(output);
  } finally {
    await close();
  }
}
