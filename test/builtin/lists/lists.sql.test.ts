import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { chromiumPath, openTab } from '../../support/browser.ts';
import { plugin, servedSite, siteWith } from '../../support/site.ts';

const root = join(import.meta.dirname, '../../..');
const peaks = readdirSync(join(root, 'plugins/peaks'), { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) => join(entry.parentPath, entry.name))
  .map((path) => [relative(root, path), readFileSync(path)]);

const MEMBER = `slug: name
fields:
  name: { type: text }
  town: { type: text, searchable: true }
  bio: { type: textarea }
  email: { type: email, indexed: true, searchable: true }
  listed: { type: boolean }
`;

const { site, server } = await servedSite({
  ...Object.fromEntries(peaks),
  'content/_forms/member.yaml': MEMBER,
  'content/members.md':
    '::entry_list{entity="member" columns="name, town" details="bio" where="listed = true" sort="name"}',
  'content/live.md': '---\ncache: false\n---\n::entry_list{entity="member" details="town"}',
  'content/names.md': '::entry_list{entity="member" remember=true}',
  ...plugin(
    'walks',
    `commands: { seed: { description: 'Seed', async run(ctx) {
      const members = [['Zoë <b>', 'Bern', true], ['Ann 100%', 'Thun', true], ['Bob', 'Bern', false]];
      for (const [name, town, listed] of members)
        await ctx.entries('member').create({ name, town, listed, bio: 'Walks a lot', email: 'secret@example.org' });
      await ctx.db.schema.createTable('huts').addColumn('id', 'integer').addColumn('name', 'text').execute();
      await ctx.db.schema.createTable('walks').addColumn('id', 'integer').addColumn('hut', 'integer').addColumn('km', 'integer').execute();
      await ctx.db.insertInto('huts').values([{ id: 1, name: 'Über_hütte' }, { id: 2, name: 'Cabane' }]).execute();
      await ctx.db.insertInto('walks').values([{ id: 1, hut: 1, km: null }, { id: 2, hut: 2, km: 9 }, { id: 3, hut: 1, km: 14 }]).execute();
    } } },
    routes(router) {
      const walks = ({ db }) => sqlQuery(db,
        db.selectFrom('walks').innerJoin('huts', 'huts.id', 'walks.hut').select(['walks.id', 'km', 'huts.name as hut']),
        { keywords: ['hut'] });
      router.get('/walks', async (ctx) => ctx.render('lists/list', await listView(ctx, walks(ctx), {
        columns: { id: {}, hut: {}, km: {}, pick: { format: ({ id }) => html\`<input type="checkbox" value="\${id}">\` } },
        perPage: 2, sizes: [3],
      })));
      router.get('/ids', async (ctx) =>
        (await walks(ctx).where(...JSON.parse(ctx.request.query.test)).paginate(5)).items.map(({ id }) => id));
      router.get('/pages', async (ctx) => ctx.render('lists/list', await listView(ctx, ctx.pages, { columns: { title: {} } })));
    }`,
    "import { html, listView, sqlQuery } from 'precast';",
  ),
});
await site.run('seed');

const firstCells = async (path, init) =>
  [...(await server.text(path, init)).matchAll(/<tr[^>]*>\s*<td>(.*?)<\/td>/g)].map(([, cell]) =>
    cell.replace(/<.*?>/g, ''),
  );

test.runIf(chromiumPath)('peaks above 4,000 m are paged, sorted and searched with no JavaScript', async () => {
  const tab = await openTab({ javaScriptEnabled: false });
  const names = () => tab.locator('tbody td:first-child').allTextContents();
  const follow = (role, name) => tab.getByRole(role, { name, exact: true }).click();
  await tab.goto(`${server.url}/peaks/`);
  expect(await names()).toEqual(['Mont Blanc', 'Dufourspitze', 'Dom', 'Weisshorn', 'Matterhorn']);
  expect(await tab.locator('.list-count').textContent()).toBe('1–5 of 12');

  await follow('link', 'Peak');
  await tab.getByLabel('Keywords').fill('horn');
  await follow('button', 'Search');
  await tab.waitForURL(/q=horn/);
  expect(await names()).toEqual(['Allalinhorn', 'Breithorn', 'Finsteraarhorn', 'Lagginhorn', 'Matterhorn']);
  expect(await tab.locator('mark').count()).toBe(5);
  await tab.locator('[rel=next]').first().click();
  await tab.waitForURL(/page=2/);
  expect(await names()).toEqual(['Weisshorn']);

  await follow('link', 'Weisshorn');
  await tab.waitForURL('**/peaks/weisshorn/');
  expect(await tab.title()).toBe('Weisshorn');
});

test('a searched list can be shared by caches, and shows a new entry at once', async () => {
  const path = '/peaks/?height[from]=4600&height[to]=4700';
  expect((await server.fetch(path)).headers.get('cache-control') ?? '').not.toContain('private');
  expect(await firstCells(path)).toEqual(['Dufourspitze']);
  await server.fetch('/peaks/add/', { method: 'POST', body: new URLSearchParams({ name: 'Nordend', height: '4609' }) });
  expect(await firstCells(path)).toEqual(['Dufourspitze', 'Nordend']);
});

test.each(['sort=nope', 'sort=pick', 'sort=;drop', 'page=-1', 'page=abc', 'page=1e99', 'size=1000', 'q=%00', 'q[]=x'])(
  '?%s gives the first page',
  async (query) => {
    expect(await firstCells(`/walks?${query}`)).toEqual(['1', '2']);
    expect((await firstCells(`/peaks/?${query}`))[0]).toBe('Mont Blanc');
  },
);

test('a list over a join sorts, searches and pages in SQL', async () => {
  expect(await firstCells('/walks?sort=-km&size=3')).toEqual(['3', '2', '1']);
  expect(await firstCells('/walks?sort=km&page=99')).toEqual(['1']);
  expect(await firstCells('/walks?q=%C3%BCber_')).toEqual(['1', '3']);
  for (const text of ['%25', 'c_bane', '*', "'"]) expect(await firstCells(`/walks?q=${text}`)).toEqual([]);
});

test.each([
  [['km', '>', 9], [3]],
  [
    ['km', '!=', 9],
    [1, 3],
  ],
  [['km', null], [1]],
  [
    ['id', 'in', [1, 3]],
    [1, 3],
  ],
  [
    ['id', 'not in', []],
    [1, 2, 3],
  ],
  [['hut', 'contains', 'ABA'], [2]],
  [['km', { from: 1 }], []],
])('sqlQuery.where(...%j)', async (where, ids) => {
  expect(JSON.parse(await server.text(`/ids?test=${encodeURIComponent(JSON.stringify(where))}`))).toEqual(ids);
});

test('the same view lists pages', async () => {
  expect(await firstCells('/pages?sort=-title&q=e')).toEqual(['Peaks', 'names', 'members', 'live']);
  expect(await firstCells('/pages?q=members')).toEqual(['members']);
});

test('entry_list shows, searches and sorts only what the page names', async () => {
  expect(await firstCells('/members/')).toEqual(['Ann 100%', 'Zoë &lt;b&gt;']);
  expect(await firstCells('/members/?town=Bern')).toEqual(['Zoë &lt;b&gt;']);
  expect(await firstCells('/members/?q=%25')).toEqual(['Ann 100%']);
  expect(await firstCells('/members/?q=secret')).toEqual([]);
  expect(await firstCells('/members/?email=nobody&sort=-email')).toHaveLength(2);
  expect(await server.text('/names/')).not.toMatch(/secret|Bern/);
});

test('a listed entry has a page below the list, and no other does', async () => {
  const [, url] = /<td><a href="([^"]+)"/.exec(await server.text('/members/'));
  const html = await server.text(url);
  expect(url).toBe('/members/ann-100/');
  expect(html).toMatch(/<title>Ann 100%<\/title>.*Walks a lot/s);
  expect(html).not.toContain('secret');
  expect(await server.text('/live/bob/')).toContain('Bern');
  expect((await server.fetch('/members/ann-100')).headers.get('location')).toBe(url);
  for (const path of ['/members/bob/', '/members/nobody/', '/members/%00/', '/names/ann-100/'])
    expect((await server.fetch(path)).status, path).toBe(404);
});

test('a list remembers its state for one visitor, until it is reset', async () => {
  const cookieOf = async (path) => (await server.fetch(path)).headers.get('set-cookie').split(';')[0];
  const headers = { cookie: await cookieOf('/names/?q=bob') };
  expect(await firstCells('/names/', { headers })).toEqual(['Bob']);
  expect(await firstCells('/names/')).toHaveLength(3);
  expect(await server.text('/names/', { headers })).toContain('href="/names/?reset=1"');
  expect(await cookieOf('/names/?reset=1')).toMatch(/=$/);
});

test('mistakes in an entry_list fail the build at their lines', async () => {
  const options = ['columns="nmae"', 'sort="-twon"', 'where="listed"', 'sizes="all"', 'where="listed != perhaps"'];
  const broken = await siteWith({
    'content/_forms/member.yaml': MEMBER,
    'content/index.md': options.map((option) => `::entry_list{entity="member" ${option}}\n`).join(''),
  });
  const { stderr } = await broken.run('build');
  for (const [index, word] of ['nmae', 'twon', 'where', 'sizes', 'listed'].entries())
    expect(stderr).toMatch(RegExp(`index.md:${index + 1} .*${word}`));
});
