import type { JobReport, Jobs } from '../../api/jobs.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import { unknown } from '../../diagnostics/suggest.ts';
import type { Job } from '../../host/jobs.ts';
import type { JobState, JobStore } from '../../storage/jobs/store.ts';
import type { Registry } from '../site/registry.ts';

export function jobNamed({ jobs }: Registry, name: string): Job {
  const job = jobs.get(name);
  if (!job) throw new SiteError(unknown('job', name, jobs.keys()));
  return job;
}

function reportOf({ name, plugin, definition, next }: Job, state: JobState | undefined): JobReport {
  const nextRun = next(Date.now());
  return {
    name,
    plugin: plugin.handle,
    description: definition.description,
    schedule: definition.schedule,
    running: Boolean(state?.running || state?.requested),
    nextRunAt: Number.isFinite(nextRun) ? new Date(nextRun) : undefined,
    lastRun: state?.lastRun,
  };
}

/** `ctx.jobs`. */
export function jobsOf(site: Registry, store: JobStore): Jobs {
  return {
    async all() {
      const states = await store([...site.jobs.keys()]);
      const stateOf = (job: Job): JobState | undefined => states.find(({ name }) => name === job.name);
      return [...site.jobs.values()].map((job) => reportOf(job, stateOf(job)));
    },
    async start(name) {
      const [state] = await store([jobNamed(site, name).name]);
      return state?.request() ?? false;
    },
  };
}
