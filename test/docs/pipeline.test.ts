import { expect, test } from 'vitest';
import { newsApi } from '../build/plugin-sources/api.ts';
import { install } from '../support/packages.ts';
import { sharedSite } from '../support/site.ts';
import { fencesOf, filesOf } from './fences.ts';

const api = await newsApi();
api.items = [{ id: 7, title: 'Snow', date: '2024-01-05', text: 'On teh **pass**' }];
const site = await sharedSite({
  ...filesOf(fencesOf('docs/developers/pipeline.md')),
  'config/site.yaml': 'title: Club',
  'config/bulletin.yaml': `api: ${api.url}`,
  'content/index.md': '::film{poster="/still.jpg"}',
  'themes/default/assets/main.css': '@import "tailwindcss"; .notice { @apply font-bold }',
  'plugins/brand/assets/main.css': '.brand { color: $brand }',
});
install(site.root, 'tailwindcss', '@tailwindcss/vite');
await site.build();

test('a row is a page', async () => {
  expect(await site.read('/refuges/monte-rosa/')).toMatch(/A hut at 2883 m.*<strong>March/s);
  expect(await site.read('/refuges/bachlital/')).toContain('Closed in winter');
});

test("the API's post is a page, with its slip mended", async () => {
  expect(await site.read('/bulletin/7/')).toContain('On the <strong>pass</strong>');
});

test('the plugin and its block add to the head of the default theme', async () => {
  const [head] = (await site.read('/')).split('</head>');
  expect(head).toContain('<meta name="twitter:title" content="Home">');
  expect(head).toContain('<link rel="preload" as="image" href="/still.jpg">');
});

test('both kinds of file are published', async () => {
  expect(await site.read('/plain/refuges/bachlital/text.txt')).toBe('Closed in winter.');
  expect(JSON.parse(await site.read('/changes.json')).changed).toContain('/bulletin/7/');
});

test('Tailwind and the Vite plugin compile the styles', async () => {
  const paths = (await site.read('/')).match(/\/assets\/[\w-]+\.css/g) ?? [];
  const styles = (await Promise.all(paths.map((path) => site.read(path)))).join('');
  expect(styles).toMatch(/\.notice\{[^}]*font-weight/);
  expect(styles).toContain('.brand{color:#0b5}');
});
