import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { chromiumPath, openTab } from '../../support/browser.ts';
import { cookie, printed, probes, probing, sleep } from '../../support/probes.ts';
import { servedSite } from '../../support/site.ts';

const { site, server } = await servedSite({
  ...probes(
    {
      plain: `{ load: () => 'plain' + count('plain') }`,
      auto: `{ fallback: '[wait]', load: (ctx) => (count('auto'), ctx.request.cookies.name ?? 'guest') }`,
      baked: `{ cache: { output: true }, load: () => (count('baked'), 'baked') }`,
      timed: `{ cache: { output: true, lifetime: 0.5 }, load: async () => (await sleep(20), count('timed')) }`,
      slowly: `{ cache: { output: true, lifetime: 600 }, load: () => (count('slowly'), 'slowly') }`,
      varied: `{ cache: { output: true, vary: ['page'] }, load: (ctx) => (count('varied'), ctx.request.query.page ?? 'first') }`,
      member: `{ cache: { output: true, signedIn: false }, load: (ctx) => (count('member'), ctx.user?.id ?? 'guest') }`,
      posted: `{ cache: { output: true, onPost: false }, load: (ctx) => (count('posted'), ctx.request.body.say ?? 'none') }`,
      fresh: `{ cache: { output: false }, fallback: '[soon]', load: () => count('fresh') }`,
      recorded: `{ cache: { output: false, record: 0.5 }, load: () => count('recorded') }`,
      stored: `{ cache: { output: true }, load: async (ctx) => (count('stored'), (await ctx.entries('peak').all()).length) }`,
      kept: `{ cache: { output: false, record: 60 }, load: (ctx) => (count('kept'), ctx.entries('peak').all()) }`,
      add: `{ load: () => 'form', post: async (ctx) => (await ctx.entries('peak').create(ctx.request.body), 'added') }`,
      raw: `{ load: (ctx) => (ctx.db, count('raw')) }`,
      broken: `{ cache: { output: false }, fallback: '[sorry]', load() { throw new Error('no forecast'); } }`,
      stuck: `{ cache: { output: false }, fallback: '[late]', load: () => new Promise(() => {}) }`,
      outer: `{ load: (ctx) => (ctx.entries('peak'), count('outer')) }`,
      inner: `{ cache: { output: true }, load: () => 'inner' }`,
    },
    `entities: { peak: { fields: { photo: { type: 'image_file' } } } },`,
  ),
  'config/cache.yaml': 'lifetime: 900\ntimeout: 0.5',
  'plugins/probe/templates/blocks/recorded.eta': '[<%= it.model %> <%= it.request.cookies.name %>]',
  'plugins/probe/templates/blocks/kept.eta': '[<%= it.model.length %>]',
  'plugins/probe/templates/blocks/outer.eta': `[outer]<%= it.block('inner') %>`,
  'plugins/probe/assets/blocks/inner.css': 'body { color: rgb(1, 2, 3) }',
  'plugins/probe/assets/blocks/inner.js': 'document.title = "inner ran";',
  'themes/bare/templates/layouts/personal.eta': '[<%= it.request.cookies.name %>]<%~ it.content %>',
  'content/inner.md': '# Without the block',
  'content/overridden.md': '::baked{cache=false}\n\n::fresh{cache=true}',
  'content/nested.md': ':::baked\n::auto\n:::',
  'content/dynamic.md': '---\ncache: false\n---\n::plain\n\n::slowly',
  'content/personal.md': '---\nlayout: personal\n---\nHello',
  'content/short.md': '---\ncache: { lifetime: 30 }\n---\n::slowly',
  'content/hosted.md': ':::add\n<input>\n\n::auto\n:::\n\n::varied\n\n::outer\n\n::broken',
});
const { shown, renders, cacheControl } = probing(server);
const post = (fields) => ({ method: 'POST', body: new URLSearchParams(fields) });

/** How many times the server ran a block's `load` during `work`. */
async function rendersIn(name, work) {
  const before = await renders(name);
  await work();
  return (await renders(name)) - before;
}

test.each(['plain', 'baked'])('a %s block is baked into a page that has no script', async (name) => {
  const file = await site.read(`/${name}/`);
  expect(file).not.toMatch(/<script|precast:/);
  expect(await rendersIn(name, async () => expect(await server.text(`/${name}/`)).toBe(file))).toBe(0);
});

test('a block with no rule is live once it reads the visit', async () => {
  expect(printed(await site.read('/auto/'))).toBe('wait');
  const html = await server.text('/auto/', cookie('name=Ann'));
  expect(printed(html)).toBe('Ann');
  expect(html).not.toMatch(/<script|precast:/);
  expect(await rendersIn('auto', () => shown('/auto/', cookie('name=Ann')))).toBe(1);
});

test('a lifetime keeps the baked copy, then renders it again once', async () => {
  expect(await rendersIn('slowly', () => shown('/slowly/'))).toBe(0);
  const crowd = () => Promise.all(Array.from({ length: 8 }, () => shown('/timed/')));
  await sleep(520);
  expect(await crowd()).toEqual(Array(8).fill('1'));
  await sleep(520);
  expect(await crowd()).toEqual(Array(8).fill('2'));
});

test('vary caches each value of its parameters, and ignores others', async () => {
  const count = await rendersIn('varied', async () => {
    const seen = [];
    for (const query of ['', '?x=1', '?page=2', '?page=3', '?page=2&x=1']) seen.push(await shown(`/varied/${query}`));
    expect(seen).toEqual(['first', 'first', '2', '3', '2']);
  });
  expect(count).toBe(2);
});

test('signedIn: false is baked for guests and fresh for members', async () => {
  for (const user of ['ann', 'ann', 'bo']) expect(await shown('/member/', cookie(`user=${user}`))).toBe(user);
  expect(await shown('/member/')).toBe('guest');
  expect(await renders('member')).toBe(3);
});

test('onPost: false is baked for GET and fresh on a POST', async () => {
  for (const say of ['a', 'b']) expect(await shown('/posted/', post({ say }))).toBe(say);
  expect(await shown('/posted/')).toBe('none');
  expect(await renders('posted')).toBe(2);
  expect(await site.read('/posted/')).not.toContain('<script');
});

test('output: false holds its fallback and renders on every request', async () => {
  expect(printed(await site.read('/fresh/'))).toBe('soon');
  expect([await shown('/fresh/'), await shown('/fresh/')]).toEqual(['1', '2']);
});

test('record keeps the result of load while the template runs again', async () => {
  expect(await shown('/recorded/', cookie('name=Ann'))).toBe('1 Ann');
  expect(await shown('/recorded/', cookie('name=Bo'))).toBe('1 Bo');
  await sleep(520);
  expect(await shown('/recorded/', cookie('name=Bo'))).toBe('2 Bo');
});

test('one use overrides the rule', async () => {
  expect(printed(await site.read('/overridden/'))).toBe('1');
  expect(await rendersIn('fresh', () => shown('/overridden/'))).toBe(0);
  expect(await rendersIn('baked', () => shown('/overridden/'))).toBe(1);
});

test('a live block inside a baked one is a hole in it', async () => {
  expect(printed(await site.read('/nested/'))).toBe('baked wait');
  const visit = async () => expect(await shown('/nested/', cookie('name=Ann'))).toBe('baked Ann');
  expect(await rendersIn('baked', visit)).toBe(0);
});

test('stored data is cached until this process or another changes it', async () => {
  const other = await site.serve();
  const gif = Buffer.from('R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7', 'base64');
  const withPhoto = { method: 'POST', body: new FormData() };
  withPhoto.body.set('photo', new Blob([gif]), 'eiger.gif');
  const both = async () => `${await shown('/stored/')} ${await shown('/kept/')}`;
  expect(printed(await site.read('/stored/'))).toBe('');
  expect([await both(), await both()]).toEqual(['0 0', '0 0']);
  await server.text('/add/', withPhoto);
  expect([await both(), await both()]).toEqual(['1 1', '1 1']);
  await other.text('/add/', withPhoto);
  expect([await both(), await both()]).toEqual(['2 2', '2 2']);
  expect([await renders('stored'), await renders('kept')]).toEqual([3, 3]);
});

test('a block that uses db is never cached', async () => {
  expect([await shown('/raw/'), await shown('/raw/')]).toEqual(['1', '2']);
});

test('cache: false and a live layout make a page dynamic, whose cached blocks stay cached', async () => {
  for (const path of ['/dynamic/', '/personal/']) await expect(site.read(path)).rejects.toThrow('ENOENT');
  expect([await shown('/dynamic/'), await shown('/dynamic/')]).toEqual(['plain1 slowly', 'plain2 slowly']);
  expect(await renders('slowly')).toBe(1);
  expect(await shown('/personal/', cookie('name=Ann'))).toBe('Ann');
});

test.each([
  ['/plain/', 'public, max-age=0, s-maxage=900'],
  ['/slowly/', 'public, max-age=0, s-maxage=600'],
  ['/short/', 'public, max-age=0, s-maxage=30'],
  ['/varied/?page=2', 'public, max-age=0, s-maxage=900'],
  ['/fresh/', 'public, max-age=0, s-maxage=0'],
  ['/auto/', 'private, no-cache'],
  ['/member/', 'private, no-cache'],
  ['/personal/', 'private, no-cache'],
  ['/broken/', 'no-cache'],
])('%s goes out as %s', async (path, header) => {
  expect(await cacheControl(path)).toBe(header);
});

test('an ETag gives 304 only for the same bytes', async () => {
  const again = async (path, more) => {
    const etag = (await server.fetch(path)).headers.get('etag');
    return (await server.fetch(path, { headers: { 'if-none-match': etag, ...more } })).status;
  };
  expect([await again('/plain/'), await again('/auto/')]).toEqual([304, 304]);
  expect(await again('/auto/', { cookie: 'name=Ann' })).toBe(200);
});

test.each([
  ['broken', 'sorry', 'no forecast'],
  ['stuck', 'late', 'cache.timeout'],
])('a %s block is logged and shows its fallback', async (name, fallback, cause) => {
  const response = await server.fetch(`/${name}/`);
  expect([response.status, printed(await response.text())]).toEqual([200, fallback]);
  await expect.poll(() => server.log.find(({ block }) => block === name)?.message).toContain(cause);
});

test('a cached block still gets its CSS and script onto the page', async () => {
  for (const html of [await server.text('/outer/'), await server.text('/outer/')]) {
    expect(html.match(/inner[^"]*\.(css|js)"/g)).toHaveLength(2);
  }
  expect(await renders('outer')).toBe(1);
});

test('explain says why a page is mixed', async () => {
  const { blocks, ...page } = JSON.parse((await site.run('explain', '/nested/', '--json')).stdout);
  expect(page).toMatchObject({ url: '/nested/', status: 'mixed', lifetime: 900 });
  expect(blocks).toContainEqual({ block: 'auto', live: true, reason: expect.stringContaining('request.cookies') });
  expect(blocks).toContainEqual({ block: 'baked', live: false, reason: expect.stringContaining('baked') });
});

test.runIf(chromiumPath)('from a static host, one request fills the holes and spares what was typed', async () => {
  const asked = [];
  const typed = {};
  typed.promise = new Promise((resolve) => (typed.resolve = resolve));
  const host = createServer(async (req, res) => {
    const { pathname } = new URL(req.url, 'http://localhost');
    if (pathname.startsWith('/_precast/')) {
      asked.push(req.url);
      await typed.promise;
      return res.end(await server.text(req.url, cookie('name=Ann')));
    }
    const type = { css: 'text/css', js: 'text/javascript' }[pathname.split('.').at(-1)] ?? 'text/html';
    const file = join(site.root, 'dist/public', pathname.replace(/\/$/, '/index.html'));
    res.setHeader('content-type', type).end(await readFile(file).catch(() => ''));
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void host.close());
  await once(host, 'listening');

  const tab = await openTab();
  await tab.goto(`http://127.0.0.1:${host.address().port}/hosted/?page=2`);
  expect(printed(await tab.innerText('body'))).toBe('form wait first sorry');
  await tab.fill('input', 'half a word');
  typed.resolve();
  await tab.waitForFunction(
    'document.title === "inner ran" && getComputedStyle(document.body).color === "rgb(1, 2, 3)"',
  );
  expect(printed(await tab.innerText('body'))).toBe('form Ann 2 outer inner sorry');
  expect(await tab.inputValue('input')).toBe('half a word');
  expect(asked).toHaveLength(1);
});
