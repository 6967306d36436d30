import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { testSite } from '../../lib/testing.js';
import { chromiumPath, openTab } from '../support/browser.ts';
import { plainSite } from '../support/site.ts';

const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

const site = await testSite();
afterAll(() => site.close());
const initialised = await site.run('init');
const summary = await site.build('--strict');
const server = await site.serve();

test('init writes a site that builds without warnings, and never overwrites one', async () => {
  expect(summary).toMatchObject({ warnings: [] });
  expect(summary.mixed).toBeGreaterThan(0);
  await site.write('content/about.md', 'Mine');
  expect(await site.run('init')).toMatchObject({ code: 1, stderr: expect.stringContaining('Nothing was written') });
});

test.each([
  ['blank', '/', 'content/about.md'],
  ['blog', '/tags/markdown/', 'Pictures, notes and code'],
  ['docs', '/guide/install/', 'pnpm add my-project'],
])('the %s starter builds without warnings', async (starter, path, text) => {
  const other = await plainSite();
  onTestFinished(() => other.close());
  await other.run('init', '--starter', starter);
  expect(await other.build('--strict')).toMatchObject({ warnings: [], dynamic: 0 });
  expect((await other.read(path)).replace(/<[^>]+>/g, '')).toContain(text);
});

test('init names the starters when it is given another, and leaves the shipped themes in the package', async () => {
  expect((await site.run('init', 'new', '--starter', 'shop')).stderr).toContain('Use one of: blank, blog, club, docs.');
  expect(readdirSync(join(site.root, 'themes'))).toEqual(['ridgeline']);
});

test('init suggests npx only where that finds an installed Precast', async () => {
  expect(initialised.stdout).toContain('\n  precast build\n');
  await site.write('other/node_modules/precast/package.json', '{}');
  expect((await site.run('init', 'other')).stdout).toContain('\n  cd other\n  npx precast build\n');
});

test('host nginx says when the folder for its state is missing', async () => {
  expect((await site.run('host', 'nginx', '--state', 'run')).stderr).toMatch(/there is no folder .*run/);
});

test.runIf(chromiumPath)(
  'without JavaScript, a visitor sees the live block and sends the form with a photo',
  async () => {
    const tab = await openTab({ javaScriptEnabled: false });
    await tab.goto(server.url);
    expect(await tab.textContent('.next-walk-clock')).toMatch(/It is \d\d:\d\d:\d\d/);
    expect(await site.read('/')).not.toContain('It is <time>');

    await tab.goto(`${server.url}/contact/`);
    await tab.getByLabel('Name').fill('A walker');
    await tab.getByLabel('Email').fill('walker@example.org');
    await tab.getByLabel('Photo').setInputFiles({ name: '照片 1.png', mimeType: 'image/png', buffer: PNG });
    await tab.locator('main form button').click();
    expect(await tab.textContent('h1')).toBe('Thank you');

    const entries = JSON.parse((await site.run('entries', 'export', 'contact')).stdout);
    expect(entries).toMatchObject([{ name: 'A walker', email: 'walker@example.org', photo: { name: '照片 1.png' } }]);
    const stored = readdirSync(join(site.root, 'storage/uploads'), { recursive: true, withFileTypes: true });
    expect(stored.filter((entry) => entry.isFile()).length).toBeGreaterThan(0);
  },
);
