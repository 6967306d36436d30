import { expect, test } from 'vitest';
import { servedSite } from '../../support/site.ts';

const WITH_NOTE = '## Set up\n\n[Here](#set-up) and [there](#zürich)[^1]\n\n## Zürich\n\n[^1]: note of ';
const MAIN = '[Jump](#main)\n\n::toc\n\n## Main\n\n## Main 1';

const { site, server } = await servedSite({
  'themes/bare/templates/layouts/default.eta':
    '<a href="#main">Skip</a><main id="main"><%~ it.content %></main><%= it.area("side") %>',
  'themes/bare/templates/layouts/twice.eta': '<%~ it.content %><%~ it.content %>',
  'content/part.md': `${WITH_NOTE}the part`,
  'content/a/index.md': `${WITH_NOTE}the page\n\n::include{page="/part/"}\n\n::include{page="/part/"}`,
  'content/a/_areas/side.md': `${WITH_NOTE}the area`,
  'content/a/plain.md': '::include{page="/part/"}',
  'content/main.md': MAIN,
  'content/dynamic.md': `---\ncache: false\n---\n${MAIN}\n\n::include{page="/main/"}`,
  'content/twice.md': '---\nlayout: twice\n---\n## Same',
});

const all = (html: string, pattern: RegExp): string[] => Array.from(html.matchAll(pattern), (match) => match[1] ?? '');
const idsIn = (html: string): string[] => all(html, / id="([^"]+)"/g);

test('includes and areas give way to the page, and their links follow', async () => {
  const html = await site.read('/a/');
  expect(new Set(idsIn(html)).size).toBe(idsIn(html).length);
  expect(all(html, /href="#([^"]+)">Here/g)).toEqual(['set-up', 'set-up-1', 'set-up-2', 'set-up-3']);
  expect(all(html, /href="#([^"]+)">there/g).map(decodeURI)).toEqual(['zürich', 'zürich-1', 'zürich-2', 'zürich-3']);
  const noteAt = (id: string) => new RegExp(`<li id="${id}">\\s*<p>note of the (\\w+)`).exec(html)?.[1];
  expect(all(html, /<sup><a href="#([^"]+)"/g).map(noteAt)).toEqual(['page', 'part', 'part', 'area']);
  expect(idsIn(html)).toEqual(expect.arrayContaining(all(html, /aria-describedby="([^"]+)"/g)));
});

test('an include keeps its ids where they are free', async () => {
  expect(all(await site.read('/a/plain/'), /href="#([^"]+)">Here/g)).toEqual(['set-up', 'set-up-1']);
});

test("a heading gives way to the layout's id, in the page's links and its table of contents too", async () => {
  const html = await site.read('/main/');
  expect(idsIn(html)).toEqual(['main', 'main-2', 'main-1']);
  expect(all(html, /href="#([^"]+)"/g)).toEqual(['main', 'main-2', 'main-2', 'main-1']);
});

test('the same holds on a page that the server renders', async () => {
  const html = await (await server.fetch('/dynamic/')).text();
  expect(idsIn(html)).toEqual(['main', 'main-2', 'main-1', 'main-3', 'main-1-1']);
  expect(all(html, /href="#([^"]+)"/g).slice(0, 4)).toEqual(['main', 'main-2', 'main-2', 'main-1']);
});

test('a heading keeps its id when another would not help', async () => {
  expect(idsIn(await site.read('/twice/'))).toEqual(['same', 'same']);
});
