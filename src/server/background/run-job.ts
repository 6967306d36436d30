import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../diagnostics/problem.ts';
import { describeJob, type Job } from '../../host/jobs.ts';
import { contextOf } from '../../render/context/context.ts';
import { catchUp } from '../../render/reads/clear-caches.ts';
import { Frame, Run, wholeSite } from '../../render/reads/frame.ts';
import type { Site } from '../../render/site/site.ts';
import { type JobClaim, LEASE, type Outcome } from '../../storage/jobs/store.ts';

/** In seconds. */
const USUAL_TIMEOUT = 3600;
/** Milliseconds that a run has to wind up in, once its signal is aborted. */
const GRACE = 3000;
const RENEW_EVERY = LEASE / 5;
const LONGEST_RESULT = 1000;

/** Until it is cleared: renews the claim, and says once that the run has taken up the time of the next. */
function keepClaim(site: Site, job: Job, claim: JobClaim, ending: AbortController): NodeJS.Timeout {
  let overdueAt = job.next(Date.now());
  const warn = (message: string): void =>
    site.log('warn', `${describeJob(job)} ${message}`, { plugin: job.plugin.handle, job: job.name });
  return setInterval(async () => {
    if (Date.now() > overdueAt) {
      warn('is still running, so its next time is skipped');
      overdueAt = Infinity;
    }
    try {
      if (!(await claim.renew())) ending.abort(new Error('another server took it for dead, and has run it since'));
    } catch (error) {
      warn(`may be started again by another server: ${messageOf(error)}`);
    }
  }, RENEW_EVERY);
}

/** What the job returns. If it does not heed an aborted signal, it is left behind. */
async function resultOf(site: Site, { plugin, definition }: Job, signal: AbortSignal): Promise<unknown> {
  await catchUp(site);
  signal.throwIfAborted();
  const abandoned = new Promise((resolve) => signal.addEventListener('abort', resolve))
    .then(() => sleep(GRACE))
    .then(() => signal.throwIfAborted());
  const ctx = contextOf(new Frame(new Run(site, wholeSite())), plugin.handle);
  return Promise.race([abandoned, (async () => definition.run(ctx, { signal }))()]);
}

/** Runs a job that this process has claimed, and stores how that went. `stopping` asks it to end early. */
export async function runJob(
  site: Site,
  job: Job,
  claim: JobClaim,
  stopping: AbortSignal,
): Promise<Outcome & { error?: unknown }> {
  const { timeout = USUAL_TIMEOUT } = job.definition;
  const ending = new AbortController();
  const tooLate = new Error(`it took more than ${timeout} s. Give it a longer "timeout", if it needs one.`);
  const deadline = setTimeout(() => ending.abort(tooLate), timeout * 1000);
  const stop = (): void => ending.abort(new Error('its process was told to stop'));
  if (stopping.aborted) stop();
  stopping.addEventListener('abort', stop);
  const renewal = keepClaim(site, job, claim, ending);

  let outcome: Outcome;
  let error: unknown;
  try {
    const result = await resultOf(site, job, ending.signal);
    if (ending.signal.reason === tooLate) throw tooLate;
    outcome = { status: 'done', result: typeof result === 'string' ? result.slice(0, LONGEST_RESULT) : undefined };
  } catch (thrown) {
    // What heeds a signal throws an error that does not say why it was aborted.
    error = ending.signal.reason ?? thrown;
    outcome = { status: 'failed', result: messageOf(error).slice(0, LONGEST_RESULT) };
  }
  clearTimeout(deadline);
  clearInterval(renewal);
  stopping.removeEventListener('abort', stop);
  await claim.finish(outcome);
  return { ...outcome, error };
}
