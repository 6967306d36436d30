import { expect, test } from 'vitest';
import { sharedSite } from '../../support/site.ts';

const LINKS = {
  './b': '/docs/guide/bee/',
  'b.html#part': '/docs/guide/bee/#part',
  '/guide/b.html': '/docs/guide/bee/',
  '../reference': '/docs/reference/',
  '../reference/index.html': '/docs/reference/',
  'v1.2': '/docs/guide/v1.2/',
  // A file of that name wins.
  LICENSE: '/docs/guide/LICENSE',
  // So does what a browser finds, from /guide/a/.
  '../c': '../c',
  './later': './later',
};

const site = await sharedSite({
  'config/site.yaml': 'theme: bare\nurl: https://example.org/docs/',
  'content/guide/a.md': Object.keys(LINKS)
    .map((link) => `[x](${link})`)
    .join('\n'),
  'content/guide/b.md': '---\nslug: bee\n---\n## Part',
  'content/guide/c.md': 'Near',
  'content/c.md': 'Far',
  'content/guide/v1.2.md': 'Version',
  'content/guide/LICENSE': 'File',
  'content/guide/LICENSE.md': '---\nslug: terms\n---',
  'content/reference/index.md': 'Reference',
});

const linksOnPage = async () => Array.from((await site.read('/guide/a/')).matchAll(/<a href="(.*?)"/g), ([, to]) => to);

test('a link with no extension, or with .html, leads to the page of that name', async () => {
  const { warnings } = await site.build();
  expect(await linksOnPage()).toEqual(Object.values(LINKS));
  expect(warnings).toMatchObject([{ line: 9, message: expect.stringContaining('"./later" leads nowhere') }]);
});

test('it finds a page that is added later', async () => {
  await site.write('content/guide/later.md', 'Later');
  expect((await site.build()).warnings).toEqual([]);
  expect((await linksOnPage()).at(-1)).toBe('/docs/guide/later/');
});
