import { expect, test, vi } from 'vitest';
import { fencesOf, filesOf } from '../../docs/fences.ts';
import { plugin, servedSite, siteWith } from '../../support/site.ts';

const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 50 });
const RARELY = '0 0 29 2 *';

const recipes = filesOf(fencesOf('docs/developers/jobs.md'));
const PULSE = 'plugins/pulse/index.ts';
const BEAT = "const beat = (ctx, verb) => setInterval(() => ctx.log.info(ctx.site.title + ' ' + verb), 20);";
const settings = (title) => `title: ${title}\ntheme: bare\ntimezone: Asia/Kolkata`;

const { site, server } = await servedSite({
  ...recipes,
  [PULSE]: recipes[PULSE].replace('60_000', '20'),
  'config/site.yaml': settings('First'),
  ...plugin(
    'careless',
    "on: { async start(ctx, { mode }) { await 0; if (mode === 'serve') beat(ctx, 'beats'); } }",
    BEAT,
  ),
  ...plugin(
    'once',
    "on: { start(ctx, { mode }) { if (mode === 'serve') globalThis.once ??= beat(ctx, 'lasts'); } }",
    BEAT,
  ),
  ...plugin(
    'probe',
    `jobs: {
      failing: { schedule: '* * * * * *', run() { throw new Error('no luck'); } },
      waiting: { schedule: '${RARELY}', run: (ctx) => new Promise((resolve) => (finish = () => resolve(ctx.site.title))) },
      late: { schedule: '${RARELY}', timeout: 0.05, run: (_, { signal }) => sleep(60_000, 0, { signal }) },
    },
    on: { async stop(ctx) { if (hangs) await new Promise(() => {}); throw new Error('stopped with ' + await ctx.entries('signature').count()); } },
    commands: { 'jobs post': { description: 'For a board of jobs', run: () => 'posted' } },
    routes(router) {
      router.get('/jobs/:name', async (ctx) => (await ctx.jobs.all()).find(({ name }) => name === ctx.params.name));
      router.post('/jobs/:name', async (ctx) => ({ started: await ctx.jobs.start(ctx.params.name) }));
      router.get('/finish', () => ({ done: finish() }));
      router.get('/begun', () => ({ begun: Boolean(finish) }));
      router.get('/hang', () => ({ hangs: (hangs = true) }));
      router.get('/mail', (ctx) => ctx.mail.outbox.all());
    }`,
    "import { setTimeout as sleep } from 'node:timers/promises';\nlet finish, hangs;",
  ),
});
const json = async (path, method = 'GET') => (await server.fetch(path, { method })).json();
const logged = (pattern) => server.log.filter(({ message }) => pattern.test(message));

test("the manual's job runs from the command line, and is next due in the site's time zone", async () => {
  expect(await site.run('jobs', 'run', 'digest')).toMatchObject({ code: 0, stdout: 'Reported 0 signatures.\n' });

  expect(await json('/mail')).toMatchObject([{ to: ['office@example.org'], subject: 'The guestbook' }]);
  const { stdout } = await site.run('jobs', 'list');
  expect(stdout).toMatch(/digest +guestbook +0 7 \* \* 1 +\S+T01:30:00.000Z +\S+ done +Reported 0 signatures/);
});

test('a failure is logged with its plugin and line, and does not stop the next run', async () => {
  await eventually(() => expect(logged(/"failing"/).length).toBeGreaterThan(1));

  expect(logged(/"failing"/)[1]).toMatchObject({
    level: 'error',
    message: 'the job "failing" of plugin "probe" failed: no luck',
    file: 'plugins/probe/index.ts',
    line: 6,
  });
  expect((await json('/jobs/failing')).lastRun).toMatchObject({ status: 'failed', result: 'no luck' });
});

test('the command says what is wrong, and leaves a plugin its own command of that name', async () => {
  const late = await site.run('jobs', 'run', 'late');
  expect([late.code, late.stderr]).toEqual([
    1,
    expect.stringContaining('"late" of plugin "probe" failed: it took more than 0.05 s'),
  ]);
  expect((await site.run('jobs', 'run', 'digets')).stderr).toContain('Did you mean "digest"?');
  expect((await site.run('jobs', 'post')).stdout).toBe('posted\n');
});

test('a run is not overlapped and ends on its own build, while the plugins of that build are stopped', async () => {
  expect(await json('/jobs/waiting', 'POST')).toEqual({ started: true });
  await eventually(async () => expect(await json('/begun')).toEqual({ begun: true }));
  expect(await json('/jobs/waiting', 'POST')).toEqual({ started: false });
  expect((await site.run('jobs', 'run', 'waiting')).stderr).toContain('is running already');

  await site.write('config/site.yaml', settings('Second'));
  await site.build();
  await eventually(() => expect(logged(/Second is up/).length).toBeGreaterThan(3));
  const beats = logged(/ is up/).map(({ message }) => message);
  expect(beats.lastIndexOf('First is up')).toBe(beats.indexOf('Second is up') - 1);
  expect(logged(/"stop"/)).toMatchObject([
    { message: 'plugin "probe" failed in its listener for "stop": stopped with 0' },
  ]);

  await json('/finish');
  await eventually(async () =>
    expect(await json('/jobs/waiting')).toMatchObject({ running: false, lastRun: { result: 'First' } }),
  );
});

test('a plugin with no "stop" has one interval after a build, whether its "start" sets another or not', async () => {
  server.log.length = 0;
  await eventually(() => expect(logged(/Second beats/).length).toBeGreaterThan(3));
  expect(new Set(logged(/ (beats|lasts)$/).map(({ message }) => message))).toEqual(
    new Set(['Second beats', 'First lasts']),
  );
});

test('a server that shuts down stops its plugins, and names one that hangs', async () => {
  await json('/hang');
  await server.stop();
  expect(logged(/"stop"/).at(-1).message).toMatch('plugin "probe" did not end its listener for "stop" within 5 s');
});

test('a schedule that is none, and a name that two plugins claim, are errors at their lines', async () => {
  const job = (name, schedule) => `  ${name}: { schedule: '${schedule}', run() {} },\n`;
  const broken = await siteWith({
    ...plugin(
      'a',
      `jobs: {\n${job('short', '@daily')}${job('range', '61 * * * *')}${job('never', '0 0 30 2 *')}${job('same', RARELY)}}`,
    ),
    ...plugin('b', `jobs: {\n${job('same', RARELY)}}`),
  });
  const { stderr } = await broken.run('build');

  expect(stderr).toMatch(/a\/index.ts:5 .*"short" cannot run at "@daily": it has 1 field\. Write minute/);
  expect(stderr).toMatch(/a\/index.ts:6 .*Invalid value for minute: 61/);
  expect(stderr).toMatch(/a\/index.ts:7 .*no such day ever comes/);
  expect(stderr).toMatch(/b\/index.ts:5 .*plugin "a" .* and plugin "b" .* both claim the job "same"/);
});
