import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { plugin, sharedSite } from '../../support/site.ts';

const site = await sharedSite({
  ...plugin(
    'out',
    `publicFiles: {
      '/find/': (ctx) => {
        appendFileSync('runs', '.');
        const pages = ctx.pages.all().map((page) => [page.title + '.bin', Buffer.from([255, 0, page.text.length])]);
        return ctx.config.get('found') ?? Object.fromEntries(pages);
      },
    },
    on: {
      'build:done': (ctx, result) => {
        const { changed, removed, folder } = result;
        const hasHome = existsSync(folder + '/index.html');
        result.addFile('/told.json', JSON.stringify({ changed, removed, hasHome }));
        for (const path of ctx.config.get('more', [])) result.addFile(path, 'more');
      },
    },`,
    "import { appendFileSync, existsSync } from 'node:fs';",
  ),
  'config/site.yaml': 'theme: bare\nplugins: { accounts: true }',
  'content/index.md': '---\ntitle: home\n---\n[Data](/find/a.bin)',
  'content/a.md': '---\ntitle: a\n---\nText',
  'content/secret.md': '---\ntitle: secret\naccess: members\n---',
});
const has = (path: string) => existsSync(join(site.root, 'dist/public', path));
const runs = () => readFileSync(join(site.root, 'runs'), 'utf8').length;
const told = async () => JSON.parse(await site.read('/told.json'));
const configure = (config: object) => site.write('config/out.json', JSON.stringify(config));

test('files are made from the public pages, can be linked to, and are served', async () => {
  expect((await site.build()).warnings).toEqual([]);
  expect(has('/find/secret.bin')).toBe(false);
  const server = await site.serve();
  expect([...new Uint8Array(await (await server.fetch('/find/a.bin')).arrayBuffer())]).toEqual([255, 0, 4]);
  expect(await (await server.fetch('/told.json')).json()).toMatchObject({ hasHome: true });
  expect((await server.fetch('/_headers')).status).toBe(404);
  await server.stop();
});

test('they are made again only when what was read has changed', async () => {
  await site.write('themes/bare/templates/layouts/default.eta', '<%~ it.content %>');
  await site.remove('dist/public/find');
  await site.build();
  expect([runs(), has('/find/a.bin')]).toEqual([1, true]);

  await site.write('content/a.md', '---\ntitle: a\n---\nLonger');
  await site.build();
  expect([runs(), await told()]).toMatchObject([2, { changed: ['/a/', '/find/a.bin'], removed: [] }]);
});

test('a listener hears of each build, and one that changes nothing writes nothing', async () => {
  await site.build();
  expect((await told()).changed).toEqual([]);
  expect(await site.build()).toMatchObject({ written: 0, removed: 0 });
});

test('a file that is no longer added goes, also to make way for a page', async () => {
  await configure({ more: ['/x/y.txt', '/b'] });
  await site.build();
  expect([has('/x/y.txt'), has('/b')]).toEqual([true, true]);

  await configure({});
  await site.remove('content/a.md');
  await site.write('content/b.md', '---\ntitle: b\n---');
  await site.build();
  expect([has('/x'), has('/find/a.bin'), has('/b/index.html')]).toEqual([false, false, true]);
  expect((await told()).removed).toEqual(['/a/', '/find/a.bin']);
});

test('dev makes the files when they are asked for, and tells no listener', async () => {
  const dev = await site.dev();
  expect([(await dev.fetch('/find/b.bin')).status, (await dev.fetch('/told.json')).status]).toEqual([200, 404]);
  await dev.stop();
});

test.each([
  [
    { more: ['/../server/seal'] },
    /"build:done" of plugin "out" failed: "\/..\/server\/seal" is not the path of a file/,
  ],
  [{ more: ['/B/index.html'] }, /adds \/B\/index.html, but the site already has \/b\/index.html/],
  [{ more: ['/b'] }, /adds \/b, but the site already has/],
  [{ found: { '../../x': '' } }, /publicFiles "\/find\/" of plugin "out" gave a file that cannot be published/],
  [{ found: { x: 7 } }, /the content of \/find\/x is a number/],
  [{ found: [] }, /publicFiles "\/find\/" of plugin "out" returned a list/],
])('%j is refused', async (config, message) => {
  await configure(config);
  await expect(site.build()).rejects.toThrow(message);
  expect(has('/b/index.html')).toBe(true);
});

test('the files go with their plugin', async () => {
  await configure({});
  await site.build();
  await site.remove('plugins');
  await site.remove('config/out.json');
  await site.build();
  expect([has('/told.json'), has('/find')]).toEqual([false, false]);
});
