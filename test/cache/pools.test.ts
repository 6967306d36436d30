import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { printed, probes, probing } from '../support/probes.ts';
import { servedSite } from '../support/site.ts';

const live = (body) => `{ cache: { output: false }, async load(ctx) { ${body} } }`;
const SECRET = 'a-token-for-the-server';

const { site, server } = await servedSite(
  {
    ...probes(
      {
        basics: live(`const pool = ctx.cache[ctx.request.query.pool];
          const has = async (...keys) => (await Promise.all(keys.map((key) => pool.get(key)))).map((v) => v ?? '-').join('');
          for (const key of ['a.1', 'a.2', 'b', 'c']) await pool.set(key, 'x');
          await pool.set('seconds', 'x', 0.2);
          await pool.set('date', 'x', new Date(Date.now() + 200));
          const seen = [await has('seconds', 'date', 'a.1', 'other')];
          await pool.delete('b');
          await pool.clear('a.');
          await sleep(210);
          seen.push(await has('seconds', 'date', 'a.1', 'a.2', 'b', 'c'));
          await pool.clear();
          return [...seen, await has('c')].join(' ');`),
        crowd: live(`const pool = ctx.request.query.pool;
          const ask = () => ctx.cache[pool].remember('crowd', 60, async () => (await sleep(30), count(pool)));
          return (await Promise.all([ask(), ask()])).join();`),
        retry: live(`return ctx.cache.memory.remember('retry', 60, () => {
          if (count('retry') === 1) throw new Error('once'); return 'made'; });`),
        costly: `{ load: async (ctx) => ctx.cache.expensive.remember('costly', 600, () => ctx.data.club.name + Math.random()) }`,
        settings: live(`const { config } = ctx;
          config.set('other', true);
          const unrelated = await ctx.cache.memory.remember('unrelated', 60, () => count('unrelated'));
          const seen = [config.get('list.size'), config.get('list.order'), config.get('none', 'default'), config.has('site::theme')];
          config.set('list.size', 1);
          config.clear('list.order');
          return [...seen, Object.entries(config.get('list')), unrelated].join(' ');`),
        sized: live(`if (ctx.page.path === '/sized/') ctx.config.set('list.size', 1);
          return ctx.cache.memory.remember('size', 60, () => ctx.config.get('list.size'));`),
        secret: `{ load: (ctx) => ctx.cache.expensive.remember('token', 60, () => ctx.config.get('token')) }`,
      },
      `config: { list: { size: 10, order: 'date' } },
      extensions: { cacheDrivers: { fixed: ({ word }) => ({ get: () => ({ value: word }), set() {}, delete() {}, clear() {} }) } },`,
    ),
    'config/probe.yaml': `list: { size: 5 }\ntoken: \${secret:TOKEN}`,
    'content/_data/club.yaml': 'name: Ridge',
    'content/unsized.md': '::sized',
    'content/costly-too.md': '::costly',
  },
  { TOKEN: SECRET },
);
const { shown } = probing(server);

test.concurrent.each(['request', 'memory', 'expensive'])('the %s pool sets, expires and deletes', async (pool) => {
  expect(await shown(`/basics/?pool=${pool}`)).toBe('xxx- -----x -');
});

test.each(['memory', 'expensive'])('remember in the %s pool runs once for all who wait', async (pool) => {
  const answers = await Promise.all(Array.from({ length: 6 }, () => shown(`/crowd/?pool=${pool}`)));
  expect([...answers, await shown(`/crowd/?pool=${pool}`)]).toEqual(Array(7).fill('1,1'));
});

test('the request pool lasts for one request', async () => {
  expect([await shown('/crowd/?pool=request'), await shown('/crowd/?pool=request')]).toEqual(['1,1', '2,2']);
});

test('a failure is not remembered', async () => {
  expect([await shown('/retry/'), await shown('/retry/')]).toEqual(['', 'made']);
});

test('config.set and clear last for one request, and leave unrelated values cached', async () => {
  expect([await shown('/settings/'), await shown('/settings/')]).toEqual(Array(2).fill('5 date default true size,1 1'));
});

test('a value that read a changed setting is neither kept nor taken from the cache', async () => {
  expect([await shown('/sized/'), await shown('/unsized/'), await shown('/sized/')]).toEqual(['1', '5', '1']);
});

test('a secret makes its block live, and is never in the build', async () => {
  expect(await shown('/secret/')).toBe(SECRET);
  for (const folder of ['dist', '.precast']) {
    const entries = await readdir(join(site.root, folder), { recursive: true, withFileTypes: true });
    for (const file of entries.filter((entry) => entry.isFile())) {
      expect(await readFile(join(file.parentPath, file.name), 'utf8')).not.toContain(SECRET);
    }
  }
});

test('an expensive value outlives a build, and carries its reads to each page that uses it', async () => {
  const first = printed(await site.read('/costly/'));
  await site.write('content/later.md', '::costly');
  await site.build();
  expect(printed(await site.read('/later/'))).toBe(first);

  await site.write('content/_data/club.yaml', 'name: Summit');
  await site.build();
  for (const path of ['/costly/', '/costly-too/', '/later/']) expect(await site.read(path)).toContain('[Summit');
});

test("a plugin's driver gets its settings, and with caching off remember still answers", async () => {
  await server.stop();
  const crowds = async (settings) => {
    await site.write('config/cache.yaml', settings);
    await site.build();
    const next = await site.serve();
    const { shown } = probing(next);
    const seen = [await shown('/crowd/?pool=memory'), await shown('/crowd/?pool=memory')];
    await next.stop();
    return seen;
  };
  expect(await crowds('pools: { memory: { driver: fixed, word: hi } }')).toEqual(['hi,hi', 'hi,hi']);
  expect(await crowds('enabled: false')).toEqual(['1,1', '2,2']);
});
