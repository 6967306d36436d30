import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { servedSite, siteWith } from '../../support/site.ts';

const MANUAL = `<!doctype html><title>Manual</title><a href="a.md">${'Read on. '.repeat(200)}</a>`;
const UNTOUCHED = {
  '.nojekyll': '',
  '.htaccess': 'Options -Indexes',
  '_static/.buildinfo': 'sphinx',
  '_static/a.css': 'p{}',
  'BingSiteAuth.xml': '<users/>',
  'notes.md': '---\ndraft: true\n---\n::no_such_block',
  'manual/index.html': MANUAL,
  'lib/node_modules/a/a.js': '1',
  'logo.svg': '<svg/>',
  '404.html': 'Lost',
};
const DOCUMENT = '<!-- saved -->\n<!DOCTYPE html>\n<html><head><title>A &amp; B</title></head><body>x</body></html>';

const { site, summary, server } = await servedSite({
  ...Object.fromEntries(Object.entries(UNTOUCHED).map(([name, text]) => [`content/_public/${name}`, text])),
  'config/site.yaml': 'theme: bare\nplugins: { accounts: true }',
  'content/_public/.git/config': 'private',
  'content/_public/.DS_Store': 'litter',
  'content/index.md': '[Manual](/manual/) [Notes](/notes.md)\n\n::page_list',
  'content/draft.md': '---\ndraft: true\n---\n![Logo](/logo.svg) ![Logo](_public/logo.svg)',
  'content/manual/more.md': '# More',
  'content/demo.html': DOCUMENT,
  'content/google1234abcd.html': 'google-site-verification: google1234abcd.html',
});
const dev = await site.dev();

test('_public/ is copied to the root as it is, without litter, and links to it hold', async () => {
  for (const [name, text] of Object.entries(UNTOUCHED)) expect(await site.read(`/${name}`)).toBe(text);
  for (const name of ['.git', '.DS_Store', '_public']) {
    expect(existsSync(join(site.root, 'dist/public', name))).toBe(false);
  }
  expect(summary.warnings).toEqual([]);
});

describe.each([
  ['serve', server],
  ['dev', dev],
])('%s', (_, host) => {
  test('sends each file as it is', async () => {
    for (const [name, text] of Object.entries(UNTOUCHED)) expect(await host.text(`/${name}`)).toBe(text);
    expect(await host.text('/nowhere/')).toBe('Lost');
    expect((await host.fetch('/.git/config')).status).toBe(404);
  });

  test('answers for a folder with its index.html, in place of a listing', async () => {
    expect(await host.text('/manual/')).toBe(MANUAL);
    expect((await host.fetch('/manual?a=1')).headers.get('location')).toBe('/manual/?a=1');
  });
});

test('dev notices a new dot file', async () => {
  await site.write('content/_public/.config/new', 'new');
  await vi.waitFor(async () => expect(await dev.text('/.config/new')).toBe('new'), { timeout: 20_000 });
});

test('a whole document gets no layout, and is listed under its own title', async () => {
  expect(await site.read('/demo/')).toBe(DOCUMENT);
  expect(await site.read('/')).toContain('A &amp; B');
});

test("a search engine's verification file stays where it is", async () => {
  expect(await site.read('/google1234abcd.html')).toBe('google-site-verification: google1234abcd.html');
});

test('a file of _public/ may not take the place of a page', async () => {
  const clashing = await siteWith({ 'content/a.md': '# A', 'content/_public/a/index.html': 'a' });
  expect((await clashing.run('check')).stderr).toMatch(/_public\/a\/index.html and content\/a.md are both published/);
});
