import { expect, test, vi } from 'vitest';
import { plugin, siteWith } from '../../support/site.ts';

const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 50 });

/** `tick` notes each run. `stuck` never ends on its first. */
const clock = (build) =>
  plugin(
    'clock',
    `install: ({ db }) => db.schema.createTable('runs').addColumn('job', 'text').addColumn('build', 'text')
      .addColumn('pid', 'integer').addColumn('at', 'integer').execute(),
    jobs: {
      tick: { schedule: '* * * * * *', run: (ctx) => note(ctx, 'tick') },
      stuck: { schedule: '* * * * * *', async run(ctx) {
        const earlier = await ctx.db.selectFrom('runs').select('at').where('job', '=', 'stuck').execute();
        await note(ctx, 'stuck');
        if (earlier.length === 0) await new Promise(() => {});
      } },
    },
    routes(router) {
      router.get('/pid', () => ({ pid: process.pid, build: '${build}' }));
      router.get('/runs/:job', (ctx) => ctx.db.selectFrom('runs').selectAll().where('job', '=', ctx.params.job).orderBy('at').execute());
      router.get('/lapse', (ctx) => ctx.db.updateTable('precast_jobs').set({ held_until: 1 }).where('held_until', '>', 1).execute().then(() => ({})));
    }`,
    `const note = (ctx, job) => ctx.db.insertInto('runs').values({ job, build: '${build}', pid: process.pid, at: Date.now() }).execute();`,
  );

test('two servers run a job once a tick, through a rebuild and a killed server', async () => {
  const site = await siteWith(clock('old'));
  await site.build();
  const servers = await Promise.all([site.serve(), site.serve()]);
  let [asked] = servers;
  const json = async (path, server = asked) => (await server.fetch(path)).json();
  const twoMoreTicks = async () => {
    const before = (await json('/runs/tick')).length;
    await eventually(async () => expect((await json('/runs/tick')).length).toBeGreaterThan(before + 1));
  };
  await twoMoreTicks();

  await site.write(...Object.entries(clock('new'))[0]);
  await site.build();
  for (const server of servers) await eventually(async () => expect((await json('/pid', server)).build).toBe('new'));
  const rebuiltAt = Date.now();
  await twoMoreTicks();

  const [stuck, ...overlapping] = await json('/runs/stuck');
  expect(overlapping).toEqual([]);
  const [victim, survivor] = (await json('/pid')).pid === stuck.pid ? servers : servers.toReversed();
  await victim.stop('SIGKILL');
  asked = survivor;
  // In place of waiting for the dead server's claims to run out.
  await json('/lapse');
  await twoMoreTicks();
  await eventually(async () => expect((await json('/runs/stuck')).length).toBeGreaterThan(1));

  const ticks = await json('/runs/tick');
  const seconds = ticks.map(({ at }) => Math.floor(at / 1000));
  expect(seconds).toEqual([...new Set(seconds)]);
  expect(new Set(ticks.filter(({ at }) => at > rebuiltAt + 1000).map(({ build }) => build))).toEqual(new Set(['new']));
});
