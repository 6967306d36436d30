import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sharedSite, siteWith } from '../../support/site.ts';

const fence = (lang: string, code: string): string => `\`\`\`${lang}\n${code}\n\`\`\`\n`;
const linesOf = (html: string): string[] =>
  [...html.matchAll(/<span class="line">(.*)/g)].map(([, line = '']) =>
    line
      .replace(/<[^>]*>/g, '')
      .replaceAll('&lt;', '<')
      .replaceAll('&amp;', '&'),
  );
const COLOURED = /<span class="line[^"]*">.*<span style="color:light-dark\(/;
const SAMPLES = {
  rs: 'fn main() {}',
  console: '$ echo "hi"',
  'C++': 'int x = 1;',
  yml: 'peak: Eiger',
  diff: '+added',
  html: '<p>x</p>',
  toml: 'a = 1',
};
const AWKWARD = ['/* one', '', '   two */ const a = "</pre><script>&amp;";', `f(${'1,'.repeat(25_000)})`, '\tlet b;'];

const site = await sharedSite({
  'content/awkward.md': fence('js', AWKWARD.join('\n')),
  'content/unknown.md': fence('constructor', 'let a;') + fence('text', 'let b;'),
  ...Object.fromEntries(Object.entries(SAMPLES).map(([lang, code], at) => [`content/s${at}.md`, fence(lang, code)])),
});
await site.build();

test.each(Object.keys(SAMPLES))('%s is coloured', async (lang) => {
  expect(await site.read(`/s${Object.keys(SAMPLES).indexOf(lang)}/`)).toMatch(COLOURED);
});

test('each line is one element with its own text, and a very long one stays plain', async () => {
  const html = await site.read('/awkward/');
  expect(linesOf(html)).toEqual(AWKWARD);
  expect(html).toContain('<span class="line">f(1,1,');
  expect(html).toMatch(/<span class="line"><span style="[^"]*--shiki-dark:[^"]*"> {3}two \*\//);
});

test('a language with no grammar stays plain', async () => {
  expect(await site.read('/unknown/')).not.toContain('<span');
});

test('choosing Shiki colours every page again, and its results are kept', async () => {
  const other = await siteWith({ 'content/index.md': fence('json', '{ "a": 1 }') });
  await other.write('config/site.yaml', 'theme: bare\nhighlighter: rouge\n');
  expect((await other.run('build')).stderr).toMatch(/site\.yaml:2 +warning: unknown highlighter "rouge"/);
  expect(await other.read('/')).not.toContain('github-dark');

  await other.write('config/site.yaml', 'theme: bare\nhighlighter: Shiki\n');
  await other.build();
  expect(await other.read('/')).toContain('github-dark');
  expect(await other.read('/')).toMatch(COLOURED);
  expect(readdirSync(join(other.root, '.precast/highlighted'))).toHaveLength(1);
});
