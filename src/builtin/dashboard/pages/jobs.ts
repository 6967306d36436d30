import { setTimeout as sleep } from 'node:timers/promises';
import { type Context, defineSinglePage, type JobReport, type Reply } from 'precast';
import { momentOf } from '../wording.ts';

/** Milliseconds for which "Run now" waits, so that the page that follows has a short job's result. */
const WAIT_AT_MOST = 2000;
const LOOK_EVERY = 100;

async function view(ctx: Context): Promise<object> {
  const jobs = (await ctx.jobs.all()).map((job) => ({
    ...job,
    description: job.description && ctx.localize(job.description),
    state: job.running ? 'running' : job.lastRun?.status,
    next: momentOf(ctx, job.nextRunAt),
    last: momentOf(ctx, job.lastRun?.startedAt),
  }));
  return { jobs };
}

async function run(ctx: Context): Promise<Reply> {
  const find = async (): Promise<JobReport | undefined> =>
    (await ctx.jobs.all()).find(({ name }) => name === ctx.params.job);
  const job = await find();
  if (!job) return ctx.notFound();
  const started = await ctx.jobs.start(job.name);
  for (let waited = 0; started && waited < WAIT_AT_MOST && (await find())?.running; waited += LOOK_EVERY) {
    await sleep(LOOK_EVERY);
  }
  ctx.messages.add(ctx.t(started ? 'dashboard.jobs.started' : 'dashboard.jobs.running', { name: job.name }));
  return ctx.redirect(ctx.actionUrl('view'));
}

export const jobsPage = defineSinglePage({
  title: 'dashboard.jobs.title',
  description: 'dashboard.jobs.description',
  order: 87,
  access: 'admins',
  actions: { view, run: { method: 'POST', params: ['job'], run } },
});
