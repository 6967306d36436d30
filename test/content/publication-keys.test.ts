import { expect, test } from 'vitest';
import { sharedSite } from '../support/site.ts';

const LEFT_OUT = [
  'published: false',
  'Published: "no"',
  'publish: false',
  'publishDate: 2999-01-01',
  'published: 2999-01-01',
  'expiryDate: 2001-01-01',
  'published_at: 2999-01-01',
  'expire: 2001-01-01',
  'headless: true',
  'permalink: false',
  'render: false',
  '_build: { render: never }',
];
const DOUBTED = [
  'status: draft',
  'status: Private',
  'private: true',
  'darft: true',
  'params: { access: members }',
  'state: draft',
  'ａｃｃｅｓｓ: members',
];
const PUBLISHED = [
  'published: true',
  'published: 2001-01-01',
  'published: Penguin',
  'status: stable',
  'state: pending',
  'protected: true',
  'permalink: /a/',
  'publishDate: 2001-01-01',
];
const UNLISTED = ['listed: false', 'unlisted: true', 'hidden: true', 'build: { list: never }'];

const pagesIn = (folder: string, fronts: string[]) =>
  Object.fromEntries(fronts.map((front, n) => [`content/${folder}/p${n}.md`, `---\n${front}\n---\nWords`]));

const site = await sharedSite({
  'config/site.yaml': 'theme: bare\nurl: https://example.org/',
  'config/attributes.yaml': 'attributeKeys:\n  page:\n    protected: { type: boolean }',
  'content/index.md': '::nav{depth=2}',
  ...pagesIn('out', LEFT_OUT),
  ...pagesIn('doubted', DOUBTED),
  ...pagesIn('in', PUBLISHED),
  ...pagesIn('unlisted', UNLISTED),
  ...pagesIn('dated', [
    'date: 2024-01-01\nupdated: 2025-02-02',
    'date: 2024-01-02\nlastmod: 2024-06-01',
    'date: 2024-01-03\nlastmod: 2023-01-01',
    'last_modified_at: 2024-07-07',
    'updated: 31.31.2024',
  ]),
});
const { warnings } = await site.build();
const sitemap = await site.read('/sitemap.xml');

test("other generators' ways of saying not yet, or not at all, leave a page out", async () => {
  for (const [n, front] of LEFT_OUT.entries()) await expect(site.read(`/out/p${n}/`), front).rejects.toThrow('ENOENT');
  for (const n of PUBLISHED.keys()) expect(await site.read(`/in/p${n}/`)).toContain('Words');
});

test('a key that only seems to hide its page does so, with one warning for the key', async () => {
  for (const n of DOUBTED.keys()) await expect(site.read(`/doubted/p${n}/`)).rejects.toThrow('ENOENT');
  expect(warnings.map(({ file, line, message }) => `${file}:${line} ${message.split(',')[0]}`)).toEqual([
    'content/dated/p4.md:2 updated: "31.31.2024" is not a date such as 2025-02-14',
    'content/doubted/p0.md:2 "status" seems meant to hide 2 pages',
    'content/doubted/p2.md:2 "private" seems meant to hide this page',
    'content/doubted/p3.md:2 "darft" seems meant to hide this page',
    'content/doubted/p4.md:2 "params" seems meant to hide this page',
    'content/doubted/p5.md:2 "state" seems meant to hide this page',
    'content/doubted/p6.md:2 "ａｃｃｅｓｓ" seems meant to hide this page',
  ]);
});

test('a page that is not listed is published, and in no menu or sitemap', async () => {
  for (const n of UNLISTED.keys()) expect(await site.read(`/unlisted/p${n}/`)).toContain('Words');
  expect(await site.read('/')).toContain('/in/p0/');
  expect((await site.read('/')) + sitemap).not.toContain('/unlisted/');
});

test('the feed and the sitemap tell when a page was updated', async () => {
  const days = (xml: string, tag: string) => xml.match(RegExp(`(?<=<${tag}>)[\\d-]+`, 'g'));
  expect(days(sitemap, 'lastmod')).toEqual(['2025-02-02', '2024-06-01', '2024-01-03', '2024-07-07']);
  expect(days(await site.read('/feed.xml'), 'updated')).toEqual([
    '2025-02-02',
    '2024-01-03',
    '2024-06-01',
    '2025-02-02',
  ]);
});
