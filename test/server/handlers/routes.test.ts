import { get } from 'node:http';
import { expect, test, vi } from 'vitest';
import { plugin, servedSite } from '../../support/site.ts';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];
const { site, server } = await servedSite({
  'content/index.md': '# Home',
  'content/new.md': '# New',
  'content/notes.txt': 'Notes',
  'dist/private.txt': 'PRIVATE',
  'private.txt': 'PRIVATE',
  'themes/print/templates/layouts/default.eta': '<main class="print"><%= it.page.title %>: <%~ it.content %></main>',
  'plugins/api/templates/card.eta': 'Card <%= it.model.n %>',
  'plugins/api/assets/card.css': '.card { color: red }',
  'plugins/api/huts.ts': `import { defineRoutes } from 'precast';
    export default defineRoutes((router) => router.get('/:id', (ctx) => ctx.request.locals.trail + ctx.params.id, { name: 'hut' }));`,
  ...plugin(
    'api',
    `entities: { hut: { fields: { name: { type: 'text' } } } },
    routes(router) {
      for (const method of ${JSON.stringify(METHODS)}) router[method.toLowerCase()]('/each', () => method);
      router.all('/any', (ctx) => ctx.request.method);
      router.group({ prefix: '/v1', where: { id: /\\d+/ }, middleware: [mark('a')] }, (v1) => {
        v1.group({ prefix: '/huts', middleware: [mark('b')] }, huts);
      });
      router.get('/guarded', () => 'in', { middleware: [(req, res) => res.status(401).send('out')] });
      router.get('/link', (ctx) => ctx.url('hut', { id: 7, q: 'a b' }));
      router.get('/files/*path', (ctx) => ctx.params.path);
      router.get('/text', () => '<b>');
      router.get('/json', () => ({ a: 1 }));
      router.head('/json', (ctx) => ctx.text('', { status: 204 }));
      router.get('/made/:constructor', (ctx) => ctx.params);
      router.get('/nothing', () => {});
      router.get('/away', (ctx) => ctx.redirect('/text', { status: 301 }));
      router.get('/response', () => new Response('tea', { status: 418, headers: { 'x-pot': 'yes' } }));
      router.get('/themed', (ctx) => ctx.render('card', { n: 1 }, { theme: 'print', title: 'Print' }));
      router.get('/dialog', (ctx) => ctx.render('card', { n: 2 }, { layout: false }));
      router.get('/errors', (ctx) => ctx.errors(['No', { field: 'a', message: 'Bad' }], { status: 409 }));
      router.post('/huts', async (ctx) => ctx.item(await ctx.entries('hut').create(ctx.request.body), show, { status: 201 }));
      router.get('/huts', async (ctx) => ctx.collection(await ctx.entries('hut').paginate(2, ctx.request.query.page), show));
      router.get('/pages.json', (ctx) => ctx.pages.all().map(({ path }) => path), { prebuild: true });
      router.post('/notes.txt', () => 'noted');
      router.get('/fail', () => { throw new Error('password hunter2'); });
    }`,
    `import huts from './huts.ts';
    const mark = (name) => (req, res, next) => { res.locals.trail = (res.locals.trail ?? '') + name; next(); };
    const show = ({ name }) => ({ label: name });`,
  ),
});
const status = async (path, method) => (await server.fetch(path, { method })).status;
const json = async (path, init) => (await server.fetch(path, init)).json();

test.each(METHODS)('%s reaches its own route, and one for all methods', async (method) => {
  expect(await server.text('/each', { method })).toBe(method);
  expect(await server.text('/any', { method })).toBe(method);
});

test('HEAD is answered as GET, and the wrong method is 405', async () => {
  expect(await status('/text', 'HEAD')).toBe(200);
  const refused = await server.fetch('/huts', { method: 'PUT' });
  expect([refused.status, refused.headers.get('allow')]).toEqual([405, 'POST, GET, HEAD']);
  expect(await status('/', 'POST')).toBe(405);
});

test('nested groups share prefix, middleware and requirements', async () => {
  expect(await server.text('/v1/huts/7')).toBe('ab7');
  expect(await status('/v1/huts/7x')).toBe(404);
  expect(await status('/guarded')).toBe(401);
});

test('a name gives a URL, and a parameter is decoded', async () => {
  expect(await server.text('/link')).toBe('/v1/huts/7?q=a+b');
  expect(await server.text('/files/a/b%20c')).toBe('a/b c');
});

test.each([
  ['/text', 200, 'content-type', 'text/plain; charset=utf-8', '<b>'],
  ['/json', 200, 'content-type', 'application/json; charset=utf-8', '{"a":1}'],
  ['/away', 301, 'location', '/text', ''],
  ['/response', 418, 'x-pot', 'yes', 'tea'],
  [
    '/errors',
    409,
    'content-type',
    'application/json; charset=utf-8',
    '{"errors":[{"message":"No"},{"field":"a","message":"Bad"}]}',
  ],
])('%s answers %i', async (path, code, header, value, body) => {
  const response = await server.fetch(path);
  expect([response.status, response.headers.get(header), await response.text()]).toEqual([code, value, body]);
});

test('a route for HEAD wins over the GET route declared before it', async () => {
  expect(await status('/json', 'HEAD')).toBe(204);
});

test('a parameter can have the name of a member of every object', async () => {
  expect(await server.text('/made/1')).toBe('{"constructor":"1"}');
});

test('nothing is 404', async () => expect(await status('/nothing')).toBe(404));

test('a view is shown in a chosen theme, or bare with its assets', async () => {
  expect(await server.text('/themed')).toContain('<main class="print">Print: Card 1</main>');
  const dialog = await server.text('/dialog');
  expect(dialog).toMatch(/^<link [^>]+>\s*Card 2$/);
  expect(await server.text(/href="([^"]+)"/.exec(dialog)[1])).toContain('.card');
});

test('items and paginated collections share a transformer', async () => {
  for (const name of ['A', 'B', 'C']) {
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify({ name }) };
    expect(await json('/huts', init)).toEqual({ data: { label: name } });
  }
  expect(await json('/huts?page=2')).toEqual({
    data: [{ label: 'C' }],
    meta: { page: 2, perPage: 2, pageCount: 2, total: 3 },
    links: { previous: '/huts?page=1', next: null },
  });
});

test('routes are not pages, and are prebuilt only when they ask', async () => {
  expect(JSON.parse(await site.read('/pages.json'))).toEqual(['/', '/new/']);
  expect(await json('/pages.json')).toEqual(['/', '/new/']);
  await expect(site.read('/json')).rejects.toThrow('ENOENT');
});

test('a file and a route share a URL by their methods', async () => {
  expect(await server.text('/notes.txt')).toBe('Notes');
  expect(await server.text('/notes.txt', { method: 'POST' })).toBe('noted');
});

test('an error shows nothing to the visitor and everything in the log', async () => {
  const response = await server.fetch('/fail');
  expect(response.status).toBe(500);
  expect(await response.text()).not.toMatch(/hunter2|index\.ts|\.mjs/);
  const line = {
    message: 'GET /fail failed: password hunter2',
    file: 'plugins/api/index.ts',
    line: expect.any(Number),
  };
  await vi.waitFor(() => expect(server.log).toContainEqual(expect.objectContaining(line)));
});

test.each([
  '/../private.txt',
  '/../../private.txt',
  '/%2e%2e/server/site.json',
  '/..%2f..%2fprivate.txt',
  '/..%5c..%5cprivate.txt',
  '/assets/../../../private.txt',
  '/notes.txt%00',
  '/notes.txt/more',
  '/%c0%ae%c0%ae/private.txt',
  `/${'a'.repeat(5000)}`,
])('request path %# stays inside dist/public', async (path) => {
  // `fetch` would resolve the dots before sending them.
  const response = await new Promise((resolve, reject) => get(server.url, { path }, resolve).on('error', reject));
  response.resume();
  expect([400, 404]).toContain(response.statusCode);
});
