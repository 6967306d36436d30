import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { plugin, servedSite, siteWith } from '../../support/site.ts';

const NOTES = [
  '> [!NOTE]\n> One\n>\n> > Quoted',
  '> [!caution] Mind the gap\n>\n> - Two',
  ':::tip\nThree\n:::',
  ':::note[A <b> `title`]\nFour\n:::',
  '::: warning Title\nFive\n:::',
  ':::note{title="As before" type=danger}\nSix\n:::',
  '> [!OTHER]\n> Seven',
].join('\n\n');
const fence = (info: string, code = 'a\nb\nc'): string => `\`\`\`${info}\n${code}\n\`\`\`\n`;
const FENCES = {
  'ts title="a <b>.ts" {1,3}': ['a &lt;b&gt;.ts', 'marked', '', 'marked'],
  'ts [[id].ts]': ['[id].ts', '', '', ''],
  'js{2-3}': [undefined, '', 'marked', 'marked'],
  'nothing-known ins={1} del="3"': [undefined, 'added', '', 'removed'],
  'ts:line-numbers=9 {1}': [undefined, 'marked 9', '10', '11'],
  'py showLineNumbers hl_lines="2"': [undefined, '1', 'marked 2', '3'],
  "title='No language'": ['No language', '', '', ''],
};
const DIAGRAM = fence('mermaid', 'graph LR\n  A --> B');

const { site, summary, server } = await servedSite({
  'content/plain.md': `# Plain\n\n> Quote :smile: $a$\n\n${fence('js')}`,
  'content/notes.md': NOTES,
  'content/details.md': '::: details\nOne\n:::\n\n::: details More *here* {open}\nTwo\n:::',
  ...Object.fromEntries(Object.keys(FENCES).map((info, at) => [`content/code/${at}.md`, fence(info)])),
  'content/diff.md': fence('diff', '--- a\n+++ b\n-c\n+d\n e'),
  'content/comments.md': fence(
    'js',
    'a // [!code --]\nb // why [!code ++]\n/* [!code focus:2] */\nc\nd\n"[!code ++]"\ne // [!!code ++]',
  ),
  'content/code/index.md': ':::section{.a.b #c}\n::: tip Title {#d}\n:::note{.e}\nText\n:::\n:::\n:::',
  'content/code/up.md': '[Up](./) [here](./#top)',
  'content/unknown-a.md': `Text\n\n${fence('rust,ignore')}${fence('rust,ignore', 'd')}`,
  'content/unknown-b.md': fence('rust ignore'),
  'content/math.md': `$$\n\\int x\\,dx = \\{ a*b*c \\}\n$$\n\n${fence('math', 'y^2 \\KaTeX')}\n$$\n\\frac{a}{\n$$`,
  'content/asks.md': '---\nmath: true\nemoji: true\n---\n# :rocket: Go\n\n$a_1$ for $5 or $6 :smile: :nope: `:smile:`',
  'content/terms.md': 'Term\n: Meaning',
  'content/diagram.md': DIAGRAM,
  'content/dynamic.md': `---\ncache: false\n---\n:::tip\n$$a$$\n:::\n\n${fence('js [a.js]')}${DIAGRAM}`,
  'node_modules/mermaid/package.json': '{ "version": "1.2.3" }',
  'node_modules/mermaid/dist/mermaid.min.js': 'globalThis.mermaid = {};',
});

const all = (html: string, pattern: RegExp): string[] => Array.from(html.matchAll(pattern), (match) => match[1] ?? '');
const assetsOf = (html: string): string[] => all(html, /"\/assets\/([a-z]+)-\w+\.(?:css|js)"/g);

test('a page that uses none of it loads nothing, and stays as it was', async () => {
  const html = await site.read('/plain/');
  expect(html).not.toMatch(/<link|<script|<style|<template|<figure/);
  expect(html).toContain('<p>Quote :smile: $a$</p>');
});

test('alerts and containers are notes, with an icon and a label or title', async () => {
  const html = await site.read('/notes/');
  expect(all(html, /class="note note-(\w+)"/g)).toEqual(['note', 'caution', 'tip', 'note', 'warning', 'danger']);
  expect(all(html, /<\/svg><strong>(.*?)<\/strong>/g)).toEqual([
    'Note',
    'Mind the gap',
    'Tip',
    'A &lt;b&gt; <code>title</code>',
    'Title',
    'As before',
  ]);
  expect(html).toMatch(/<p>One<\/p>\s*<blockquote>\s*<p>Quoted<\/p>\s*<\/blockquote>\s*<\/div>/);
  expect(html).toContain('<blockquote>\n<p>[!OTHER]');
  expect(assetsOf(html)).toEqual(['note']);
});

test('details fold, and definition lists are lists', async () => {
  const html = await site.read('/details/');
  expect(html).toContain('<details class="details">\n<summary>Details</summary>');
  expect(html).toContain('<details class="details" open>\n<summary>More <em>here</em></summary>');
  expect(await site.read('/terms/')).toContain('<dt>Term</dt>\n<dd>Meaning</dd>');
});

function titleAndLines(html: string): (string | undefined)[] {
  const lines = html.matchAll(/<span class="line ?(\w*)"(?: data-number="(\d+)")?>/g);
  return [
    all(html, /<figcaption>(.*)</g)[0],
    ...Array.from(lines, ([, mark, number = '']) => `${mark} ${number}`.trim()),
  ];
}

test.each(Object.entries(FENCES).map((entry, at) => [...entry, at] as const))('```%s', async (_, expected, at) => {
  expect(titleAndLines(await site.read(`/code/${at}/`))).toEqual(expected);
});

test('a diff marks its changes, and not the names of its files', async () => {
  expect(titleAndLines(await site.read('/diff/'))).toEqual([undefined, '', '', 'removed', 'added', '']);
});

test("VitePress's comments mark lines, and are taken out of the code", async () => {
  const html = await site.read('/comments/');
  expect(titleAndLines(html)).toEqual([undefined, 'removed', 'added', 'marked', 'marked', '', '']);
  const [code = ''] = all(html, /<code.*?>(.*?)<\/code>/gs);
  expect(code.replace(/<.*?>/g, '')).toBe('a\nb // why\nc\nd\n"[!code ++]"\ne // [!code ++]');
});

test('notes and sections take an id and classes', async () => {
  expect(await site.read('/code/')).toMatch(
    /<section class="a b" id="c">\n<div class="note note-tip" id="d" .*<div class="note note-note e" role/s,
  );
});

test("./ leads to the folder's page", async () => {
  expect(await site.read('/code/up/')).toContain('<a href="/code/">Up</a> <a href="./#top">');
});

test('a formula is MathML of the TeX as it was written', async () => {
  const html = await site.read('/math/');
  expect(all(html, /x-tex">(.*?)</g)).toEqual(['\\int x\\,dx = \\{ a*b*c \\}', 'y^2 \\KaTeX']);
  expect(html.match(/<math display="block"/g)).toHaveLength(2);
  expect(html.match(/<style>/g)).toHaveLength(1);
  expect(html).toContain('\\frac{a}{</code>');
});

test('a page can ask for single dollars and emoji', async () => {
  const html = await site.read('/asks/');
  expect(html).toContain('<title>🚀 Go</title>');
  expect(html).toContain('<h1 id="rocket-go">🚀 Go</h1>');
  expect(html).toContain('</math> for $5 or $6 😄 :nope: <code>:smile:</code>');
});

test('an unknown option is one warning for the site, and a broken formula has its line', async () => {
  expect(summary.warnings).toMatchObject([
    { file: 'content/math.md', line: 10, message: expect.stringContaining('"\\frac{a}{" does not parse') },
    { file: 'content/unknown-a.md', line: 3, message: expect.stringMatching(/"ignore" .* in 1 more file\.$/) },
  ]);
  expect((await site.build()).warnings).toEqual(summary.warnings);
  expect(await site.read('/unknown-a/')).toMatch(/<\/p>\n<pre class="shiki"/);
});

test("a diagram is drawn by the site's own Mermaid", async () => {
  const [script = ''] = all(await site.read('/diagram/'), /data-mermaid="(.*?)"/g);
  expect(await (await server.fetch(script)).text()).toBe('globalThis.mermaid = {};');
});

test('a dynamic page has it all too, and what it loads is there', async () => {
  const html = await (await server.fetch('/dynamic/')).text();
  for (const part of ['note-tip', '<math', '<style>', '<figcaption>a.js', 'data-mermaid']) expect(html).toContain(part);
  const files = all(html, /"(\/assets\/.*?)"/g);
  expect(new Set(assetsOf(html))).toEqual(new Set(['note', 'formula', 'code', 'copy', 'diagram']));
  for (const file of files) expect((await server.fetch(file)).status).toBe(200);
});

test("a site's own blocks win, it can ask for syntax everywhere, and it gets only the files that it uses", async () => {
  const own = await siteWith({
    'config/site.yaml': 'theme: bare\nmath: true\nemoji: true',
    ...plugin('mine', `blocks: { tabs: { options: { size: { type: 'number' } } } }`),
    'plugins/mine/templates/blocks/tabs.eta': 'My tabs <%= it.model.size %>',
    'themes/bare/templates/blocks/tip.eta': 'My tip <%= it.model.colour %>',
    'content/index.md': `::tabs{size=2}\n::tip{colour=red}\n::include{area=side}\n\n${DIAGRAM}`,
    'content/_areas/side.md': ':smile: $a$',
    'content/off.md': '---\nmath: false\n---\n$$a$$',
  });
  const { warnings } = await own.build();
  expect(await own.read('/')).toMatch(/My tabs 2My tip red<p>😄 <math.*A --&gt; B.*npm install mermaid/s);
  expect(await own.read('/off/')).toContain('<p>$$a$$</p>');
  expect(warnings).toMatchObject([{ line: 5, message: expect.stringContaining('npm install mermaid') }]);
  const published = readdirSync(join(own.root, 'dist/public/assets')).filter((name) => !name.startsWith('main-'));
  expect(published).toEqual([expect.stringMatching(/^formula-.*css$/)]);
});
