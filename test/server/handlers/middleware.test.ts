import { expect, onTestFinished, test, vi } from 'vitest';
import { fencesOf, filesOf } from '../../docs/fences.ts';
import { nginxPath, startNginx } from '../../support/nginx.ts';
import { plugin, sharedSite } from '../../support/site.ts';

const site = await sharedSite({
  ...filesOf(fencesOf('docs/developers/middleware.md')),
  'config/cache.yaml': 'timeout: 0.2',
  'content/index.md': '# Home',
  'content/archive/old.md': '# Old news',
  'content/archive/minutes.txt': 'Minutes',
  ...plugin(
    'probe',
    `middleware: [(req, res, next) => {
      res.set('x-count', String(++count));
      res.locals.ip = req.ip;
      if (req.path === '/throw') throw new Error('out of order');
      if (req.path === '/refuse') return next({ status: 451 });
      if (req.path === '/alias') req.url = '/locals?from=alias';
      if (req.path !== '/hang') next();
    }],
    routes: (router) => router.get('/locals', (ctx) => [ctx.request.locals.ip, ctx.request.query.from])`,
    'let count = 0;',
  ),
});
const built = await site.run('build');
const server = await site.serve();

async function expectRecipeAt(host) {
  const moved = await host.fetch('/2019/05/first-walk.html');
  expect([moved.status, moved.headers.get('location')]).toEqual([301, '/blog/first-walk/']);
  for (const path of ['/archive/old/', '/archive/old/', '/archive/minutes.txt']) {
    const { status, headers } = await host.fetch(path);
    expect([path, status, headers.get('x-robots-tag')]).toEqual([path, 200, 'noindex']);
  }
  expect((await host.fetch('/')).headers.has('x-robots-tag')).toBe(false);
}

test("the manual's middleware redirects, and sets a header on prebuilt pages and files", () => expectRecipeAt(server));

test('pages are still prebuilt, and the build says that a static host will not do', async () => {
  expect(await site.read('/archive/old/')).toContain('Old news');
  expect(built.stdout).toContain('to run the middleware of: moved, probe');
});

test('it runs for each request but the health check', async () => {
  const countAt = async (path) => (await server.fetch(path)).headers.get('x-count');
  const first = Number(await countAt('/'));
  const later = [await countAt('/'), await countAt('/_precast/health'), await countAt('/missing')];
  expect(later).toEqual([`${first + 1}`, null, `${first + 2}`]);
});

test('it can rewrite, refuse and leave values for the context', async () => {
  expect(await server.text('/alias?from=visitor')).toBe('["127.0.0.1","alias"]');
  expect((await server.fetch('/refuse')).status).toBe(451);
});

test.each([
  ['/throw', 'plugins/probe/index.ts:7  the middleware of plugin "probe" failed: out of order'],
  ['/hang', 'the middleware of plugin "probe" failed: it neither answered nor called next() within 0.2 s'],
])('at %s it fails with a 500, and the log names its plugin', async (path, message) => {
  expect((await server.fetch(path)).status).toBe(500);
  await vi.waitFor(() => expect(server.log.map((line) => line.message).join('\n')).toContain(message), 30_000);
});

test.runIf(nginxPath)('nginx passes prebuilt pages on for as long as the site has middleware', async () => {
  const own = await site.serve();
  const nginx = await startNginx(site, [own.url]);
  onTestFinished(nginx.stop);
  await expectRecipeAt(nginx);

  await own.stop();
  const alone = await nginx.fetch('/archive/old/');
  expect([alone.status, alone.headers.get('x-robots-tag'), alone.headers.get('cache-control')]).toEqual([
    200,
    null,
    'no-store',
  ]);

  await site.write('config/site.yaml', 'theme: bare\nplugins: { moved: false, probe: false }');
  await site.build();
  // Only a page that nginx would have passed on is kept out of caches.
  expect((await nginx.fetch('/archive/old/')).headers.get('cache-control')).toBe('no-cache');
});
