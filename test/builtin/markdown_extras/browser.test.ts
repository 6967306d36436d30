import axe from 'axe-core';
import { expect, test } from 'vitest';
import { chromiumPath, openTab } from '../../support/browser.ts';
import { servedSite } from '../../support/site.ts';

const CODE = '// a < b\n\nconst c = "d";';
const PAGE = `# Guide

> [!WARNING]
> Careful, $$a^2$$.

:::tabs
:::tab[Train]
By rail.
:::
:::tab[Car]
By road.
:::
:::tab[Foot]
## On foot
:::
:::

::: code-group
\`\`\`js [a.js] {1} showLineNumbers
${CODE}
\`\`\`
\`\`\`sh
npm test
\`\`\`
:::

\`\`\`mermaid
graph LR
\`\`\`
`;

const { server } = await servedSite({
  'themes/bare/templates/layouts/default.eta':
    '<!doctype html><html lang="en"><title>Guide</title><meta name="color-scheme" content="light dark">' +
    '<%= it.assets() %><body style="background: Canvas"><main><%~ it.content %></main>',
  'content/index.md': PAGE,
  // It has the two functions of Mermaid's that the page calls.
  'node_modules/mermaid/package.json': '{ "version": "1.0.0" }',
  'node_modules/mermaid/dist/mermaid.min.js': `globalThis.mermaid = {
    initialize(config) { this.theme = config.theme; },
    async render(id, source) { return { svg: '<svg role="img" data-theme="' + this.theme + '"></svg>' }; },
  };`,
});

async function open(options = {}, hash = '') {
  const tab = await openTab(options);
  await tab.goto(new URL(`/${hash}`, server.url).href);
  const shown = () => Promise.all(['By rail.', 'By road.', 'On foot'].map((text) => tab.getByText(text).isVisible()));
  return { tab, shown };
}

test.runIf(chromiumPath)('tabs work by keyboard, open for a link, and are all there in print', async () => {
  const { tab, shown } = await open({}, '#on-foot');
  expect(await tab.getByRole('tab').allTextContents()).toEqual(['Train', 'Car', 'Foot', 'a.js', 'sh']);
  expect(await shown()).toEqual([false, false, true]);
  await tab.getByRole('tab', { name: 'Foot' }).press('ArrowRight');
  expect(await shown()).toEqual([true, false, false]);
  await tab.keyboard.press('ArrowRight');
  expect(await shown()).toEqual([false, true, false]);
  await tab.emulateMedia({ media: 'print' });
  expect(await shown()).toEqual([true, true, true]);
  expect(await tab.locator('.tab-title:visible').count()).toBe(3);
});

test.runIf(chromiumPath)('without JavaScript every tab can be read, and no button is dead', async () => {
  const { tab, shown } = await open({ javaScriptEnabled: false });
  expect(await shown()).toEqual([true, true, true]);
  expect(await tab.getByRole('button').count()).toBe(0);
});

test.runIf(chromiumPath)('the button copies the code without its numbers', async () => {
  const { tab } = await open({ permissions: ['clipboard-read', 'clipboard-write'] });
  await tab.getByRole('button', { name: 'Copy' }).click();
  await tab.getByRole('button', { name: 'Copied' }).waitFor();
  expect(await tab.evaluate('navigator.clipboard.readText()')).toBe(CODE);
});

test.runIf(chromiumPath)('a diagram follows the colour scheme, and axe finds nothing in either', async () => {
  const { tab } = await open();
  await tab.evaluate(axe.source);
  for (const [colorScheme, theme] of [
    ['light', 'default'],
    ['dark', 'dark'],
  ] as const) {
    await tab.emulateMedia({ colorScheme });
    await tab.locator(`svg[data-theme="${theme}"]`).waitFor();
    expect(await tab.evaluate('axe.run().then(({ violations }) => violations)')).toEqual([]);
  }
});
