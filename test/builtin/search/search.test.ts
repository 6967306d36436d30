import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { highlight } from '../../../lib/index.js';
import { servedSite } from '../../support/site.ts';

const page = (front, body = '') => `---\n${front}\n---\n${body}\n`;
const days = Array.from({ length: 12 }, (_, day) => [`content/log/${day}.md`, page(`title: Day ${day}`, 'Drizzle.')]);

const { site, server } = await servedSite({
  'config/site.yaml': 'theme: bare\nplugins: { search: true }\n',
  'config/attributes.yaml': `attributeKeys:
  page:
    season: { type: select, options: [summer, winter], searchable: true }
    guide: { type: text, indexed: true }
    note: { type: text }
`,
  'content/index.md': '# Home\n\n::search',
  'content/a.md': page(
    'title: Walks\nseason: summer',
    `${'Far. '.repeat(99)}We saw a glacier near Zürich. 1 < 2 & 100%`,
  ),
  'content/b.md': page('title: Glacier\nseason: winter\nguide: Perren\nnote: Unlisted', 'Ice and snow on the Straße.'),
  'content/ja.md': page('title: 山', '私は東京タワーに行きました。'),
  'content/zh.md': page('title: 路', '我们去北京爬长城。'),
  'content/gone.md': page('title: Gone', 'Quokkaville'),
  'content/hidden.md': page('title: Hidden', 'Wombatshire'),
  'content/draft.md': page('title: Glacier plans\ndraft: true', 'Numbatford'),
  ...Object.fromEntries(days),
});

const resultsIn = (html) => [...html.matchAll(/<h2><a href="([^"]+)"/g)].map(([, url]) => url);
const find = async (q, more = {}) => resultsIn(await server.text(`/search/?${new URLSearchParams({ q, ...more })}`));
const folder = join(site.root, 'dist/server/files');
const indexFile = () => join(folder, readdirSync(folder)[0]);

test('the search box leaves its page static', async () => {
  expect(await site.read('/')).toMatch(/<form[^>]*action="\/search\/"/);
  expect(await site.read('/')).not.toContain('<script');
});

test('a title ranks above text, and the snippet marks the match', async () => {
  expect(await find('GLACIER')).toEqual(['/b/', '/a/']);
  expect(await server.text('/search/?q=zurich')).toMatch(/…Far\. .* <mark>Zürich<\/mark>\. 1 &lt; 2 &amp;/);
  expect(String(highlight('An ant and anthers, 5km', 'an and ant 5', { wordStart: true }))).toBe(
    '<mark>An</mark> <mark>ant</mark> <mark>and</mark> <mark>ant</mark>hers, 5km',
  );
});

test.each([
  ['zu\u0308rich', ['/a/']],
  ['strasse', ['/b/']],
  ['glac snow', ['/b/']],
  ['perren', ['/b/']],
  ['unlisted', []],
  ['東京', ['/ja/']],
  ['ﾀﾜｰ', ['/ja/']],
  ['北京 长城', ['/zh/']],
  ['京東', []],
  ['numbatford', []],
  ['ice AND snow', ['/b/']],
  ['glacier AND zurich', []],
  ['glacier OR drizzle', []],
  ['"glacier', ['/b/', '/a/']],
  ['100%', ['/a/']],
  ...['glac*', '*', '%', '_', "'", '""', 'body:ice', 'NEAR(a b)', '\0'].map((text) => [text, []]),
])('%j finds %j', async (keywords, found) => {
  expect(await find(keywords)).toEqual(found);
  expect(server.log.filter(({ level }) => level === 'error')).toEqual([]);
});

test('searchable attributes filter, with keywords or without', async () => {
  expect(await find('glacier', { season: 'summer' })).toEqual(['/a/']);
  expect(await find('', { season: 'winter' })).toEqual(['/b/']);
  expect(await find('glacier', { season: 'monsoon' })).toEqual([]);
});

test('results come ten a page', async () => {
  expect(await server.text('/search/?q=drizzle')).toContain('href="/search/?q=drizzle&amp;page=2"');
  expect(await find('drizzle', { page: '2' })).toHaveLength(2);
  for (const page of ['-1', 'abc', '1e99']) expect(await find('drizzle', { page })).toHaveLength(10);
});

test('the index follows edits, and keeps no text of a deleted page or a draft', async () => {
  expect(readFileSync(indexFile(), 'latin1')).toContain('quokkaville');
  await site.remove('content/gone.md');
  await site.write('content/hidden.md', page('title: Hidden\ndraft: true', 'Wombatshire'));
  await site.write('content/zh.md', page('title: 路', 'Marmots.'));
  await site.build('--drafts');

  await vi.waitFor(async () => expect(await find('marmot')).toEqual(['/zh/']), 5000);
  for (const word of ['北京', 'quokkaville', 'wombatshire']) expect(await find(word)).toEqual([]);
  expect(readdirSync(folder)).toHaveLength(1);
  expect(readFileSync(indexFile(), 'latin1')).not.toMatch(/okkaville|mbatshire|mbatford/);
});

test('what a block may hide is neither found nor shown, from when its template says so', async () => {
  const template = 'themes/bare/templates/blocks/members.eta';
  await site.write(template, '<%~ it.content %>');
  await site.write('content/hut.md', page('title: Hut', 'Chamois\n\n:::members\nIbexcode\n:::'));
  await site.build('--drafts');
  await vi.waitFor(async () => expect(await find('ibexcode')).toEqual(['/hut/']), 5000);

  await site.write(template, '<% if (it.user) { %><%~ it.content %><% } %>');
  await site.build('--drafts');
  await vi.waitFor(async () => expect(await find('ibexcode')).toEqual([]), 5000);
  expect(await server.text('/search/?q=chamois')).toMatch(/<mark>Chamois<\/mark>(?!.*Ibexcode)/s);
});

test('a checkout with only .precast/ gets its index back without making it again', async () => {
  const before = statSync(indexFile()).mtimeMs;
  await site.remove('dist');
  await site.build('--drafts');
  expect(statSync(indexFile()).mtimeMs).toBe(before);
  expect(resultsIn(await (await site.serve()).text('/search/?q=marmots'))).toEqual(['/zh/']);
});

test('marking a key as indexed reaches pages that did not change', async () => {
  await site.write('config/attributes.yaml', 'attributeKeys: { page: { note: { type: text, indexed: true } } }');
  await site.build();
  await vi.waitFor(async () => expect(await find('unlisted')).toEqual(['/b/']), 5000);
});
