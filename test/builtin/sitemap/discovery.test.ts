import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import sitemap from '../../../lib/builtin/sitemap/index.js';
import { plugin, servedSite } from '../../support/site.ts';

const ROOT = 'https://example.org/club/';

/** The text of each element of that name. It throws if the XML is not well formed. */
function textsOf(xml, name) {
  const [parser, texts] = [new SaxesParser(), []];
  let last = '';
  parser.on('text', (text) => {
    last = text;
  });
  parser.on('closetag', (tag) => tag.name === name && texts.push(last));
  parser.write(xml).close();
  return texts;
}

const { site, server } = await servedSite({
  'config/site.yaml': `theme: bare\ntitle: Us & them\nurl: ${ROOT}\n`,
  'content/blog/été.md': '---\ntitle: "R&D <b>\\x0b"\ndate: 2024-03-05\n---\nWords',
  'content/blog/old.md': '---\ntitle: Old\ndate: 2020-01-01\n---',
  'content/blog/draft.md': '---\ndate: 2024-01-01\ndraft: true\n---',
  'content/thanks.md': '---\nsitemap: false\n---',
  ...plugin('mine', "routes: (router) => router.get('/robots.txt', () => 'Mine', { prebuild: true })"),
});

test('the sitemap has the full address of every page that wants to be found', async () => {
  const paths = ['', 'blog/', 'blog/old/', 'blog/%C3%A9t%C3%A9/'];
  expect(textsOf(await site.read('/sitemap.xml'), 'loc')).toEqual(paths.map((path) => ROOT + path));
  expect((await server.fetch('/club/sitemap-1.xml')).status).toBe(404);
});

test('the feed has the dated pages, newest first', async () => {
  const response = await server.fetch('/club/feed.xml');
  expect(response.headers.get('content-type')).toContain('application/atom+xml');
  expect(textsOf(await response.text(), 'title')).toEqual(['Us & them', 'R&D <b>', 'Old']);
});

test("a site's own route takes the place of a built-in one", async () => {
  expect(await site.read('/robots.txt')).toBe('Mine');
});

// Building this many pages takes too long for a test, so the routes are given a context that only lists them.
test('a sitemap of more than 50,000 URLs is split', () => {
  const routes = new Map();
  sitemap.routes({ get: (path, handler, options) => routes.set(path, { handler, ...options }) });
  const pages = Array.from({ length: 50_001 }, (_, index) => ({ path: `/${index}/` }));
  const query = { all: () => [...pages], get: () => undefined, where: () => [], childrenOf: () => query };
  const site = { url: ROOT, languages: [] };
  const ctx = { site, pages: query, params: {}, render: (template, model) => ({ template, ...model }) };

  const { handler, prebuild } = routes.get('/:file');
  expect(prebuild(ctx).map((params) => handler({ ...ctx, params }).pages.length)).toEqual([50_000, 1]);
  const { template, parts } = routes.get('/sitemap.xml').handler(ctx);
  expect([template, parts]).toEqual(['sitemap/index', ['sitemap-1.xml', 'sitemap-2.xml']]);
});
