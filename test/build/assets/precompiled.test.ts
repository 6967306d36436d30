import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { plainSite } from '../../support/site.ts';

test('the default theme needs no run of Vite, and has the style sheet that a run gives', async () => {
  const site = await plainSite({ 'content/index.md': '# Home' });
  onTestFinished(() => site.close());
  const sheet = (): string | undefined =>
    readdirSync(join(site.root, 'dist/public/assets')).find((name) => /^main-.*\.css$/.test(name));

  site.env.NODE_DEBUG = 'esm';
  const { code, stderr } = await site.cold.run('build');
  expect([code, stderr.includes('lib/chunks/'), stderr.includes('node_modules/vite/dist')]).toEqual([0, true, false]);
  const shipped = await site.read(`/assets/${sheet()}`);

  delete site.env.NODE_DEBUG;
  await site.write('themes/own/theme.yaml', 'extends: default');
  await site.write('themes/own/assets/other.css', 'p { color: red }');
  await site.write('config/site.yaml', 'theme: own');
  await site.build();
  expect(await site.read(`/assets/${sheet()}`)).toBe(shipped);
});
