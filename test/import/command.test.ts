import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { plainSite } from '../support/site.ts';
import { treeOf } from '../support/tree.ts';
import { folderOf, page } from './old-site.ts';

const sitemap = (...paths) =>
  `<urlset>${paths.map((path) => `<url><loc>https://example.org/docs${path}</loc></url>`).join('')}</urlset>`;

const around = await folderOf({
  'private.md': 'A secret',
  'old/mkdocs.yml': 'site_name: Trails\nsite_url: https://example.org/docs/\nuse_directory_urls: false',
  'old/docs/index.md': '# Trails\n\n--8<-- "../private.md"',
  'old/docs/café.md': Buffer.from(`\uFEFF${page('title: Café').replaceAll('\n', '\r\n')}`, 'utf16le'),
  'sitemap.xml': sitemap('/', '/caf%C3%A9.html', '/lost.html'),
  'built/index.html': '',
  'built/café.html': '',
});
const old = join(around.root, 'old');
symlinkSync(join(around.root, 'private.md'), join(old, 'docs/linked.md'));
const before = treeOf(around.root);
const site = await folderOf();
const first = await site.run('import', 'mkdocs', old, '--check', join(around.root, 'sitemap.xml'));

test('--check lists each URL of a sitemap that the new site lacks', () => {
  const found = 'The new site has 2 of 3 old URLs. It lacks these:\n\n- /docs/lost.html\n';
  expect(first.stdout).toContain(found);
  expect(readFileSync(join(site.root, 'mkdocs-import/report.md'), 'utf8')).toContain(found);
});

test('on a site that is there already, --check only checks, and fails while a URL is lacking', async () => {
  await site.write('content/café.md', page('title: Edited\nurl: /café.html'));
  const check = (name) => site.run('import', 'mkdocs', old, '--check', join(around.root, name));

  expect(await check('built')).toMatchObject({ code: 0, stdout: expect.stringContaining('has 2 of 2 old URLs') });
  expect((await check('sitemap.xml')).code).toBe(1);
  expect(readFileSync(join(site.root, 'content/café.md'), 'utf8')).toContain('Edited');
});

test('nothing outside the old site is read, and nothing in it is changed', () => {
  expect(JSON.stringify(treeOf(join(site.root, 'content')))).not.toContain('secret');
  expect(first.stdout).toMatch(/leaves the site's folder.*docs\/linked.md/);
  expect(first.stdout).toMatch(/A snippet is left out.*--within.*docs\/index.md:3/);
  expect(treeOf(around.root)).toEqual(before);
});

test('a second import overwrites nothing', async () => {
  const { code, stderr } = await site.run('import', 'mkdocs', old);
  expect(code).toBe(1);
  expect(stderr).toContain('already exists');
});

const empty = await folderOf();

test.each([
  [['hugo', old], 'It looks like a MkDocs site: run "precast import mkdocs"'],
  [['mkdocs', around.root], `such as ${old}`],
  [['jekyll', join(old, 'nowhere')], 'there is no such folder'],
  [['jekyl', old], 'Did you mean "jekyll"?'],
  [['mkdocs', old, '--set', 'site_url'], 'is no setting'],
  [['mkdocs', old, '--within', join(old, 'docs')], 'Give --within a folder that does'],
  [['mkdocs', old, '--check', join(old, 'mkdocs.yml')], 'holds no URLs'],
])('a mistake is an error, and nothing is written (%#)', async (args, message) => {
  expect(await empty.run('import', ...args)).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
  expect(readdirSync(empty.root)).toEqual([]);
});

test.each([
  ['jekyll', { '_config.yml': 'title: A', 'index.md': '# A' }],
  ['hugo', { 'config.toml': 'baseURL = "/"', 'content/a.md': '# A' }],
  ['mkdocs', { 'mkdocs.yml': 'site_name: A', 'docs/index.md': '# A' }],
  ['docusaurus', { 'docusaurus.config.js': '', 'docs/a.md': '# A' }],
])('a build in a site of %s names the import', async (generator, files) => {
  const folder = await plainSite(files);
  onTestFinished(() => folder.close());
  expect((await folder.run('build')).stderr).toContain(`precast import ${generator}`);
});
