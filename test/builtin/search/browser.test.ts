import { once } from 'node:events';
import { join } from 'node:path';
import axe from 'axe-core';
import express from 'express';
import { afterAll, expect, test } from 'vitest';
import { chromiumPath, openTab } from '../../support/browser.ts';
import { sharedSite } from '../../support/site.ts';

const days = Array.from({ length: 8 }, (_, day) => [`content/log/${day}.md`, `# Day ${day}\n\nDrizzle.`]);
const site = await sharedSite({
  // A folder named like the base path is the hardest case for both.
  'config/site.yaml': 'title: Huts\ntheme: docs\nurl: https://example.org/log/\nlanguages: [en, ja]',
  'content/index.md': '# Huts\n\nWelcome.',
  'content/walks.md': '# Walks\n\nEasy.\n\n## Up high\n\nA glacier near Zürich, `<img src=x>`. GPS helps.',
  'content/ja/index.md': '# 山小屋\n\nようこそ。',
  'content/ja/walks.md': '# 散歩\n\n東京の近くに氷河はありません。GPSを使います。',
  ...Object.fromEntries(days),
});
const summary = await site.build();
const files = express()
  .use('/log', express.static(join(site.root, 'dist/public')))
  .listen(0, '127.0.0.1');
await once(files, 'listening');
afterAll(() => files.close());
const home = `http://127.0.0.1:${files.address().port}/log`;

async function open(path) {
  const tab = await openTab();
  const asked = [];
  tab.on('request', (request) => asked.push(request.url()));
  await tab.goto(home + path);
  const linksIn = (part) => tab.locator(`${part} .search-results a`);
  return { tab, asked, linksIn, status: tab.locator('dialog [role=status]') };
}

async function violationsIn(tab) {
  await tab.evaluate(axe.source);
  return tab.evaluate('axe.run().then(({ violations }) => violations)');
}

test('no page needs a server', () => {
  expect(summary).toMatchObject({ mixed: 0, dynamic: 0 });
});

test.runIf(chromiumPath)('the dialog finds a section by keyboard, from the site’s own files', async () => {
  const { tab, asked, linksIn, status } = await open('/');
  expect(asked.filter((url) => url.includes('search-index'))).toEqual([]);
  await tab.keyboard.press('/');
  await tab.keyboard.type('drizz');
  await status.getByText('Pages found: 8').waitFor();
  for (let step = 0; step < 7; step++) await tab.keyboard.press('ArrowDown');
  await linksIn('dialog').nth(6).and(tab.locator(':focus')).waitFor();
  expect(await violationsIn(tab)).toEqual([]);

  await tab.keyboard.press('Escape');
  expect(await tab.locator('dialog').isVisible()).toBe(false);
  await tab.keyboard.press('Control+k');
  await tab.keyboard.type('ZURICH');
  await tab.locator('dialog mark', { hasText: 'Zürich' }).waitFor();
  expect(await tab.locator('dialog li p').textContent()).toContain('<img src=x>');
  await tab.keyboard.press('Enter');
  await tab.waitForURL(`${home}/walks/#up-high`);
  expect(asked.filter((url) => !url.startsWith(`${home}/`) && !url.endsWith('/favicon.ico'))).toEqual([]);
});

test.runIf(chromiumPath)('a Japanese page searches Japanese pages, in Japanese, and says when it cannot', async () => {
  const { tab, linksIn, status } = await open('/ja/search/?q=氷河');
  await tab.locator('main mark', { hasText: '氷河' }).waitFor();
  expect(await violationsIn(tab)).toEqual([]);

  await tab.locator('.search-button').click();
  await tab.keyboard.insertText('gps');
  await status.getByText('検索結果：1 件').waitFor();
  expect(await linksIn('dialog').getAttribute('href')).toBe('/log/ja/walks/');
  await tab.locator('dialog input').fill('<b>drizzle');
  await status.getByText('「<b>drizzle」に一致するページは見つかりませんでした。').waitFor();

  await tab.route('**/search-index/**', (route) => route.abort());
  await tab.locator('dialog input').fill('ようこそ');
  await status.getByText('検索を読み込めませんでした。').waitFor();
  await tab.unrouteAll();
  await tab.keyboard.press('Enter');
  await tab.waitForURL(`${home}/ja/`);
});
