import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { servedSite, siteWith } from '../../support/site.ts';
import { treeOf } from '../../support/tree.ts';

const page = (front: string) => `---\ntitle: A\n${front}\n---`;

test('check, build and dev find what could not be written, and dist/ stays as it was', async () => {
  const site = await siteWith({ 'content/index.md': 'Home', 'content/fits.md': page(`slug: ${'長'.repeat(85)}`) });
  await site.build();
  const before = treeOf(join(site.root, 'dist'));
  const files = {
    'content/index.md': 'Changed',
    'content/a-long.md': page(`slug: ${'長'.repeat(86)}`),
    'content/b-folder.md': page(`url: /${'a'.repeat(256)}/b/`),
    'content/c-alias.md': page(`aliases: [${'/abcdefghi'.repeat(90)}]`),
    'content/d/Logo.txt': '',
    'content/d/logo.txt': '',
    'content/e': '',
    'content/e-inside.md': page('url: /E/inside.html'),
    'content/f-rules.md': page('url: /_headers/'),
  };
  for (const [file, text] of Object.entries(files)) await site.write(file, text);
  const places = ['a-long.md:3', 'b-folder.md:3', 'c-alias.md:3', 'd/logo.txt:1', 'e-inside.md:3', 'f-rules.md:3'];

  for (const command of ['check', 'build']) {
    expect((await site.run(command)).stderr.match(/(?<=^content\/)\S+/gm)).toEqual(places);
  }
  expect(treeOf(join(site.root, 'dist'))).toEqual(before);
  const shown = await (await site.dev()).text('/');
  for (const place of places) expect(shown).toContain(place);
});

test.skipIf(process.getuid?.() === 0)('check finds a file that may not be read', async () => {
  const site = await siteWith({ 'content/a.pdf': 'a' });
  chmodSync(join(site.root, 'content/a.pdf'), 0);
  expect((await site.run('check')).stderr).toMatch(/^content\/a.pdf +cannot be read/);
});

const OLD_URLS = {
  '/wiki/Some Page/': '/wiki/Some%20Page/',
  '/wiki/Other%20Page': '/wiki/Other%20Page',
  '/wiki/Help:A*B|C': '/wiki/Help:A*B%7CC',
  '/50% off%21': '/50%25%20off!',
  '/Zu\u0308rich/': '/Z%C3%BCrich/',
  '/%E6%97%A5%e6%9c%ac': '/%E6%97%A5%E6%9C%AC/',
  '/why%3F/': '/why%3F/',
  '/caf%E9/': '/caf%E9/',
  '/a+b.php': '/a+b.php',
  '/old.htm': '/old.htm',
  '/Page.HTML': '/Page.HTML',
  '/gone/index.html': '/gone/index.html',
  '/New/': '/New/',
};
const { site, server, summary } = await servedSite({
  'content/new.md': page(`aliases: ${JSON.stringify(Object.keys(OLD_URLS))}`),
});

describe('an alias is matched as it was written', async () => {
  test.each([
    ['serve', server],
    ['dev', await site.dev()],
  ])('by %s', async (_, host) => {
    for (const url of Object.values(OLD_URLS)) {
      const { status, headers } = await host.fetch(url);
      expect([url, status, headers.get('location')]).toEqual([url, 301, '/new/']);
    }
    expect((await host.fetch('/wiki/some%20page/')).status).toBe(404);
  });

  test('by a static host, which gets no file that could replace the page or stop a deploy', async () => {
    expect(await site.read('/wiki/Some Page/')).toContain('/new/');
    expect(await site.read('/old.htm')).toContain('/new/');
    expect(await site.read('/_redirects')).toMatch(/^\/wiki\/Some%20Page\/ \/new\/ 301$.*^\/why%3F\/ .*^\/New\/ /ms);
    for (const path of ['/New/', '/why?/']) await expect(site.read(path)).rejects.toThrow('ENOENT');
    expect(summary.warnings).toMatchObject([{ line: 3, message: expect.stringMatching(/^2 aliases/) }]);
  });
});
