import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { bare, plainSite, siteWith } from '../support/site.ts';

const LAYOUT = `<%~ JSON.stringify({
  title: it.page.title, date: it.page.date, tags: it.page.tags, attributes: it.page.attributes, content: String(it.content),
  day: it.page.date && it.formatDate(it.page.date), site: it.site.title, data: it.data,
}) %>`;

const SAVED_AS = {
  bom: (text) => `\uFEFF${text}`,
  crlf: (text) => text.replaceAll('\n', '\r\n'),
  utf16le: (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  utf16be: (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  blank: (text) => `\n\n${text}`,
};
const DATA = {
  yaml: "name: Zürich 山\nzip: '001999'\nat: 12:30\nopen: no\n",
  json: '{ "name": "Zürich 山",\n"zip": "001999", "at": "12:30", "open": "no" }\n',
  toml: 'name = "Zürich 山"\nzip = "001999"\nat = "12:30"\nopen = "no"\n',
  csv: 'name,zip,at,open\nZürich 山,001999,12:30,no\n',
};
const ROW = { name: 'Zürich 山', zip: '001999', at: '12:30', open: 'no' };

const BODY = '# Zürich 山\n\nOne\ntwo\n';
const withKeys = (keys) => `---\n${keys}\n---\n${BODY}`;
const CLEAN = withKeys('title: Zürich 山');
const ALIKE = {
  ...Object.fromEntries(Object.entries(SAVED_AS).map(([name, save]) => [`${name}.md`, save(CLEAN)])),
  'spaces.md': CLEAN.replaceAll('---', '--- \t'),
  'empty.md': `---\n---\n${BODY}`,
  'capital.md': withKeys('Title: Zürich 山'),
  'long.markdown': CLEAN,
  'upper.MD': CLEAN,
  'nulls.md': withKeys('layout: null\ntags: null\naliases: null'),
};
const DATES = [
  ['---\ndate: 2024-03-05\n---', '2024-03-05T00:00'],
  ['---\ndate: March 5, 2024\n---', '2024-03-05T00:00'],
  ['---\ndate: 2024-03-05 9:30\n---', '2024-03-05T09:30'],
  ['---\ndate: 2024-03-05 09:30:00 +0900\n---', '2024-03-05T00:30'],
  ['---\ndate: 2024-03-05T09:30:00Z\n---', '2024-03-05T09:30'],
  ['+++\ndate = 2024-03-05\n+++', '2024-03-05T00:00'],
  ['+++\ndate = 2024-03-05T09:30:00\n+++', '2024-03-05T09:30'],
  ['+++\ndate = 2024-03-05 09:30:00+09:00\n+++', '2024-03-05T00:30'],
];
const NAMES = [
  ['My trip', 'My-trip', 'my-trip'],
  ['Zürich', 'Zürich', 'zürich'],
  ['Gene\u0300ve', 'Genève', 'genève'],
  ['富士山 ガイド'.normalize('NFD'), '富士山-ガイド', '富士山-ガイド'],
  ['جبل عالٍ', 'جبل-عالٍ', 'جبل-عالٍ'],
];
const LITTER = ['.DS_Store', '.a.md.swp', 'a.md~', '#a.md#', '.#a.md'];

const site = await plainSite({
  ...bare,
  'config/site.yaml': SAVED_AS.utf16le('\ntheme: bare\ntitle: Zürich 山\n'),
  'config/security.yaml': SAVED_AS.bom(SAVED_AS.crlf(bare['config/security.yaml'])),
  'themes/bare/templates/layouts/default.eta': SAVED_AS.bom(LAYOUT),
  'content/clean.md': CLEAN,
  'content/tagged/one.md': withKeys('tags: Hiking\naliases: /was-one/'),
  'content/tagged/two.md': withKeys('tags: [Hiking, hiking]\naliases: [/was-two/]'),
  'content/tagged/three.md': withKeys('tags: [hiking]'),
  'content/cloud.md': '::tags{all}',
  'content/year.md': withKeys('title: 2024'),
  'content/draft-quoted.md': withKeys('draft: "true"'),
  'content/draft-yes.md': SAVED_AS.utf16le(withKeys('Draft: yes')),
  'content/kept.md': withKeys(DATA.yaml),
  'content/.well-known/security.txt': 'Contact: us',
  ...Object.fromEntries([
    ...Object.entries(ALIKE).map(([name, text]) => [`content/${name}`, text]),
    ...DATES.map(([text], index) => [`content/date-${index}.md`, text]),
    ...NAMES.map(([name]) => [`content/${name}.md`, `## ${name}`]),
    ...LITTER.flatMap((name) => ['content', 'content/_data', 'config'].map((folder) => [`${folder}/${name}`, '\0: ['])),
    ...Object.entries(DATA).flatMap(([format, text]) =>
      Object.entries(SAVED_AS).map(([name, save]) => [`content/_data/${format}/${name}.${format}`, save(text)]),
    ),
  ]),
});
afterAll(() => site.close());
site.env.TZ = 'America/Los_Angeles';
const { warnings } = await site.build();
const page = async (name) => JSON.parse(await site.read(`/${name}/`));
const published = readdirSync(join(site.root, 'dist/public'));

test.each(Object.keys(ALIKE))('%s gives the same page as a clean file', async (name) => {
  expect(await page(name.replace(/\..*/, ''))).toEqual(await page('clean'));
});

test('config and data are read however they were saved', async () => {
  const { site: title, data } = await page('clean');
  const everyWay = (value) => Object.fromEntries(Object.keys(SAVED_AS).map((name) => [name, value]));
  expect(title).toBe('Zürich 山');
  expect(data).toEqual({ yaml: everyWay(ROW), json: everyWay(ROW), toml: everyWay(ROW), csv: everyWay([ROW]) });
  expect(warnings).toEqual([]);
});

test.each(DATES.map((date, index) => [...date, index]))('%j is %s in any time zone', async (_, utc, index) => {
  expect(await page(`date-${index}`)).toMatchObject({ date: `${utc}:00.000Z`, day: 'March 5, 2024' });
});

test('tags and aliases are one value or a list, and case makes no second tag', async () => {
  for (const name of ['one', 'two']) {
    expect((await page(`tagged/${name}`)).tags).toEqual(['Hiking']);
    expect(await site.read(`/was-${name}/`)).toContain(`/tagged/${name}/`);
  }
  expect((await page('cloud')).content.match(/<a /g)).toHaveLength(1);
});

test('a number is a title, and undeclared keys stay as written', async () => {
  expect((await page('year')).title).toBe('2024');
  expect((await page('kept')).attributes).toEqual(ROW);
});

test.each(NAMES)('%s keeps a readable URL and id', async (_, path, id) => {
  expect((await page(path)).content).toContain(`id="${id}"`);
});

test('drafts and litter are not published, and .well-known is', async () => {
  expect(published.filter((name) => /^(draft|[.#]|a\b)/.test(name))).toEqual(['.nojekyll', '.well-known']);
  expect(await site.read('/.well-known/security.txt')).toBe('Contact: us');
});

const BAD_FENCES = [
  ['---\ndraft: true\nText', /:1 .*never closed/],
  ['---\ndraft: true\n--\nText\n\n---\n', /:3 .*ends with "--"/],
  ['---\ndraft: true\n----\nText', /:3 .*ends with "----"/],
  ['+++\ndraft = true\n---\nText', /:1 .*never closed/],
  ['--\ndraft: true\n---\nText', /:1 .*fence/],
  ['----\ntitle: A\n----\nText', /:1 .*fence/],
  ['—\ntitle: A\n—\nText', /:1 .*fence/],
  [' ---title: A\n---\nText', /:1 .*fence/],
  ['title: A\n---\nText', /:1 .*fence/],
  ['<!-- note -->\n\n---\ndraft: true\n---\nText', /:3 .*fence/],
  ['---\ndraft:true\n---', /:1 .*space after the colon/],
  ['{ draft: true }', /:1 .*double quotes/],
  ['{\n"draft": true\nText', /:1 .*never closed/],
  ['---js\n{ title: process.exit(1) }\n---', /:1 .*never run/],
  ['\n---\ndraft: true\ndraft: false\n---', /:4 .*repeated/],
  ['---\ndraft: true\nDraft: false\n---', /:3 .*repeats/],
];

test('what cannot be read for certain is refused with its cause', async () => {
  const windows = (text) => Buffer.from(text, 'latin1');
  const cases = [
    ['content/windows.md', windows('# Hut\n\nZürich'), /:3 .*Windows-1252/],
    ['content/date.md', withKeys('date: 03/04/2025'), /:2 .*2025-04-03 or 2025-03-04/],
    ...BAD_FENCES.map(([text, cause], index) => [`content/fence-${index}.md`, text, cause]),
    ['content/z.md', withKeys('url: /CLEAN/'), /:2 .*only in letter case/],
    ['content/_data/windows.csv', windows('name\nZürich'), /:2 .*Windows-1252/],
    ['content/_data/a.yaml', 'a: 1\na: 2', /:2 .*repeated/],
    ['content/_data/b.json', '{ "a": 1,\n"a": 2 }', /:2 .*repeated/],
    ['content/_data/c.toml', 'a = 1\na = 2', /:2 .*repeated/],
    ['content/_data/d.csv', 'a,a\n1,2', /:1 .*"a"/],
    ['config/windows.yaml', windows('a: 1\nb: Zürich'), /:2 .*Windows-1252/],
    ['config/repeated.yaml', 'a: 1\na: 2', /:2 .*repeated/],
  ];
  const broken = await siteWith({ 'content/clean.md': CLEAN, ...Object.fromEntries(cases) });
  const { code, stderr } = await broken.run('build');
  expect(code).toBe(1);
  for (const [file, , cause] of cases)
    expect(stderr.split('\n').find((line) => line.startsWith(`${file}:`)) ?? `no line for ${file}`).toMatch(cause);
  await expect(broken.read('/clean/')).rejects.toThrow('ENOENT');
});
