import { expect, onTestFinished, test } from 'vitest';
import { nginxPath, startNginx } from '../support/nginx.ts';
import { plugin, siteWith } from '../support/site.ts';
import { movableClock, serving, soon } from './running.ts';

const iso = (time) => new Date(time).toISOString();
/** Further off than the longest timer. */
const TIME = Date.now() + 40 * 86_400_000;

const files = {
  'config/site.yaml': 'theme: bare\nurl: https://example.org/\nplugins: { search: true }\n',
  'config/cache.yaml': 'lifetime: 3600\n',
  'content/index.md': '# Home',
  'content/blog/index.md': '# Blog\n\n::page_list{under="/blog"}',
  'content/blog/old.md': '---\ntitle: Evergreen\ndate: 2020-01-01\n---\nA bargain for ever.',
  'content/blog/offer.md': `---\ntitle: Offer\ndate: 2020-01-02\naliases: /sale/\nexpires: ${iso(TIME)}\n---\nA bargain.`,
  'content/blog/monday.md': `---\ntitle: Monday\ndate: ${iso(TIME)}\n---\nA new bargain.`,
};

const ageIn = (response) => Number(/s-maxage=(\d+)/.exec(response.headers.get('cache-control'))[1]);

test('with only dist/, a page goes at its time, also from search and behind nginx, and no cache keeps it', async () => {
  const site = await siteWith({
    ...files,
    ...plugin(
      'greedy',
      `pageTypes: { greedy: { actions: { view: (ctx) => ctx.json({}, { headers: { 'cache-control': 'max-age=9000, stale-if-error=60' } }) } } }`,
    ),
    'content/greedy.md': `---\ntype: greedy\nexpires: ${iso(TIME + 1000_000)}\n---`,
  });
  const clock = await movableClock(site);
  expect((await site.build()).nextBuildAt).toBe(iso(TIME));
  await site.remove('content');
  const server = await serving(site, [], clock.env);
  const nginx = nginxPath ? await startNginx(site, [server.url]) : undefined;
  onTestFinished(() => nginx?.stop());
  const front = nginx ?? server;
  const found = async () => new Set((await (await front.fetch('/search/?q=bargain')).text()).match(/\/blog\/\w+/g));

  expect(ageIn(await front.fetch('/blog/offer/'))).toBe(3600);
  await clock.moveTo(TIME - 100_000);
  expect(await found()).toEqual(new Set(['/blog/old', '/blog/offer']));
  for (const path of ['/blog/offer/', '/blog/offer/index.html'])
    expect(ageIn(await front.fetch(path))).toBeLessThan(101);
  expect(ageIn(await front.fetch('/blog/old/'))).toBe(3600);
  expect((await front.fetch('/greedy/')).headers.get('cache-control')).toMatch(/^max-age=1[01]\d\d$/);

  await clock.moveTo(TIME + 5);
  for (const path of ['/blog/offer/', '/blog/offer', '/blog/offer/index.html', '/sale/', '/sale/index.html'])
    expect([path, (await front.fetch(path)).status]).toEqual([path, 404]);
  expect(await found()).toEqual(new Set(['/blog/old']));
  const asked = () => server.log.filter(({ message }) => message.startsWith('a build is due'));
  await soon(asked).toMatchObject([{ level: 'warn', expired: ['/blog/offer/'], dueAt: iso(TIME) }]);

  await server.stop();
  if (!nginx) return;
  for (const path of ['/blog/offer/', '/blog/offer']) expect((await nginx.fetch(path)).status).toBe(503);
  expect((await nginx.fetch('/blog/old/')).status).toBe(200);
});

test('serve --watch has a page appear and another go at their time, with lists, feed, sitemap and search', async () => {
  const site = await siteWith(files);
  const clock = await movableClock(site);
  const server = await serving(site, ['--watch'], clock.env);
  const places = ['/blog/', '/feed.xml', '/sitemap.xml', '/search/?q=bargain'];
  const shownAt = async (path) => [...new Set((await server.text(path)).match(/(?<=\/blog\/)(offer|monday)/g))];
  const shown = () => Promise.all(places.map(shownAt));

  expect(await shown()).toEqual(places.map(() => ['offer']));
  await clock.moveTo(TIME - 300);
  await soon(shown).toEqual(places.map(() => ['monday']));
  expect((await server.fetch('/blog/monday/')).status).toBe(200);
  expect((await server.fetch('/blog/offer/')).status).toBe(404);
  expect(server.log.filter(({ level }) => level === 'error')).toEqual([]);
});
