import { expect, test } from 'vitest';
import { servedSite, siteWith } from '../support/site.ts';
import { treeOf } from '../support/tree.ts';

const page = (front: string, body = '') => `---\n${front}\n---\n${body}`;

const NAMINGS = {
  'full.pdf': '[a](https://example.org/club/full.pdf#page=2)',
  'www.pdf': '<http://www.example.org/club/www.pdf>',
  'no-scheme.pdf': '[a](//example.org/club/no-scheme.pdf)',
  'object.pdf': '<object data="object.pdf"></object>',
  'bare.pdf': '<object data=bare.pdf></object>',
  'lazy one.txt': '<img data-src="lazy%20one.txt">',
  'inline.woff': `<p style="background: url('/inline.woff')">a</p>`,
  'sheet.woff': '<style>@font-face { src: url(sheet.woff) }</style>',
  'fetched.json': "<script>fetch('fetched.json')</script>",
  'clicked.pdf': `<button onclick="open('clicked.pdf')">a</button>`,
  'viewed.pdf': '<iframe src="https://viewer.test/?a=1&url=https%3A%2F%2Fexample.org%2Fclub%2Fviewed.pdf"></iframe>',
  'sprite.xml': '<svg><use xlink:href="sprite.xml#a"/></svg>',
  'case.pdf': '[a](Case.PDF)',
  'escaped.pdf': `<div data-files='["\\/club\\/escaped.pdf"]'></div>`,
  'windows.pdf': '[a](.\\windows.pdf)',
  'short code.pdf': '{{< pdf src="short code.pdf" >}}',
  'liquid.pdf': '{% pdf liquid.pdf %}',
  'wiki.pdf': '![[wiki.pdf|200]]',
  'plan.svg': '<object data="plan.svg"></object>',
  'own.css': '<link rel="stylesheet" href="own.css">',
};
const IN_FRONT_MATTER = 'cover: https://example.org/club/cover.pdf\nintro: See [this](intro.pdf) first';
const PRIVATE = [...Object.keys(NAMINGS), 'cover.pdf', 'intro.pdf', 'in-own-sheet.woff', 'in-plan.bin'];

const { site, server } = await servedSite({
  'config/site.yaml': 'theme: bare\nurl: https://example.org/club/\nplugins: { accounts: true }',
  'themes/bare/templates/layouts/default.eta': '<%~ it.content %>|<%= it.area("side") %>|<%= it.area("note") %>',
  ...Object.fromEntries(PRIVATE.map((name) => [`content/${name}`, 'SECRET'])),
  'content/own.css': '/* SECRET */ @font-face { src: url(in-own-sheet.woff) }',
  'content/plan.svg': '<svg><image href="in-plan.bin"/></svg>',
  'content/shared.pdf': 'shared',
  'content/elsewhere.pdf': 'elsewhere',
  'content/index.md': '<object data="shared.pdf"></object> <img src="shared.pdf" alt="full.pdf">',
  'content/minutes.md': page(
    `access: members\n${IN_FRONT_MATTER}`,
    [...Object.values(NAMINGS), '[a](shared.pdf) [b](https://other.test/club/elsewhere.pdf) `[[elsewhere.pdf]]`'].join(
      '\n\n',
    ),
  ),
  'content/_areas/side.md': 'for all',
  'content/board/_defaults.yaml': 'areas: { note: SECRET note }\naccess: board',
  'content/board/_areas/side.md': 'SECRET side',
  'content/board/open.md': page('access: null', 'open'),
  'content/board/reports/_defaults.yaml': 'access: ~',
  'content/board/reports/2024.md': 'report',
});

test('a file is withheld in whichever way a restricted page names it', async () => {
  const published = Object.keys(treeOf(`${site.root}/dist/public`)).join('\n');
  for (const name of PRIVATE) {
    expect(published).not.toContain(name);
    expect((await server.fetch(`/club/${name}`)).headers.get('location'), name).toContain('/login/');
  }
  expect(await site.read('/shared.pdf')).toBe('shared');
  expect(await site.read('/elsewhere.pdf')).toBe('elsewhere');
});

test("access: null opens a page, without its folder's restricted areas", async () => {
  for (const path of ['/board/open/', '/board/reports/2024/', '/board/reports/']) {
    expect(await site.read(path)).toContain('for all');
    expect(await site.read(path)).not.toContain('SECRET');
  }
});

test('the areas of a site that is restricted as a whole are on no page that a guest sees', async () => {
  const closed = await siteWith({
    'config/site.yaml': 'theme: bare\nplugins: { accounts: true }',
    'themes/bare/templates/layouts/default.eta': '<main><%~ it.content %></main><%= it.area("side") %>',
    'content/_defaults.yaml': 'access: members',
    'content/_areas/side.md': 'SECRET',
  });
  await closed.build();
  const guest = await closed.serve();
  for (const path of ['/login/', '/404.html', '/%E0']) {
    const html = await guest.text(path, { headers: { accept: 'text/html' } });
    expect(html, path).toContain('<main>');
    expect(html).not.toContain('SECRET');
  }
});

test('a value that was forgotten lifts no restriction', async () => {
  const blank = await siteWith({
    'config/site.yaml': 'theme: bare\nplugins: { accounts: true }',
    'content/a.md': page('access:'),
    'content/b.md': page('title: B\nAccess: "" # null'),
    'content/files/_defaults.yaml': 'access:   # to do',
    'content/new/_defaults.yaml': 'draft: true\naccess:',
    'content/new/c.md': page('draft:'),
    'content/open.md': page('draft:\naccess: null'),
  });
  const { stderr } = await blank.run('check');
  expect(stderr.match(/^content\S+(?= {2}\w+: has no value)/gm)).toEqual([
    'content/a.md:2',
    'content/b.md:3',
    'content/files/_defaults.yaml:1',
    'content/new/_defaults.yaml:2',
    'content/new/c.md:2',
  ]);
});

test('a misspelt access is an error with accounts off too, and so is a cascade that hides', async () => {
  const slips = await siteWith({
    'content/a.md': page('acess: members'),
    'content/b.md': page('acces: Par le train'),
    'content/c/_index.md': page('cascade:\n  draft: true'),
  });
  const { stderr } = await slips.run('check');
  expect(stderr.match(/^content\S+/gm)).toEqual(['content/a.md:2', 'content/c/_index.md:2']);
});
