import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { servedSite } from '../support/site.ts';
import { typeErrors } from '../support/types.ts';

// The example names this function without showing it.
const peaks = `${readFileSync(new URL('peaks-example.txt', import.meta.url), 'utf8')}
async function fetchForecast() { return { sky: 'clear' }; }
`;

const { site, server } = await servedSite({
  'config/site.yaml': `title: Ridgeline Hiking Club
url: https://example.org/club/   # a path here prefixes every link
timezone: Europe/Zurich          # for dates without a zone; UTC by default
theme: default
plugins:                         # built-in handles, site folders or npm packages
  sitemap: false
  precast-plugin-shop: true
`,
  'node_modules/precast-plugin-shop/package.json':
    '{ "name": "precast-plugin-shop", "type": "module", "main": "a.js" }',
  'node_modules/precast-plugin-shop/a.js': `export default { handle: 'shop', version: '1.0.0', blocks: { note: { options: { title: { type: 'text' } } } } };`,
  'node_modules/precast-plugin-shop/templates/blocks/note.eta':
    '<aside title="<%= it.model.title %>"><%~ it.content %></aside>',
  'plugins/peaks/index.ts': peaks,
  'plugins/peaks/templates/blocks/latest.eta': '<% for (const page of it.model) { %>[<%= page.url %>]<% } %>',
  'plugins/peaks/templates/blocks/greeting.eta': 'Hello <%= it.model.name %>',
  'plugins/peaks/templates/blocks/forecast.eta': 'Sky: <%= it.model.sky %>',
  'plugins/peaks/templates/pages/peaks.eta': `<% for (const peak of it.model.peaks) { %>[<%= peak.name %> <%= it.url('peak', { id: peak.id }) %>]<% } %>`,
  'plugins/peaks/templates/pages/peaks/climbed.eta': 'Climbed <%= it.model.year %>-<%= it.model.month %>.',
  'content/_forms/contact.yaml': `name: Contact
fields:
  name: { type: text, required: true }
  email: { type: email, required: true }
  message: { type: textarea }
  photo: { type: image_file }
notify: hello@example.org   # optional
`,
  'content/index.md': `::page_list{under="/blog" sort="-date" limit=5}

:::note{title="Check the weather"}
Markdown, and other blocks, inside.
:::

::form{handle="contact"}
`,
  'content/live.md': '::latest\n\n::greeting\n\n::forecast',
  ...Object.fromEntries(
    [1, 2, 3, 4].map((n) => [
      `content/blog/${n}.md`,
      `---\ntitle: Tour ${n}\ndate: 2020-01-0${n}\ndifficulty: ${n}\n---`,
    ]),
  ),
});
const post = (path, fields) => server.fetch(path, { method: 'POST', body: new URLSearchParams(fields) });

test('the directives are baked into the page', async () => {
  const html = await site.read('/');
  expect(html).toMatch(/Tour 4.*Tour 3.*Tour 2.*Tour 1/s);
  expect(html).toContain('<aside title="Check the weather"><p>Markdown, and other blocks, inside.</p>');
  expect(html).toContain('action="/club/"');
});

test('the blocks are baked or live by what they read', async () => {
  const baked = await site.read('/live/');
  expect(baked).toContain('[/club/blog/4/][/club/blog/3/][/club/blog/2/]');
  expect(baked).toContain('Sky: clear');
  expect(baked).not.toContain('Hello');
  expect(await server.text('/club/live/')).toContain('Hello walker');
  expect(await server.text('/club/live/', { headers: { cookie: 'name=Ada' } })).toContain('Hello Ada');
});

test('a peak is added, announced, listed and served as JSON', async () => {
  const added = await post('/club/peaks/add', { name: 'Dom', height: '4545' });
  expect([added.status, added.headers.get('location')]).toEqual([303, '/club/peaks/']);
  await post('/club/peaks/add', { name: 'Eiger', height: '3967' });
  expect((await post('/club/peaks/add', { height: '1' })).status).toBe(422);

  const list = await server.text('/club/peaks/');
  expect(list).toContain('[Dom /club/api/peaks/1]');
  expect(list).not.toContain('Eiger');
  expect(await (await server.fetch('/club/api/peaks/1')).json()).toMatchObject({ name: 'Dom', height: 4545 });
  expect((await server.fetch('/club/api/peaks/9')).status).toBe(404);
  expect(await server.text('/club/peaks/climbed/2024')).toContain('Climbed 2024-.');
  await vi.waitFor(() => expect(server.log).toContainEqual(expect.objectContaining({ message: 'new peak' })));
});

test('everything is below the path of the site', async () => {
  const location = async (path) => (await server.fetch(path)).headers.get('location');
  expect(await location('/')).toBe('/club/');
  expect(await location('/club')).toBe('/club/');
  expect(await location('/club/live?a=1')).toBe('/club/live/?a=1');
  expect((await server.fetch('/live/')).status).toBe(404);
  for (const path of ['/_precast/health', '/club/_precast/health']) expect(await server.text(path)).toBe('ok\n');

  const sent = await post('/club/', { name: 'Ada', email: 'ada@example.org' });
  expect(await server.text(sent.headers.get('location'))).toContain('<a href="/club/">Back to');
});

test('"routes" lists each URL with its owner', async () => {
  const { stdout } = await site.run('routes');
  expect(stdout).toMatch(/^GET +\/club\/live\/ +mixed +content\/live\.md$/m);
  expect(stdout).toMatch(/^POST +\/club\/peaks\/add\/ +dynamic +plugin "peaks", action add$/m);
  expect(stdout).toMatch(/^GET +\/club\/api\/peaks\/:id +dynamic +plugin "peaks", route peak$/m);
});

test('the attribute type checks front matter', async () => {
  await site.write('content/blog/eiger.md', '---\ntitle: Eiger\ndifficulty: 7\n---');
  expect((await site.run('check')).stderr).toMatch(
    /content\/blog\/eiger\.md:3 +difficulty: 7 must be 5 or less.*"peaks"/,
  );
});

test('the plugin type-checks, with its options inferred and a misspelt key refused', async () => {
  const output = await typeErrors({
    'as-written.ts': peaks,
    'limit.ts': peaks.replace('.limit(limit)', '.under(limit)'),
    'misspelt.ts': peaks.replace('singlePages:', 'singlPages:'),
    'misspelt-in-block.ts': peaks.replace('{ cache:', '{ cach:'),
  });
  expect(output).not.toContain('as-written.ts');
  expect(output).toMatch(/^limit\.ts.*'number' is not assignable to parameter of type 'string'/m);
  expect(output).toMatch(/^misspelt\.ts.*'singlPages' does not exist/m);
  expect(output).toMatch(/^misspelt-in-block\.ts.*'cach' does not exist/m);
});
