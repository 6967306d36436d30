import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { plainSite } from '../support/site.ts';

const inputs = process.env.PRECAST_REAL_INPUTS;
if (!inputs) console.warn('Skipping the builds of real sites: PRECAST_REAL_INPUTS is not set.');

test.for(inputs ? readdirSync(join(inputs, 'markdown')) : [])(
  '%s builds unchanged, with a page for every file',
  async (name) => {
    const site = await plainSite();
    onTestFinished(() => site.close());
    cpSync(join(inputs, 'markdown', name), site.root, { recursive: true });
    expect(await site.build()).toMatchObject({ mixed: 0, dynamic: 0 });
    const files = readdirSync(join(site.root, 'content'), { recursive: true }).filter((file) => file.endsWith('.md'));
    expect(files.length).toBeGreaterThan(0);
    // A page that names its own address, or is a draft, is not at the path of its file.
    const isElsewhere = (file) =>
      /^(slug|url|draft)\s*[:=]/m.test(readFileSync(join(site.root, 'content', file), 'utf8'));
    for (const file of ['', ...files.filter((each) => !isElsewhere(each))]) {
      const path = file.replace(/((^|\/)_?index)?\.md$/, '');
      expect(await site.read(`/${path}/`), file).toMatch(/<h1[ >]/);
    }
  },
);

test('a folder of nothing but Markdown is a whole site, with no script and no storage', async () => {
  const site = await plainSite({
    'content/trips/My trip.md': '# Over the pass\n\n![Map](map.svg)',
    'content/trips/map.svg': '<svg/>',
  });
  onTestFinished(() => site.close());
  await site.build();
  const page = await site.read('/trips/My-trip/');
  expect(page).toContain('src="/trips/map.svg"');
  expect(page).not.toContain('<script');
  expect(await site.read(/href="(\/assets\/.*?\.css)"/.exec(page)[1])).toContain('font');
  expect(await site.read('/')).toContain('href="/trips/"');
  expect(await site.read('/404.html')).toContain('not found');
  expect(readdirSync(site.root).sort()).toEqual(['.precast', 'content', 'dist']);
});
