import { once } from 'node:events';
import { cp, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import express from 'express';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openApp } from '../../lib/server.js';
import { HOSTED, LONG, raw } from '../build/hosts/hosted-site.ts';
import { servedSite, siteWith } from '../support/site.ts';

const { site, server } = await servedSite({
  ...HOSTED,
  'config/site.yaml': 'theme: bare\nurl: https://example.org/club/',
  'config/cache.yaml': 'lifetime: 60',
  'content/_redirects': '/mine /yours 302',
  'themes/bare/assets/main.css': 'p { color: red }',
});
const get = (path, headers, options) => raw(`${server.url}/club${path}`, headers, options);
const styleIn = (page) => /href="\/club(\/assets\/[^"]+\.css)"/.exec(page)[1];
const eventually = (check) => vi.waitFor(check, { timeout: 10_000 });

test.each([
  ['identity', (bytes) => bytes],
  ['gzip', gunzipSync],
  ['br', brotliDecompressSync],
])('a page in %s is the same from memory as the first time', async (encoding, decode) => {
  const headers = { 'accept-encoding': encoding };
  const first = await get('/', headers);
  expect(decode(first.bytes).toString()).toBe(await site.read('/'));
  expect(first.headers).toMatchObject({
    'cache-control': 'public, max-age=0, s-maxage=60',
    vary: 'Accept-Encoding',
    'x-content-type-options': 'nosniff',
  });
  expect(await get('/?again', headers)).toEqual(first);
  expect(await get('/', headers, { method: 'HEAD' })).toMatchObject({ headers: first.headers, text: '' });
  const unchanged = await get('/', { ...headers, 'if-none-match': first.headers.etag });
  expect(unchanged).toMatchObject({ status: 304, headers: { etag: first.headers.etag }, text: '' });
});

test('pages and files come in ranges, and text files compressed', async () => {
  expect(await get('/', { range: 'bytes=0-8', 'accept-encoding': 'gzip' })).toMatchObject({
    status: 206,
    text: '<!doctype',
  });
  expect(await get('/notes.txt', { range: 'bytes=2-5' })).toMatchObject({ status: 206, text: 'long' });
  for (const [path, whole] of [
    ['/notes.txt', LONG],
    ['/rules.docx', '0123456789'],
  ]) {
    expect((await get(path, { range: 'bytes=9000-' })).status).toBe(416);
    expect(await get(path, { range: 'bytes=-9000' })).toMatchObject({ status: 206, text: whole });
    expect(await get(path, { range: 'lines=9000-' })).toMatchObject({ status: 200, text: whole });
  }
  expect((await get('/notes.txt', { range: 'bytes=2-5', 'if-range': '"other"' })).text).toBe(LONG);
  expect(gunzipSync((await get('/notes.txt', { 'accept-encoding': 'br;q=0, gzip' })).bytes).toString()).toBe(LONG);
  expect((await get(styleIn(await site.read('/')))).headers['cache-control']).toContain('immutable');
});

test("a route's own ETag gets a 304, and connections outlast a proxy's idle minute", async () => {
  expect(await get('/own', { 'if-none-match': 'W/"one"' })).toMatchObject({ status: 304, text: '' });
  expect((await get('/own', { 'if-none-match': '"two"' })).text).toBe('own');
  expect((await server.fetch('/club/')).headers.get('keep-alive')).toBe('timeout=75');
});

test('a mixed page is never kept for the next visitor, and a forged host changes no page', async () => {
  for (const name of ['Ada', 'Bo']) {
    const answer = await get('/mixed/', { cookie: `name=${name}` });
    expect(answer.text).toContain(`Hello ${name}`);
    expect(answer.headers['cache-control']).toContain('private');
  }
  const forged = { host: 'evil.test', 'x-forwarded-host': 'evil.test' };
  for (const path of ['/contact/', '/contact', '/dynamic/']) expect(await get(path, forged)).toEqual(await get(path));
});

test('each request is a line of the log, without its query', async () => {
  await get('/missing?token=secret');
  const line = { message: 'request', method: 'GET', path: '/club/missing', status: 404, ip: '127.0.0.1' };
  await eventually(() => expect(server.log).toContainEqual(expect.objectContaining(line)));
});

test('a static host gets its rules, which the runtime does not serve', async () => {
  expect(await site.read('/_redirects')).toBe('/mine /yours 302\n/club/old/ /club/ 301\n');
  expect(await site.read('/_headers')).toMatch(/^\/club\/assets\/\*\n {2}Cache-Control: .*immutable$/m);
  expect((await get('/_headers')).status).toBe(404);
});

test('an owner who bans their own address lifts the ban from the command line', async () => {
  expect((await site.run('ban', 'add', '127.0.0.0/8', '--reason', 'oops')).code).toBe(0);
  await eventually(async () => expect((await get('/')).status).toBe(403));
  expect((await site.run('ban', 'list')).stdout).toMatch(/127\.0\.0\.0\/8 +never +oops/);
  expect((await site.run('ban', 'remove', '127.0.0.1')).stderr).toContain('is in a banned range');
  await site.run('ban', 'remove', '127.0.0.0/8');
  await eventually(async () => expect((await get('/')).status).toBe(200));
});

test('the app can be mounted at the prefix in another Express server', async () => {
  const app = await openApp({ root: site.root, log() {} });
  const outer = express()
    .get('/own', (_, res) => res.send('mine'))
    .use('/club', app)
    .listen(0, '127.0.0.1');
  onTestFinished(() => new Promise((resolve) => outer.close(resolve)).then(app.close));
  await once(outer, 'listening');
  const origin = `http://127.0.0.1:${outer.address().port}`;
  expect((await raw(`${origin}/own`)).text).toBe('mine');
  expect((await raw(`${origin}/club/mixed/`, { cookie: 'name=Ada' })).text).toContain('Hello Ada');
  expect((await raw(`${origin}/club/`)).text).toBe(await site.read('/'));
});

test('dist/ alone is served without Vite or chokidar, and SIGTERM lets a request finish', async () => {
  const host = await siteWith({
    'refuse.mjs': `export function resolve(name, context, next) {
      if (/^(vite|chokidar)\\b/.test(name)) throw new Error(name + ' was loaded');
      return next(name, context);
    }`,
    'hooks.mjs': "import { register } from 'node:module'; register('./refuse.mjs', import.meta.url);",
  });
  for (const folder of ['config', 'themes']) await host.remove(folder);
  await cp(join(site.root, 'dist'), join(host.root, 'dist'), { recursive: true });
  host.env.NODE_OPTIONS = '--import ./hooks.mjs';
  const alone = await host.serve();
  expect(await alone.text('/club/mixed/')).toContain('Hello walker');
  const slow = alone.text('/club/slow');
  await eventually(() => expect(alone.log.map(({ message }) => message)).toContain('slow'));
  await alone.stop();
  expect(await slow).toBe('done');
  expect(alone.log.at(-1)).toMatchObject({ path: '/club/slow', status: 200 });
});

test('pages of the previous build keep their assets and holes, which leave dist/public', async () => {
  const old = await site.read('/mixed/');
  await site.write('themes/bare/assets/main.css', 'p { color: blue }');
  await site.write('content/mixed.md', '# Mixed\n\n::greeting{word="Hi"}');
  const { stdout } = await site.run('build');
  expect(stdout).toMatch(/to take posts: \/contact\/\n.*to fill live blocks: \/mixed\/\n.*at all: \/dynamic\//);
  await site.write('content/later.md', '# Later');
  await site.build();
  await eventually(async () => expect((await get('/later/')).status).toBe(200));

  expect((await get(styleIn(old))).text).toContain('red');
  await expect(site.read(styleIn(old))).rejects.toThrow();
  const [, id] = /precast:live:(\w+)/.exec(old);
  const holesOf = async (page) => JSON.parse((await get(`/_precast/holes?page=${page}&ids=${id}`)).text).holes;
  expect(await holesOf('/mixed/')).toEqual({ [id]: expect.stringContaining('Hello walker') });
  expect(await holesOf('/')).toEqual({});
});

test('twenty rebuilds under load fail no request, and no page mixes two builds', async () => {
  let rebuilding = true;
  const seen = new Set();
  const visit = async () => {
    while (rebuilding) {
      const page = await server.text('/club/mixed/');
      const builds = new Set(page.match(/Build \d+/g));
      expect(page).toContain('walker');
      expect(builds.size).toBeLessThan(2);
      seen.add([...builds][0]);
      for (const path of ['/', styleIn(page)]) expect((await get(path)).status).toBe(200);
    }
  };
  const rebuild = async () => {
    for (let n = 1; n <= 20; n++) {
      await site.write('content/mixed.md', `# Build ${n}\n\n::greeting{word="Build ${n}"}`);
      await site.build();
    }
    await eventually(() => expect(seen).toContain('Build 20'));
  };
  const rebuilt = rebuild().finally(() => {
    rebuilding = false;
  });
  await Promise.all([rebuilt, visit(), visit()]);
});

test('a build that is refused has neither its pages nor its files served', async () => {
  const file = join(site.root, 'plugins/probe/index.ts');
  const failing = "version: '2.0.0', upgrades: { '2.0.0'() { throw new Error('no'); } },";
  await site.write('plugins/probe/index.ts', (await readFile(file, 'utf8')).replace("version: '1.0.0',", failing));
  await site.write('content/refused.md', '# Refused');
  await site.write('content/refused.txt', 'Refused');
  await site.build();
  await eventually(() => expect(JSON.stringify(server.log)).toContain('the new build is not served'));
  for (const path of ['/refused/', '/refused/index.html', '/refused.txt']) expect((await get(path)).status).toBe(404);
  expect((await get('/mixed/')).text).toContain('walker');
});
