import { setMaxListeners } from 'node:events';
import { placeOfError } from '../../diagnostics/code-place.ts';
import type { LogSink } from '../../diagnostics/log.ts';
import { messageOf } from '../../diagnostics/problem.ts';
import { describeJob, type Job, type Schedule } from '../../host/jobs.ts';
import type { Site } from '../../render/site/site.ts';
import type { JobClaim, JobState } from '../../storage/jobs/store.ts';
import type { Release } from '../releases/release.ts';
import type { Releases } from '../releases/releases.ts';
import { runJob } from './run-job.ts';

/** Milliseconds by which a run may be late, so that a restart loses none, and a long outage brings no surprise. */
const LATE_AT_MOST = 600_000;

/** Whether one of the schedule's times has come lately, and has not had its run. */
export function isDue(next: Schedule, settledAt: number, now: number): boolean {
  return next(Math.max(settledAt, now - LATE_AT_MOST)) <= now;
}

async function runAndLog(site: Site, job: Job, claim: JobClaim, stopping: AbortSignal): Promise<void> {
  const startedAt = Date.now();
  const { status, result, error } = await runJob(site, job, claim, stopping);
  const details = { plugin: job.plugin.handle, job: job.name, ms: Date.now() - startedAt };
  if (status === 'done') site.log('info', `ran ${describeJob(job)}`, { ...details, result });
  else
    site.log('error', `${describeJob(job)} failed: ${result}`, {
      ...details,
      ...placeOfError(error, site.root),
      error,
    });
}

export interface JobScheduler {
  /** Starts each of the release's jobs that is due, and does not wait for it. */
  look(release: Release): Promise<void>;
  /** Waits for the runs in hand. */
  settled(): Promise<unknown>;
}

export function createJobScheduler(releases: Releases, log: LogSink, stopping: AbortSignal): JobScheduler {
  const runs = new Map<string, Promise<unknown>>();
  // Each run in hand listens to it.
  setMaxListeners(0, stopping);

  /** A run keeps its release open, so it ends on the build that it began on. */
  function start(name: string, seenIn: Release, state: JobState): Promise<void> {
    return releases.use(async (release) => {
      const job = release.site.jobs.get(name);
      // If a new build has taken over meanwhile, the next look goes by its schedule.
      if (!job || release !== seenIn || stopping.aborted) return;
      const claim = await state.claim();
      if (claim) await runAndLog(release.site, job, claim, stopping);
    });
  }

  return {
    async look(release) {
      const { jobs, storage } = release.site;
      for (const state of (await storage?.jobs([...jobs.keys()])) ?? []) {
        const { name } = state;
        const job = jobs.get(name);
        if (!job || state.running || runs.has(name)) continue;
        // Code that is being edited must not take a server's turn, or send its mail.
        const isScheduled = !release.preview && isDue(job.next, state.settledAt, Date.now());
        if (!isScheduled && !state.requested) continue;
        const run = start(name, release, state)
          .catch((error) => log('error', `a run of the job "${name}" was not recorded: ${messageOf(error)}`, { error }))
          .finally(() => runs.delete(name));
        runs.set(name, run);
      }
    },
    settled: () => Promise.all(runs.values()),
  };
}
