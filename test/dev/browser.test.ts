import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { chromiumPath, openTab } from '../support/browser.ts';
import { bare, plugin, siteWith } from '../support/site.ts';

const LAYOUT = 'themes/bare/templates/layouts/default.eta';
const layout = (extra) =>
  bare[LAYOUT].replace('</body>', `<footer><%= it.site.title %> <%= it.data.hut.name %> ${extra}</footer></body>`);
const greeter = (word) =>
  plugin('greeter', `blocks: { greeting: { load: (ctx) => \`${word} \${ctx.request.cookies.name ?? 'walker'}\` } },`);

test.runIf(chromiumPath)('every kind of edit shows in the browser, and an error comes and goes', async () => {
  const site = await siteWith({
    ...greeter('Hello'),
    'plugins/greeter/templates/blocks/greeting.eta': '<p><%= it.model %></p>',
    [LAYOUT]: layout(''),
    'themes/bare/assets/main.css': '@import "./_colours.css";',
    'themes/bare/assets/_colours.css': 'h1 { color: rgb(1, 1, 1) }',
    'content/index.md': '# First\n\n::greeting',
    'content/_data/hut.yaml': 'name: Konkordia',
  });
  const [server, tab] = await Promise.all([site.dev(), openTab()]);
  const shows = (text) => tab.getByText(text).first().waitFor();
  await tab.goto(server.url);
  await shows('Hello walker');

  await tab.getByRole('button', { name: 'Live blocks (1)' }).click();
  await shows('greeting: reads the visit (request.cookies');

  await tab.evaluate('window.untouched = true');
  await site.write('themes/bare/assets/_colours.css', 'h1 { color: rgb(2, 2, 2) }');
  await tab.waitForFunction(`getComputedStyle(document.querySelector('h1')).color === 'rgb(2, 2, 2)'`);
  expect(await tab.evaluate('window.untouched')).toBe(true);

  for (const [file, text, shown] of [
    ['content/index.md', '# Second\n\n::greeting', 'Second'],
    ['content/_data/hut.yaml', 'name: Hollandia', 'Hollandia'],
    ['config/site.yaml', 'theme: bare\ntitle: Ridgeline', 'Ridgeline'],
    [LAYOUT, layout('since 1904'), 'since 1904'],
    [...Object.entries(greeter('Welcome'))[0], 'Welcome walker'],
  ]) {
    await site.write(file, text);
    await shows(shown);
  }

  await site.write('content/.index.md.new', '# Renamed\n\n::greting');
  await rename(join(site.root, 'content/.index.md.new'), join(site.root, 'content/index.md'));
  await shows('content/index.md:3');
  await shows('Did you mean "greeting"?');
  expect(await tab.locator('pre .at').textContent()).toBe('::greting\n');

  await site.write('content/index.md', '# Mended');
  await tab.getByRole('heading', { name: 'Mended' }).waitFor();
  expect(await tab.getByRole('alert').count()).toBe(0);
  await server.stop();
});
