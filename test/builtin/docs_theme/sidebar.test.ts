import { expect, test } from 'vitest';
import { sharedSite, siteWith } from '../../support/site.ts';
import { DOCS, pageAt, walk } from './pages.ts';

const small = await sharedSite({
  ...DOCS,
  'content/README.md': '# Welcome\n\nSee [the API](api/README.md).',
  'content/guide/index.md': '---\ntitle: Guide\norder: 1\n---',
  'content/guide/a.md': '---\ntitle: A long title\nmenuTitle: <Short>\nweight: 2\n---',
  'content/guide/b.md': '---\ntitle: B\nweight: 1\n---\n## One {#uno}\n## Two',
  'content/guide/c.md': '---\ntitle: Unlisted\nlisted: false\n---',
  'content/guide/d.md': '---\ntitle: Draft\ndraft: true\n---',
  'content/api/README.md': '# The API',
  'content/api/v10.md': '# Ten',
  'content/api/v9.md': '# Nine',
  'content/misc/faq.md': '# FAQ',
});
await small.build('--strict');

test('the sidebar is the tree of folders, in order, with the current page marked', () => {
  const { labels, current } = pageAt(small, '/guide/b/');
  expect(labels).toEqual(['Welcome', 'Guide', 'B', '&lt;Short&gt;', 'The API', 'Nine', 'Ten', 'Misc', 'FAQ']);
  expect(current).toEqual(['B']);
});

test('previous and next follow the sidebar', () => {
  const order = [
    '/README/',
    '/guide/',
    '/guide/b/',
    '/guide/a/',
    '/api/README/',
    '/api/v9/',
    '/api/v10/',
    '/misc/faq/',
  ];
  expect(walk(small, order[0], 'next')).toEqual(order);
  expect(walk(small, order.at(-1), 'prev')).toEqual(order.toReversed());
});

test('a folder with no index shows its README, under one title', () => {
  const { html, current } = pageAt(small, '/');
  expect(html).toContain('<a href="/api/README/">the API</a>');
  expect(html.match(/<h1/g)).toHaveLength(1);
  expect([current, pageAt(small, '/api/README/').current]).toEqual([['Welcome'], ['The API']]);
});

test('a body edit renders one page, and a new title reaches every sidebar', async () => {
  await small.write('content/misc/faq.md', '# FAQ\n\nMore.');
  expect((await small.build()).rendered).toBe(1);
  await small.write('content/misc/faq.md', '# Questions');
  await small.build();
  expect(pageAt(small, '/api/v9/').labels.at(-1)).toBe('Questions');
});

test('config groups pages, what it does not name follows, and a wrong path is a warning', async () => {
  await small.write(
    'config/site.yaml',
    `${DOCS['config/site.yaml']}sidebar: [{ title: First, pages: [api/v10.md, /gone/, /misc/] }]`,
  );
  const { warnings } = await small.build();
  expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining('leaves out "/gone/"')]);
  expect(pageAt(small, '/guide/').labels.slice(0, 6)).toEqual([
    'Welcome',
    'First',
    'Ten',
    'Misc',
    'Questions',
    'Guide',
  ]);
  expect(walk(small, '/guide/', 'prev')).toEqual(['/guide/', '/misc/faq/', '/api/v10/', '/README/']);
});

test('a large site prints a part of its tree on each page, and next still passes every page', async () => {
  const numbered = (folder, count) => Array.from({ length: count }, (_, at) => `/${folder}/p${at}/`);
  const paths = ['/', ...numbered('a/deep', 30), ...numbered('b', 105), '/c/', ...numbered('c', 30)];
  const site = await siteWith({
    ...DOCS,
    ...Object.fromEntries(paths.map((path) => [`content${path}index.md`, path])),
  });
  await site.build('--strict');

  expect(Math.max(...paths.map((path) => pageAt(site, path).labels.length))).toBeLessThan(40);
  expect(paths.filter((path) => pageAt(site, path).current.length !== 1)).toEqual([]);
  expect(walk(site, '/', 'next')).toEqual(paths);
  expect(walk(site, paths.at(-1), 'prev')).toEqual(paths.toReversed());
});
