import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { plugin, sharedSite, siteWith } from '../../support/site.ts';
import { treeOf } from '../../support/tree.ts';
import { newsApi } from './api.ts';

const api = await newsApi();
const SITE = 'theme: bare\nurl: https://example.org/\nplugins: { accounts: true }';
const news = (options = '') =>
  plugin(
    'news',
    `sources: { news: { ${options} async load(ctx, { signal }) {
      if (ctx.config.get('pages')) ctx.pages.count();
      const headers = { authorization: ctx.config.get('token', '') };
      const items = await (await fetch('${api.url}', { signal, headers })).json();
      return items.map?.((item) => (item.date ? { ...item, date: new Date(item.date) } : item)) ?? items;
    } } },`,
  );
const ITEMS = [
  {
    path: '/news/a/',
    title: 'Opening',
    date: '2024-05-01',
    tags: ['huts'],
    mood: 'glad',
    markdown: '**Hi** [b](../b/)',
  },
  { path: 'news/b', html: '<h1>From HTML</h1>\n*plain*' },
  { path: '/news/draft/', draft: true, markdown: 'Unfinished' },
  { path: '/news/board/', access: 'members', markdown: 'Confidential' },
  { path: '/inner/minutes/', markdown: 'Confidential' },
];
const site = await sharedSite({
  ...news(),
  'config/site.yaml': SITE,
  'content/index.md': '::page_list{under="/news"}',
  'content/about.md': '---\naliases: [/old/]\n---\nAbout',
  'content/inner/_defaults.yaml': 'access: members',
  'content/news/_defaults.yaml': 'layout: news',
  'themes/bare/templates/layouts/news.eta': '<%= it.page.title %>|<%= it.page.attributes.mood %>|<%~ it.content %>',
});
beforeEach(() => {
  Object.assign(api, { items: ITEMS, state: 'up', requests: 0 });
});

test('with no earlier result, a source that fails fails the build', async () => {
  api.state = 'down';
  await expect(site.build()).rejects.toThrow(/source "news" of plugin "news" failed: fetch failed \(.+\)/);
});

test('its pages are like those of files', async () => {
  expect((await site.build()).warnings).toEqual([]);
  expect(await site.read('/news/a/')).toContain('Opening|glad|<p><strong>Hi</strong>');
  expect(await site.read('/news/b/')).toMatch(/From HTML\|\|.*\*plain\*/s);
  for (const path of ['/', '/sitemap.xml', '/feed.xml']) expect(await site.read(path)).toContain('/news/a/');
  const files = await treeOf(join(site.root, 'dist/public'));
  expect(Object.keys(files).filter((file) => /draft|board|minutes/.test(file))).toEqual([]);

  const server = await site.serve();
  const statuses = await Promise.all(['/news/board/', '/inner/minutes/'].map((path) => server.fetch(path)));
  expect(statuses.map(({ headers }) => headers.get('location'))).toEqual(
    Array(2).fill(expect.stringContaining('login')),
  );
  await server.stop();
});

test('with no lifetime it is loaded for each build and check, and nothing unchanged is rendered', async () => {
  expect((await site.build()).rendered).toBe(0);
  expect((await site.run('check')).code).toBe(0);
  expect(api.requests).toBe(2);
});

test.each(['down', 'hung'] as const)('while the API is %s, the last result is used with a warning', async (state) => {
  api.state = state;
  await site.write('config/site.yaml', `${SITE}\nhookTimeout: ${state === 'hung' ? 0.1 : 30}`);
  const { warnings } = await site.build('--force');
  await site.write('config/site.yaml', SITE);
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(
      /source "news" of plugin "news" (failed|took more than 0.1 s).*The pages loaded at .* are used/,
    ),
  ]);
  expect(await site.read('/news/a/')).toContain('Opening');
});

describe('bad input', () => {
  test('each item that is no page, or leaves the site, is named', async () => {
    const paths = ['/../up/', '/a/../about/', '/a/%2e%2e/b', 'https://example.com/', '//example.com/', '/a?b', 7];
    api.items = [
      ...paths.map((path) => ({ path })),
      'text',
      { path: '/both/', markdown: 'a', html: 'b' },
      { path: '/day/', date: 'someday' },
      { path: '/moved/', url: '/about/' },
      { path: '/login/' },
      { path: '/twice/' },
      { path: '/twice' },
      { path: '/404/' },
    ];
    const { stderr } = await site.run('check');
    for (const at of paths.keys())
      expect(stderr).toContain(`item ${at + 1} of source "news" of plugin "news" has the path`);
    expect(stderr).toMatch(/item 8 of .* is plain text/);
    expect(stderr).toMatch(/page \/both\/ of .* has both/);
    expect(stderr).toMatch(/page \/day\/ of .* date is an invalid date/);
    expect(stderr).toMatch(/page \/moved\/ of .* has "url"/);
    expect(stderr).toMatch(/page \/login\/ of .* has the URL of a page of plugin "accounts"/);
    expect(stderr).toMatch(/page \/404.* has the URL of the page for a missing address/);
    expect(stderr).toMatch(/page \/twice\/ of .* has the URL of another of its pages/);
  });

  test("a page cannot take another's URL, and its own mistakes name it", async () => {
    api.items = [
      ...['/about/', '/old/', '/sitemap.xml', '/_precast/holes/'].map((path) => ({ path })),
      { path: '/alias/', aliases: ['/'] },
      { path: '/key/', order: 'first' },
      { path: '/block/', markdown: 'Text\n\n::nothing' },
    ];
    const { stderr } = await site.run('build');
    expect(stderr).toMatch(/content\/about.md and page \/about\/ of source "news" of plugin "news" both have the URL/);
    expect(stderr).toMatch(/the alias \/old\/ already leads to page \/old\/ of source "news"/);
    expect(stderr).toMatch(/page \/sitemap.xml\/ of .* and a route of plugin "sitemap"/);
    expect(stderr).toMatch(/page \/_precast\/holes\/ of .* which the server uses/);
    expect(stderr).toMatch(/page \/alias\/ of .* already leads to content\/index.md/);
    expect(stderr).toMatch(/page \/key\/ of .* order: "first" is not a number/);
    expect(stderr).toMatch(/page \/block\/ of source "news" of plugin "news":3 +unknown block "nothing"/);
  });

  test('a result that is no list is an error, and neither it nor those above replace the last good one', async () => {
    api.items = { error: 'busy' };
    await expect(site.build()).rejects.toThrow(/source "news" of plugin "news" returned an object/);
    api.state = 'down';
    await site.build();
    expect(await site.read('/')).toContain('Opening');
  });

  test('a broken link is a warning at its page', async () => {
    api.items = [{ path: '/news/a/', markdown: '![](photo.jpg)' }];
    expect((await site.build()).warnings).toMatchObject([
      { file: expect.stringContaining('page /news/a/'), message: expect.stringContaining('content/news/a/photo.jpg') },
    ]);
  });

  test('a source cannot read the pages', async () => {
    await site.write('config/news.yaml', 'pages: true');
    await expect(site.build()).rejects.toThrow(/reads the site's pages.*generatePages/);
    await site.remove('config/news.yaml');
  });
});

test('dev loads it once, and again when what it read changes', async () => {
  const dev = await site.dev();
  expect(await dev.text('/news/a/')).toContain('<strong>Hi</strong>');
  await site.write('content/about.md', 'Edited');
  await vi.waitFor(async () => expect(await dev.text('/about/')).toContain('Edited'), 20_000);
  expect(api.requests).toBe(1);

  api.items = ITEMS.with(0, { ...ITEMS[0], markdown: 'Newer' } as never);
  await site.write('config/news.yaml', 'token: other');
  await vi.waitFor(async () => expect(await dev.text('/news/a/')).toContain('Newer'), 20_000);
  await dev.stop();
});

test('a result is kept for its lifetime, unless the build is forced or what it read changes', async () => {
  api.items = ITEMS.slice(0, 2);
  const kept = await siteWith({ ...news('lifetime: 3600,'), 'config/news.yaml': 'token: ${secret:NEWS_TOKEN}' });
  kept.env.NEWS_TOKEN = 'hush';
  await kept.build();
  await kept.build();
  expect([api.requests, api.token]).toEqual([1, 'hush']);
  await kept.build('--force');
  await kept.write('config/news.yaml', 'token: other');
  await kept.build();
  expect(api.requests).toBe(3);

  const file = '.precast/sources/news.news.json';
  const saved = JSON.parse(readFileSync(join(kept.root, file), 'utf8'));
  saved.result.at -= 3601_000;
  await kept.write(file, JSON.stringify(saved));
  await kept.build();
  expect(api.requests).toBe(4);
});

test('of 5,000 pages, the one that changes is rendered with its list, and the API may be down', async () => {
  const items = Array.from({ length: 5000 }, (_, n) => ({
    path: `/news/${n}/`,
    title: `N${n}`,
    markdown: `Text ${n}`,
  }));
  api.items = items;
  const large = await siteWith({
    ...news(),
    'content/index.md': '# Home',
    'content/news/index.md': '::page_list{under="/news" limit=5}',
  });
  expect((await large.build()).rendered).toBeGreaterThan(5001);

  api.items = items.with(1, { path: '/news/1/', title: 'Renamed', markdown: 'New text' });
  expect((await large.build()).rendered).toBe(2);
  expect(await large.read('/news/')).toContain('Renamed');

  api.state = 'down';
  expect(await large.build()).toMatchObject({ rendered: 0, removed: 0, warnings: [{}] });
}, 120_000);
