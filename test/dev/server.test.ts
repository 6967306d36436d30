import { existsSync } from 'node:fs';
import { open, rename } from 'node:fs/promises';
import { get } from 'node:http';
import { join } from 'node:path';
import sharp from 'sharp';
import { afterAll, expect, test } from 'vitest';
import { cif } from '../import/concrete/cif.ts';
import { bare, plainSite, plugin, siteWith } from '../support/site.ts';

const keyNamed = (name) =>
  cif(
    `<attributekeys><attributekey handle="level" name="${name}" type="number" category="collection"/></attributekeys>`,
  );

const site = await plainSite({
  ...bare,
  'config/site.yaml': 'theme: bare\nurl: https://example.org/club/\nplugins: { search: true }',
  ...plugin(
    'probe',
    `blocks: {
       fragile: { fallback: 'Later', cache: { output: false }, load() { throw new Error('no snow'); } },
       motto: { load: (ctx) => ctx.readFile('motto.txt') },
     },
     cif: ['install.xml'],`,
  ),
  'plugins/probe/templates/blocks/fragile.eta': '',
  'plugins/probe/templates/blocks/motto.eta': '<%= it.model %>',
  'themes/bare/templates/layouts/live.eta': '<%= it.request.ip %>\n<%= it.block("absent") %>',
  'themes/bare/templates/layouts/torn.eta': '<%= it.request.ip %>\n\n<%= it.page.no.such %>',
  'plugins/probe/install.xml': keyNamed('Level'),
  'content/level.md': '---\nlevel: 3\n---\n::attribute{key="level"}',
  'motto.txt': 'Upwards',
  'content/index.md': '::motto\n\n::page_list{under="/blog"}',
  'content/blog/a.md':
    '---\ntitle: Alpha\ndate: 2024-03-05\naliases: /old/\n---\n```js\nlet a;\n```\n![A ridge](a.png)',
  'content/blog/a.png': await sharp({ create: { width: 900, height: 600, channels: 3, background: 'red' } })
    .png()
    .toBuffer(),
  'content/again.md': '::include{page="/snippet"}',
  'content/snippet.md': '```js\nlet b;\n```',
  'content/draft.md': '---\ndraft: true\n---\nNot yet',
  'content/contact.md': '::form{handle="contact"}',
  'content/_forms/contact.yaml': 'fields: { name: { type: text, required: true } }',
  'content/fragile.md': '::fragile',
  'content/live.md': '---\nlayout: live\n---',
  'content/torn.md': '---\nlayout: torn\n---',
});
afterAll(() => site.close());
const server = await site.dev();
const page = (path) => server.text(`/club${path}`);
const soon = (path) => expect.poll(() => page(path), { timeout: 20_000 });

test('drafts show, and dist/ is left alone', async () => {
  expect(await page('/draft/')).toContain('Not yet');
  expect(existsSync(join(site.root, 'dist'))).toBe(false);
});

test('images, highlighting, aliases, feeds and search need no build', async () => {
  const html = await page('/blog/a/');
  expect(html).toContain('shiki');
  expect(await page('/again/')).toContain('shiki');
  const variant = await server.fetch(/srcset="(\S+)/.exec(html)[1]);
  expect(variant.headers.get('content-type')).toBe('image/webp');
  expect((await server.fetch('/club/old/')).headers.get('location')).toBe('/club/blog/a/');
  expect(await page('/feed.xml')).toContain('Alpha');
  expect(await page('/search/?q=alpha')).toContain('/club/blog/a/');
});

test('a form is stored', async () => {
  const body = new URLSearchParams({ name: 'Heidi' });
  expect((await server.fetch('/club/contact/', { method: 'POST', body })).status).toBe(303);
  expect((await site.run('entries', 'export', 'contact')).stdout).toContain('Heidi');
});

test.each([
  ['/fragile/', /Later.*plugins\/probe\/index.ts:5.*no snow/s],
  ['/live/', /layouts\/live.eta:2.*unknown block/s],
  ['/torn/', /layouts\/torn.eta:3.*&lt;%= it.page.no.such/s],
])('what a visitor to %s would not be told shows', async (path, shown) => {
  expect(await page(path)).toMatch(shown);
  expect(await page('/')).not.toContain('role="alert"');
});

test('pages come, move and go', async () => {
  await site.write('content/blog/2024/05/b.md', '# Beta');
  await soon('/').toContain('/blog/2024/05/b/');
  await rename(join(site.root, 'content/blog/2024'), join(site.root, 'content/blog/2025'));
  await soon('/').toContain('/blog/2025/05/b/');
  await site.write('content/blog/2025/05/b.md', '# Gamma');
  await soon('/').toContain('Gamma');
  await soon('/search/?q=gamma').toContain('/blog/2025/05/b/');
  await site.remove('content/blog/2025');
  await soon('/').not.toContain('Gamma');
  expect((await server.fetch('/club/blog/2025/05/b/')).status).toBe(404);
});

test('a save in two writes leaves the whole page', async () => {
  const file = await open(join(site.root, 'content/halves.md'), 'w');
  await file.write('---\ntitle: Halves\n');
  await soon('/').toContain('never closed');
  await file.write('---\nWhole');
  await file.close();
  await soon('/halves/').toContain('Whole');
  expect(await page('/')).not.toContain('never closed');
});

test('a file that a block read counts, wherever it is', async () => {
  expect(await page('/')).toContain('Upwards');
  await site.write('motto.txt', 'Onwards');
  await soon('/').toContain('Onwards');
});

test("an edit to a plugin's CIF file shows", async () => {
  await site.write('plugins/probe/install.xml', keyNamed('Grade'));
  await soon('/level/').toContain('Grade');
});

test('only the names of this machine are answered', async () => {
  const status = (host) =>
    new Promise((resolve) =>
      get(`${server.url}/club/`, { headers: { host } }, (res) => resolve(res.resume().statusCode)),
    );
  expect([await status('localhost:3000'), await status('elsewhere.example')]).toEqual([200, 403]);
});

test('a site that is broken at the start recovers, and can be built meanwhile', async () => {
  const broken = await siteWith({ 'config/site.yaml': 'theme: bare\ntitle: [a', 'content/index.md': 'Home at last' });
  const dev = await broken.dev();
  const answer = await dev.fetch('/');
  expect([answer.status, await answer.text()]).toEqual([500, expect.stringContaining('config/site.yaml:2')]);
  await broken.write('config/site.yaml', 'theme: bare');
  await expect.poll(() => dev.text('/'), { timeout: 20_000 }).toContain('Home at last');
  await broken.build();
  expect(await broken.read('/')).not.toContain('precast-dev');
  expect(await dev.text('/')).toContain('Home at last');
});
