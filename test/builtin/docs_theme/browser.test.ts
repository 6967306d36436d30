import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import axe from 'axe-core';
import { afterAll, expect, test } from 'vitest';
import { chromiumPath, openTab } from '../../support/browser.ts';
import { sharedSite } from '../../support/site.ts';

const HUTS = `# Huts

## server.proxy

[[toc]]

:::tip
Book early.
:::

\`\`\`js {1}
// The warden's list
const beds = 12; // in all
\`\`\`

${'A long way.\n\n'.repeat(40)}
## Prices
`;
const many = Array.from({ length: 150 }, (_, at) => [`content/many/${at % 2 ? 'odd' : 'even'}/p${at}.md`, `# P${at}`]);

const site = await sharedSite({
  'config/site.yaml': 'title: Routes\ntheme: docs\nurl: https://example.org/v2/\nlanguages: [en, ja, ar]',
  'content/index.md': '# Home',
  'content/guide/huts.md': HUTS,
  'content/guide/ice.md': '# Ice\n\nCrampons help on a glacier.',
  'content/ja/guide/ice.md': '# 氷\n\n氷河を渡るときはアイゼンが必要です。',
  'content/ar/guide/huts.md': HUTS,
  ...Object.fromEntries(many),
});
if (chromiumPath) await site.build('--strict');

const TYPES = { css: 'text/css', js: 'text/javascript', html: 'text/html' };
const files = createServer(async (request, response) => {
  const path = new URL(request.url, 'http://x').pathname.replace(/^\/v2/, '').replace(/\/$/, '/index.html');
  const content = await readFile(join(site.root, 'dist/public', path)).catch(() => undefined);
  response
    .writeHead(content ? 200 : 404, { 'content-type': TYPES[path.split('.').pop()] ?? 'text/plain' })
    .end(content);
});
await new Promise((listening) => files.listen(0, '127.0.0.1', listening));
afterAll(() => files.close());
const base = `http://127.0.0.1:${files.address().port}/v2`;

async function violationsOn(tab) {
  await tab.evaluate(axe.source);
  return tab.evaluate('axe.run().then(({ violations }) => violations)');
}

test.runIf(chromiumPath)('search works by keyboard from a file server, in English and in Japanese', async () => {
  const tab = await openTab();
  const elsewhere = [];
  tab.on('request', (request) => request.url().startsWith(`${base}/`) || elsewhere.push(request.url()));
  for (const [from, word, found] of [
    ['/', 'crampons', '/guide/ice/'],
    ['/ja/', 'アイゼン', '/ja/guide/ice/'],
  ]) {
    await tab.goto(base + from);
    await tab.keyboard.press('/');
    await tab.keyboard.insertText(word);
    await tab.locator('dialog mark').waitFor();
    await tab.keyboard.press('Enter');
    await tab.waitForURL((url) => url.pathname === `/v2${found}`);
  }
  expect(elsewhere).toEqual([]);
});

test.runIf(chromiumPath)('the sidebar fetches a folder, and the colours and the language can be changed', async () => {
  const tab = await openTab({ viewport: { width: 1400, height: 800 } });
  await tab.goto(`${base}/guide/huts/#server-proxy`);
  await tab.waitForURL(/#serverproxy$/);
  expect(await violationsOn(tab)).toEqual([]);

  await tab.getByTitle('Dark colours').click();
  await tab.getByText('Many', { exact: true }).click();
  await tab.getByText('Odd', { exact: true }).click();
  await tab.getByRole('link', { name: 'P99', exact: true }).click();
  await tab.waitForURL(/p99\/$/);
  const current = await tab.locator('.docs-tree [aria-current]').boundingBox();
  expect(current.y).toBeLessThan(800);
  expect(await tab.locator('html').getAttribute('data-scheme')).toBe('dark');

  await tab.locator('.docs-languages summary').click();
  await tab.getByRole('link', { name: '日本語' }).click();
  await tab.waitForURL(/\/ja\/$/);
});

test.runIf(chromiumPath)('on a phone, right to left and dark, the menu opens and nothing sticks out', async () => {
  const tab = await openTab({ viewport: { width: 360, height: 700 }, colorScheme: 'dark' });
  await tab.goto(`${base}/ar/guide/huts/`);
  expect(await tab.evaluate('[document.dir, document.documentElement.scrollWidth]')).toEqual(['rtl', 360]);
  expect(await violationsOn(tab)).toEqual([]);
  const link = tab.locator('.docs-tree [aria-current]');
  expect(await link.isVisible()).toBe(false);
  await tab.getByTitle('القائمة').click();
  expect(await link.isVisible()).toBe(true);
});
