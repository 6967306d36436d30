import { readdirSync, readFileSync } from 'node:fs';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { fencesOf, filesOf } from '../../docs/fences.ts';
import { siteWith } from '../../support/site.ts';
import { DOCS, pageAt } from './pages.ts';

const fromRoot = (file) => readFileSync(new URL(`../../../${file}`, import.meta.url));

test("the manual's examples make a site, here below a base path", async () => {
  const fences = fencesOf('docs/authors/docs-theme.md');
  const config = Object.assign({}, ...fences.filter(({ lang }) => lang === 'yaml').map(({ code }) => load(code)));
  const [glaciers, front] = fences.filter(({ lang }) => lang === 'md').map(({ code }) => code);
  const site = await siteWith({
    ...filesOf(fences),
    'config/site.yaml': JSON.stringify({ ...config, url: 'https://example.org/v2/', plugins: { search: false } }),
    'content/index.md': front,
    'content/install.md': '## With <npm> {#npm}\n\n## By hand',
    'content/first-walk.md': '---\neditUrl: false\n---',
    'content/guide/ice & snow.md': glaciers,
    'content/reference/huts.md': '# Huts',
    'content/_public/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  });
  await site.build('--strict');

  expect(pageAt(site, '/').html).toContain('<a href="/v2/install/">Get started</a>');
  const { html, labels, next } = pageAt(site, '/install/');
  expect(labels.slice(-4)).toEqual(['Reference', 'Huts', 'Guide', 'Glaciers']);
  expect(next).toBe('/v2/first-walk/');
  expect(html).toContain('<a href="#by-hand" aria-label="Link to “By hand”">');
  expect(html).toContain('<a href="/v2/guide/">Guide</a>');
  expect(pageAt(site, '/guide/ice-&-snow/').html).toContain('/edit/main/content/guide/ice%20%26%20snow.md"');
  expect(pageAt(site, '/first-walk/').html).not.toContain('Edit this page');
});

test("Precast's own manual builds with no warning", async () => {
  const docs = readdirSync(new URL('../../../docs', import.meta.url), { recursive: true })
    .filter((name) => name.includes('.'))
    .map((name) => `docs/${name}`);
  const files = ['README.md', 'CHANGELOG.md', 'LICENSE', ...docs].map((file) => [`content/${file}`, fromRoot(file)]);
  const site = await siteWith({
    ...Object.fromEntries(files),
    'config/site.yaml': fromRoot('manual/config/site.yaml'),
  });
  expect((await site.build()).warnings).toEqual([]);
  expect(pageAt(site, '/docs/authors/content/').labels.slice(0, 3)).toEqual(['Precast', 'Start here', 'Guides']);
});

test("a site's own theme named docs gets nothing of this one", async () => {
  const site = await siteWith({
    ...DOCS,
    'themes/docs/templates/layouts/default.eta': '<%= it.assets() %><%~ it.content %>',
    'content/index.md': 'Mine',
  });
  await site.build();
  expect((await site.read('/')).trim()).toBe('<p>Mine</p>');
});
