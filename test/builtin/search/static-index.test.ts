import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test, vi } from 'vitest';
import { SearchIndex } from '../../../src/builtin/search/assets/search/_index.ts';
import { Results } from '../../../src/builtin/search/assets/search/_results.ts';
import { sharedSite } from '../../support/site.ts';

vi.mock('precast', () => import('../../../lib/browser.js'));

const SITE = 'theme: bare\nplugins: [accounts]\n';
const page = (front, body = '') => `---\n${front}\n---\n${body}\n`;
const words = fc.sample(fc.stringMatching(/^[q-z]{3,7}$/), { numRuns: 4000, seed: 1 });
const notes = fc.sample(fc.array(fc.nat(words.length - 1), { minLength: 200, maxLength: 300 }), {
  numRuns: 40,
  seed: 2,
});
const textOf = (note) => note.map((at) => words[at]).join(' ');

const site = await sharedSite({
  'config/site.yaml': SITE,
  'config/search.yaml': 'static: true',
  'config/attributes.yaml': 'attributeKeys: { page: { guide: { type: text, indexed: true } } }',
  'themes/bare/templates/blocks/card.eta': '<% if (it.options.title) { %><b>!</b><% } %><%~ it.content %>',
  'themes/bare/templates/blocks/inner.eta': '<% if (it.user) { %><%~ it.content %><% } %>',
  'themes/bare/templates/blocks/aside.eta': '<%~ it.user ? it.content : "" %>',
  'content/a.md': page(
    'title: Walks',
    `Far.\n\n## Up high\n\n${'Far. '.repeat(99)}We saw a glacier near Zürich. 1 < 2`,
  ),
  'content/b.md': page('title: Glacier\nguide: Perren', 'Ice and snow on the Straße.'),
  'content/flag.md': page('title: Flags', 'Use `--max-load` here, and a few more letters.'),
  'content/apart.md': page('title: Apart', 'Load, load to the max, max.'),
  'content/ja.md': page('title: 山', '私は東京都のタワーに行きました。etcdを入れる。'),
  'content/ja2.md': page('title: 旅', '東京から京都へ。'),
  'content/zh.md': page('title: 路', '我们去北京爬长城。'),
  'content/blocks.md': page(
    'title: Blocks',
    ':::tip\nCrampons\n:::\n\n:::card\nHelmet\n:::\n\n:::inner\n## Keycode\n\nNumbat\n:::\n\n:::aside\nDingo\n:::',
  ),
  'content/index.md': '# Home\n\n::search_results{perPage=3}',
  'content/food/index.md': '# Food',
  'content/food/jars/index.md': page('title: Kookaburra\ndraft: true'),
  'content/food/jars/a.md': page('title: Marmalade\ndraft: false'),
  'content/offer.md': page('title: Offer\nexpires: 2999-01-01', 'Bargain'),
  'content/draft.md': page('title: Plans\ndraft: true', 'Kookaburra'),
  'content/closed/_defaults.yaml': 'access: members',
  'content/closed/a.md': page('title: Board', 'Bandicoot'),
  'content/apart2.md': page('title: Alone\nlisted: false', 'Echidna'),
  ...Object.fromEntries(notes.map((note, at) => [`content/notes/${at}.md`, page('title: Note', textOf(note))])),
});
await site.build('--drafts');

const folder = join(site.root, 'dist/public/search-index/all/');
const filesNow = () => readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.json'));
const contentsNow = () => new Map(filesNow().map((name) => [name, readFileSync(folder + name, 'utf8')]));
const fetched = [];
vi.stubGlobal('fetch', async (file) => {
  fetched.push(file);
  return new Response(readFileSync(file));
});
afterAll(() => vi.unstubAllGlobals());

const search = async (query, count = 99) => (await Results.find(new SearchIndex(folder), query)).next(count);
const find = async (query) => (await search(query)).map(({ url }) => url);

test.each([
  ['GLACIER', ['/b/', '/a/#up-high']],
  ['zu\u0308rich', ['/a/#up-high']],
  ['strasse', ['/b/']],
  ['glac snow', ['/b/']],
  ['snow gl', ['/b/']],
  ['glacier crampons', []],
  ['perren', ['/b/']],
  ['max-load', ['/flag/', '/apart/']],
  ['max load', ['/apart/', '/flag/']],
  ['東京都', ['/ja/']],
  ['ﾀﾜｰ', ['/ja/']],
  ['etcd 入れる', ['/ja/']],
  ['北京 长城', ['/zh/']],
  ['城', ['/zh/']],
  ['京東', []],
  ['crampons helmet', ['/blocks/']],
  ...['', '*', '"', '(', '\0', '__proto__', 'constructor', '0'].map((text) => [text, []]),
])('%j finds %j', async (query, found) => {
  expect(await find(query)).toEqual(found);
});

test('a page’s own block of results is prebuilt for the browser', async () => {
  expect(await site.read('/')).toMatch(/<static-search[^>]* data-index="\/search-index\/all\/" data-per-page="3"/);
});

test('an excerpt marks the word, and stays text', async () => {
  const [{ heading, excerpt }] = await search('zurich');
  expect(String(heading)).toBe('Up high');
  expect(String(excerpt)).toMatch(/^…Far\. .* <mark>Zürich<\/mark>\. 1 &lt; 2$/);
});

test('a result names the pages above it, but for drafts', async () => {
  expect((await search('marmalade'))[0].trail).toEqual(['Food']);
});

test('a word finds just the pages that have it or a longer one, whichever files it is in', async () => {
  const index = new SearchIndex(folder);
  for (const word of words.slice(0, 150)) {
    const expected = notes.flatMap((note, at) => (` ${textOf(note)}`.includes(` ${word}`) ? `/notes/${at}/` : []));
    const pages = await Promise.all((await index.rank(word)).map((id) => index.page(id)));
    expect(pages.flatMap(({ url }) => (url.startsWith('/notes/') ? url : [])).sort()).toEqual(expected.sort());
  }
});

test('a query fetches a small part of the index', async () => {
  const sizeOf = (files) => files.reduce((sum, file) => sum + statSync(file).size, 0);
  fetched.length = 0;
  expect(await search(words[notes[0][0]], 3)).not.toEqual([]);
  expect(sizeOf(fetched)).toBeLessThan(sizeOf(filesNow().map((name) => folder + name)) / 5);
});

test('no draft, restricted, unlisted or withheld text is in the index', () => {
  const all = [...contentsNow().values()].join();
  expect(all).toMatch(/crampons/i);
  expect(all).not.toMatch(/kookaburra|bandicoot|echidna|numbat|keycode|dingo|\/closed\//i);
});

test('a page is not found once it has expired', async () => {
  expect(await find('bargain')).toEqual(['/offer/']);
  vi.setSystemTime('3000-01-01');
  expect(await find('bargain').finally(() => vi.useRealTimers())).toEqual([]);
});

test('a build that changes no text does not index again', async () => {
  const area = join(site.root, '.precast/public');
  const recordTimes = () => readdirSync(area).map((id) => statSync(join(area, id, 'record.json')).mtimeMs);
  const before = recordTimes();
  await site.write('themes/bare/templates/layouts/default.eta', '<main><%~ it.content %></main>');
  expect((await site.build('--drafts')).rendered).toBeGreaterThan(40);
  expect(recordTimes()).toEqual(before);
});

test('an edit changes few files, leaves no old text, and gives what a clean build does', async () => {
  const before = contentsNow();
  await site.write('content/zh.md', page('title: 路\naccess: members', '我们去北京爬长城。'));
  await site.write('content/new.md', '# Marmots');
  await site.write('themes/bare/templates/blocks/card.eta', '<% if (it.user) { %><%~ it.content %><% } %>');
  await site.build('--drafts');
  const after = contentsNow();
  expect(await find('marmot')).toEqual(['/new/']);
  expect([...after.values()].join()).not.toMatch(/长城|helmet/i);
  expect([...after].filter(([name, text]) => before.get(name) !== text).length).toBeLessThan(12);
  await site.build('--drafts', '--force');
  expect(contentsNow()).toEqual(after);
});

test('results follow the path of the site’s url', async () => {
  await site.write('config/site.yaml', `${SITE}url: https://example.org/club/`);
  await site.build('--drafts');
  expect(await find('marmot')).toEqual(['/club/new/']);
});
