import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { nginxPath, startNginx } from '../support/nginx.ts';
import { startCluster } from '../support/postgres-cluster.ts';
import { bare, plainSite, plugin } from '../support/site.ts';
import { send } from '../support/submit.ts';

const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 50 });

const site = await plainSite({
  ...bare,
  'config/site.yaml': 'theme: bare\nplugins: { accounts: true }',
  'config/security.yaml': 'rateLimit: false\nproxies: [loopback]',
  'content/_forms/note.yaml': 'fields: { text: { type: text, required: true } }',
  'content/index.md': '::form{handle="note"}',
  'content/total.md': '::total',
  'plugins/probe/templates/blocks/total.eta': '<%= it.model.total %> notes, render <%= it.model.render %>',
  ...plugin(
    'probe',
    `async install({ db }) {
      await db.schema.createTable('installs').ifNotExists().addColumn('pid', 'integer').execute();
      await db.insertInto('installs').values({ pid: process.pid }).execute();
    },
    blocks: { total: {
      fallback: 'No total now',
      load: async (ctx) => ({ total: await ctx.entries('note').count(), render: ++renders }),
    } },
    routes(router) {
      router.get('/installs', (ctx) => ctx.db.selectFrom('installs').selectAll().execute());
      router.get('/me', (ctx) => ctx.user?.email);
      router.post('/join', (ctx) => ctx.users.create({ ...ctx.request.body, name: 'Ann' }).then(() => 'done'));
      router.get('/seal', (ctx) => ctx.security.encrypt('sealed'));
      router.get('/unseal', (ctx) => ctx.security.decrypt(ctx.request.query.text));
      router.get('/maker', (ctx) => ctx.cache.expensive.remember('probe.maker', 600, () => ({ pid: process.pid })));
      router.post('/forget', (ctx) => ctx.cache.expensive.clear('probe.').then(() => 'done'));
      router.post('/try', (ctx) => ctx.security.rateLimiter('tries', { attempts: 1, seconds: 600 }).hit('ann'));
      router.post('/ban', (ctx) => ctx.security.bans.add('203.0.113.7').then(() => 'done'));
      router.post('/note', (ctx) => ctx.entries('note').create({ text: 'direct' }));
    }`,
    'let renders = 0;',
  ),
});
// The second server has a folder of its own, as on another machine.
const copy = await plainSite();
afterAll(() => Promise.all([site.close(), copy.close()]));

let [cluster, first, second] = [];
// In a hook, so that the cluster is removed even if the rest fails. These tests stop it, so they cannot share one.
beforeAll(async () => {
  await site.build();
  cpSync(join(site.root, 'dist'), join(copy.root, 'dist'), { recursive: true });
  cluster = await startCluster();
  for (const { env } of [site, copy]) env.PRECAST_DATABASE_URL = `${cluster.url}/postgres`;
  [first, second] = await Promise.all([site.serve(), copy.serve()]);
});
afterAll(() => cluster?.remove());

const post = (server, path) => server.fetch(path, { method: 'POST' });
const totalAt = async (server) => /\d+ notes, render \d+|No total now/.exec(await server.text('/total/'))?.[0];

/** The total once two requests in a row have the same render of it. */
const cachedTotalAt = (server) =>
  eventually(async () => {
    const total = await totalAt(server);
    expect(total).toMatch(/notes/);
    expect(await totalAt(server)).toBe(total);
    return Number.parseInt(total, 10);
  });

test('servers that start together install a plugin once, and agree on the key', async () => {
  expect(JSON.parse(await second.text('/installs'))).toHaveLength(1);
  const text = await first.text('/seal');
  expect(await second.text(`/unseal?${new URLSearchParams({ text })}`)).toBe('sealed');
});

test('they share the expensive cache, rate limits and bans', async () => {
  const maker = await first.text('/maker');
  expect(await second.text('/maker')).toBe(maker);
  await post(first, '/forget');
  expect(await second.text('/maker')).not.toBe(maker);

  expect(await (await post(first, '/try')).json()).toMatchObject({ allowed: true });
  expect(await (await post(second, '/try')).json()).toMatchObject({ allowed: false });

  await post(first, '/ban');
  const banned = { method: 'POST', headers: { 'x-forwarded-for': '203.0.113.7' } };
  await eventually(async () => expect((await second.fetch('/try', banned)).status).toBe(403));
});

test('a sign-in on one holds on the other', async () => {
  const body = new URLSearchParams({ email: 'ann@example.org', password: 'a long password' });
  await first.fetch('/join', { method: 'POST', body });
  const [cookie] = (await first.fetch('/login/', { method: 'POST', body })).headers.get('set-cookie').split(';');

  expect(await second.text('/me', { headers: { cookie } })).toBe('ann@example.org');
});

test('a second after a write on one no other has the old block, also after lost connections', async () => {
  for (const disturb of [() => {}, () => cluster.stop().then(cluster.start)]) {
    const [before] = await Promise.all([second, first].map(cachedTotalAt));
    await disturb();
    await eventually(async () => expect((await post(first, '/note')).status).toBe(200));

    expect(await totalAt(first)).toMatch(`${before + 1} notes`);
    // A copy of the stamps is not trusted for longer, however busy the machine is.
    await sleep(1000);
    expect(await totalAt(second)).toMatch(`${before + 1} notes`);
  }
});

test.runIf(nginxPath)('no confirmed post is lost or doubled when a server dies and the database restarts', async () => {
  const nginx = await startNginx(site, [first.url, second.url]);
  onTestFinished(nginx.stop);
  const front = { ...nginx, text: async (path) => (await nginx.fetch(path)).text() };
  const form = await front.text('/');
  const answers = new Map();
  const confirmed = () => [...answers.keys()].filter((text) => answers.get(text) === 303);
  const confirmMore = (before = confirmed().length) =>
    eventually(() => expect(confirmed().length).toBeGreaterThan(before + 10));
  let isPosting = true;
  onTestFinished(() => {
    isPosting = false;
  });
  const posters = ['a', 'b', 'c', 'd'].map(async (poster) => {
    for (let count = 0; isPosting; count++) {
      const response = await send(front, form, { text: poster + count });
      answers.set(poster + count, response.status);
      await Promise.all([response.text(), sleep(10)]);
    }
  });

  await confirmMore();
  await first.stop('SIGKILL');
  await confirmMore();
  await cluster.stop();
  expect(await front.text('/')).toBe(form);
  await eventually(async () => expect(await totalAt(front)).toBe('No total now'));
  const refused = await send(front, form, { text: 'typed with care' });
  expect([refused.status, await refused.text()]).toEqual([503, expect.stringContaining('typed with care')]);
  expect((await post(front, '/note')).status).toBe(503);
  expect(await front.text('/_precast/health')).toBe('ok\n');
  expect(await front.text('/_precast/health/storage')).toBe('the database cannot be written\n');
  await cluster.start();
  await confirmMore();
  isPosting = false;
  await Promise.all(posters);

  const stored = JSON.parse((await site.run('entries', 'export', 'note', '--format', 'json')).stdout)
    .map(({ text }) => text)
    .filter((text) => text !== 'direct');
  expect(new Set(answers.values())).toEqual(new Set([303, 503]));
  expect(stored).toEqual(expect.arrayContaining(confirmed()));
  expect(new Set(stored).size).toBe(stored.length);
  await cachedTotalAt(front);
});
