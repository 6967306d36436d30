import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { chromiumPath, openTab } from '../../support/browser.ts';
import { photo, saysWhere } from '../../support/pictures.ts';
import { plugin, sharedSite } from '../../support/site.ts';
import { PASSWORD, signIn, urlOf, WITH_EDITOR } from './desk.ts';

const site = await sharedSite({
  ...WITH_EDITOR,
  ...plugin(
    'tints',
    `attributeTypes: { tint: { extends: 'text' } }, attributeKeys: { page: { tint: { type: 'tint' } } },`,
  ),
  // This control posts black when it was given nothing.
  'plugins/tints/templates/attributes/tint/form.eta': `<input type="color" <%~ include('attributes/control') %> value="<%= it.model.text %>">`,
  'content/index.md': '::page_list\n',
  'content/about.md': '---\ntitle: About # us\n---\nIn the valey\n',
  'content/rooms.md': '---\ntitle: Rooms\n---\nTwelve rooms.\n',
});
const read = (file) => readFileSync(join(site.root, file));
const server = await site.watch();
await server.fetch('/staff', { method: 'POST' });

async function enter(tab) {
  await tab.fill('[name=email]', 'owner@example.org');
  await tab.fill('[name=password]', PASSWORD);
  await tab.press('[name=password]', 'Enter');
  await tab.waitForURL(/\/dashboard\//);
}

async function ownerAt(file) {
  const tab = await openTab({ viewport: { width: 1300, height: 900 } });
  await tab.goto(server.url + urlOf('edit', file));
  await enter(tab);
  return tab;
}

async function violationsIn(tab) {
  await tab.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
  return tab.evaluate(async () => {
    const { violations } = await window.axe.run({ resultTypes: ['violations'], iframes: false });
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  });
}

const press = (tab, name) => tab.getByRole('button', { name, exact: true }).click();

describe.runIf(chromiumPath)('in Chromium', { timeout: 120_000 }, () => {
  test('an owner corrects a page, drops in a photo and schedules a post, and a guest sees each in time', async () => {
    const tab = await ownerAt('content/about.md');
    await tab.fill('.cm-content', 'In the valley');
    await tab.keyboard.press('Control+Shift+ArrowLeft');
    await press(tab, 'Add a link');
    await tab.locator('[data-path="/rooms/"]').click();
    const dataTransfer = await tab.evaluateHandle(
      (bytes) => {
        const data = new DataTransfer();
        data.items.add(new File([new Uint8Array(bytes)], 'Our house.jpg', { type: 'image/jpeg' }));
        return data;
      },
      [...(await photo('jpeg'))],
    );
    const { x, y } = await tab.locator('.cm-content').boundingBox();
    await tab.dispatchEvent('.cm-content', 'drop', { dataTransfer, clientX: x + 60, clientY: y + 20 });
    await tab.frameLocator('iframe').getByAltText('Our house').waitFor();
    expect(await violationsIn(tab)).toEqual([]);
    expect(await server.text('/about/')).toContain('valey');

    await press(tab, 'Save and publish');
    await tab.getByText('it is live').waitFor();
    const text = 'In the [valley](/rooms/)\n\n![Our house](our-house.jpg)\n';
    expect(String(read('content/about.md'))).toBe(`---\ntitle: About # us\n---\n${text}`);
    expect(await saysWhere(read('content/our-house.jpg'))).toBe(false);
    expect(await server.text('/about/')).toMatch(/valley.*alt="Our house"/s);

    await tab.goto(`${server.url}/dashboard/content/add/?title=Open+day`);
    await press(tab, 'Add a block');
    await tab.getByText('Note in a box').click();
    await tab.fill('#option-title', 'Come by');
    await press(tab, 'Insert');
    await tab.getByText(':::note{title="Come by"}').first().waitFor();
    await tab.getByText('Publish later…').click();
    const due = Math.ceil(Date.now() / 1000 + 4) * 1000;
    await tab.fill('[name=_at]', new Date(due).toISOString().slice(0, 19).replace(/:00$/, ''));
    await press(tab, 'Schedule');
    await expect.poll(() => server.text('/'), { timeout: 30_000 }).toContain('Open day');
    expect(Date.now()).toBeGreaterThanOrEqual(due);
  });

  test('typing outlasts a lost connection, a reload, an ended sign-in and another editor', async () => {
    const tab = await ownerAt('content/rooms.md');
    await tab.fill('.cm-content', 'Twelve quiet rooms.\n');
    await tab.fill('[name=title]', 'Our rooms');
    await tab.context().setOffline(true);
    await press(tab, 'Save and publish');
    await tab.getByText('The server cannot be reached').waitFor();
    await tab.context().setOffline(false);
    await (await signIn(server, 'writer')).save('content/rooms.md', { body: 'Twelve sunny rooms.\n' });
    await tab.reload();
    await tab.getByText('Your unsaved changes are back').waitFor();

    await tab.context().clearCookies();
    await press(tab, 'Save and publish');
    const [second] = await Promise.all([tab.context().waitForEvent('page'), tab.getByText('Sign in again').click()]);
    await enter(second);
    expect(await violationsIn(second)).toEqual([]);
    await press(tab, 'Save and publish');
    await tab.getByText('You both changed the same words').waitFor();
    expect(await violationsIn(tab)).toEqual([]);
    await press(tab, 'Save and publish');
    await tab.getByText('it is live').waitFor();
    expect(String(read('content/rooms.md'))).toBe(
      '---\ntitle: Our rooms\n---\nTwelve sunny rooms.\nTwelve quiet rooms.\n',
    );
    expect(await tab.evaluate(() => localStorage.length)).toBe(0);
  });
});
