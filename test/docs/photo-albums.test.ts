import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { listFiles } from '../../src/formats/files/list-files.ts';
import { chromiumPath, openTab } from '../support/browser.ts';
import { picture } from '../support/pictures.ts';
import { siteWith } from '../support/site.ts';

const FOLDER = fileURLToPath(new URL('../../plugins/photo_albums/', import.meta.url));

test.runIf(chromiumPath)('the example uploads, replaces and shows photos, and its processor has a say', async () => {
  const files = listFiles(FOLDER).map((file) => [`plugins/photo_albums/${file}`, readFileSync(FOLDER + file)]);
  const site = await siteWith(Object.fromEntries(files));
  await site.build();
  const [server, tab] = await Promise.all([site.serve(), openTab()]);
  async function send(width, height, button) {
    const buffer = await picture(width, height).jpeg().toBuffer();
    await tab.locator('[type=file]').setInputFiles({ name: '照片 1.jpg', mimeType: 'image/jpeg', buffer });
    await tab.getByRole('button', { name: button }).click();
  }
  const image = tab.getByAltText('Full size: The ridge');
  const shape = () => image.evaluate((img) => Math.round(img.naturalWidth / img.naturalHeight));

  await tab.goto(`${server.url}/photos/`);
  await tab.getByLabel('Caption').fill('The ridge');
  await send(100, 100, 'Add the photo');
  await tab.getByText('at least 200 pixels').first().waitFor();
  await send(300, 300, 'Add the photo');
  await tab.getByText('Your photo is in the album').waitFor();
  await tab.goto(`${server.url}/photos/`);
  await expect.poll(shape, { timeout: 20_000 }).toBe(1);

  await tab.getByRole('link', { name: 'Replace The ridge' }).click();
  await send(900, 100, 'Replace the photo');
  await tab.getByText('at least 200 pixels').waitFor();
  await send(900, 300, 'Replace the photo');
  await expect.poll(shape, { timeout: 20_000 }).toBe(3);
  expect(await tab.locator('.panorama').count()).toBe(1);
});
