import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readPage } from '../../src/content/page-source.ts';
import { formatProblem, Report, tidy } from '../../src/diagnostics/problem.ts';
import { parseData } from '../../src/formats/data/read-data.ts';
import { decodeText } from '../../src/formats/text.ts';

function read(text, { file = 'content/a/b.md', defaults = {}, attributes = (written) => written } = {}) {
  const report = new Report();
  const layers = Object.entries(defaults).map(([file, text]) => ({ file, text, values: parseData(text, 'yaml') }));
  const page = readPage(file, text, { defaults: layers, timezone: 'UTC', attributes }, report);
  return { ...page, report, errors: tidy(report.errors).map(formatProblem) };
}

const withKeys = (keys, options) => read(`---\n${keys}\n---\n`, options);

test.each([
  '---\ntitle: Eiger\ndate: 2024-03-05\n---\nText',
  '\n\n---  \r\nTitle: Eiger\r\nDATE: March 5, 2024\r\n--- \r\nText',
  '---\ntitle: Eiger\ndate: 2024-03-05\nlayout: null\ntags:\naliases: []\ndraft: no\n...\nText',
  '+++\ntitle = "Eiger"\ndate = 2024-03-05\n+++\nText',
  '---toml\ntitle = "Eiger"\ndate = 2024-03-05T00:00:00Z\n---\nText',
  '---JSON\n{"title": "Eiger", "date": "2024-03-05"}\n---\nText',
  '{\n"title": "Eiger", "date": "2024-03-05"\n}\nText',
])('%j is the same page as a clean file', (text) => {
  const { meta, body } = read(text);
  const date = Date.UTC(2024, 2, 5);
  expect(meta).toStrictEqual({ path: '/a/b/', kind: 'content', file: 'content/a/b.md', title: 'Eiger', date });
  expect(body().parts).toEqual(['<p>Text</p>\n']);
});

test.each([
  ['title: 2024', { title: '2024' }],
  ['draft: "true"', { draft: true }],
  ['draft: yes', { draft: true }],
  ['tags: Hiking, high alps', { tags: ['Hiking', 'high alps'] }],
  ['tags: [Hiking, hiking, 2024, null]', { tags: ['Hiking', '2024'] }],
  ['aliases: old', { aliases: ['/old/'] }],
  ['aliases: [/a/b, /old.html]', { aliases: ['/old.html'] }],
  ['order: 010', { order: 10 }],
  ['lang: no', { lang: 'no' }],
  ['slug: My trip', { path: '/a/My-trip/' }],
  ['slug: c\nurl: /x.html', { path: '/x.html' }],
  ['cache: false', { cache: false }],
  ['cache: { lifetime: "600" }', { cache: { lifetime: 600 } }],
  ["Zip: '001999'\nat: 12:30\nopen: no", { attributes: { Zip: '001999', at: '12:30', open: 'no' } }],
])('%j is understood', (keys, meta) => expect(withKeys(keys).meta).toMatchObject(meta));

test("an index page's slug renames its folder", () => {
  expect(withKeys('slug: c', { file: 'content/a/b/index.md' }).meta.path).toBe('/a/c/');
  expect(withKeys('slug: c', { file: 'content/index.md' }).errors).toEqual([expect.stringMatching(/:2 .*home page/)]);
});

test.each([
  ['content/a.md', '---\n---\nText\n\n## A *b* & c', 'A b & c'],
  ['content/a.html', '<h1 class="x">Caf&eacute;</h1>', 'Café'],
  ['content/My trip.md', '```\n# not this\n```', 'My trip'],
  ['content/blog/_index.md', '', 'blog'],
  ['content/index.md', '{{ text }}', 'Home'],
])('%s without a title', (file, text, title) => expect(read(text, { file }).meta.title).toBe(title));

test('front matter shown in a code fence is only text', () => {
  expect(read('# How\n```yaml\n---\ndraft: true\n---\n```').errors).toEqual([]);
});

test('every problem is reported at once, each at its line', () => {
  const keys = [
    'title: [a]',
    'date: 03/04/2025',
    'draft: maybe',
    'slug: ../c',
    'url: /_precast/health',
    'aliases: [/../x]',
    'order: first',
    'cache: { lifetme: 5 }',
    'areas: sidebar',
  ];
  const { meta, errors } = read(`---\n${keys.join('\n')}\n---\n\n:::gallery`);
  expect(meta).toMatchObject({ faulty: true });
  expect(errors.map((error) => /^content\/a\/b\.md:(\d+ +\S+)/.exec(error)[1])).toEqual([
    ...keys.map((line, index) => `${index + 2}  ${line.split(' ')[0]}`),
    '13  :::gallery',
  ]);
  expect(read('', { file: 'content/_precast/a.md' }).errors).toHaveLength(1);
});

test('inner defaults win over outer ones, and the page over both', () => {
  const defaults = {
    'content/_defaults.yaml':
      'layout: wide\ntype: post\nlang: de\ndraft: true\nauthor: Ann\nareas: { top: Hi, side: Hi }',
    'content/a/_defaults.yaml': 'Type: event\nareas: { side: false }',
  };
  const { meta, body } = withKeys('layout: null\ndraft: false\nareas:\n  end: |\n    ::toc', { defaults });
  expect(meta).toMatchObject({ type: 'event', lang: 'de', attributes: { author: 'Ann' } });
  expect([meta.layout, meta.draft]).toEqual([undefined, undefined]);
  expect(body().areas).toEqual({ top: ['<p>Hi</p>\n'], side: [], end: [{ block: 'toc', options: {}, line: 6 }] });
});

test('a bad default is reported in its own file', () => {
  const defaults = { 'content/_defaults.yaml': 'grade: 9\ndate: soon\nslug: a' };
  const places = [];
  const attributes = (written, placeOf) => {
    places.push(...['grade', 'km', 'missing'].map(placeOf));
    return written;
  };
  expect(withKeys('km: 3', { defaults, attributes }).errors).toEqual([
    expect.stringMatching(/^content\/_defaults.yaml:2 +date/),
    expect.stringMatching(/^content\/_defaults.yaml:3 +slug/),
  ]);
  expect(places).toEqual([
    { file: 'content/_defaults.yaml', line: 1 },
    { file: 'content/a/b.md', line: 2 },
    { file: 'content/a/b.md' },
  ]);
});

test('the body is compiled when asked for, once', () => {
  const { body, report } = read('---\ntitle: A\n---\n:::gallery');
  expect(report.errors).toEqual([]);
  expect(body()).toBe(body());
  expect(report.errors).toMatchObject([{ line: 4 }]);
});

test('real sites are read without a problem', ({ skip }) => {
  const inputs = process.env.PRECAST_REAL_INPUTS;
  if (!inputs) return skip('set PRECAST_REAL_INPUTS to the folder of real sites');
  const folder = join(inputs, 'markdown');
  for (const name of readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.md'))) {
    const { body, report } = read(decodeText(readFileSync(join(folder, name))), { file: `content/${name}` });
    expect(body().parts.join(''), name).not.toMatch(/markdown=|precast-|<p class="pquote-credit">\s*<p>/);
    expect([...report.errors, ...report.warnings]).toEqual([]);
  }
});
