import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { chromiumPath, openTab } from '../support/browser.ts';
import { plainSite } from '../support/site.ts';

const ORIGIN = 'https://example.org';

const site = await plainSite();
afterAll(() => site.close());
await site.run('init');
await site.write('config/site.yaml', `${await readFile(join(site.root, 'config/site.yaml'))}url: ${ORIGIN}/club/\n`);
await site.build('--strict');
const server = await site.serve();

/** Follows every link, asset and form from the home page and robots.txt, and gives each path's answer. */
async function crawl() {
  const answers = new Map([['/club/'], ['/club/robots.txt']]);
  for (const path of answers.keys()) {
    const response = await server.fetch(path);
    const text = await response.text();
    answers.set(path, { status: response.status, type: response.headers.get('content-type'), text });
    const found = text.matchAll(/(?:\s(?:href|src|action)="|url\("?|<loc>|Sitemap: )(?!data:)([^"<)\s]+)/g);
    for (const [, link] of found) {
      const { origin, pathname } = new URL(link.replaceAll('&amp;', '&'), ORIGIN + path);
      if (origin === ORIGIN && !answers.has(pathname)) answers.set(pathname, undefined);
    }
  }
  return answers;
}
const answers = await crawl();
const pages = [...answers].filter(([, { type }]) => type?.startsWith('text/html'));

test('a crawl below /club/ finds no broken link or asset', () => {
  // A form's action may take nothing but a POST.
  const broken = [...answers].filter(
    ([path, { status }]) => ![200, 405].includes(status) || !path.startsWith('/club/'),
  );
  expect(broken.map(([path]) => path)).toEqual([]);
  const reached = ['feed.xml', 'sitemap.xml', 'tags/autumn/', 'topics/lakes/', 'blog/pictures/hut.svg'];
  expect([...answers.keys()]).toEqual(expect.arrayContaining(reached.map((path) => `/club/${path}`)));
});

test('pages name their own address, and load nothing from other hosts', () => {
  expect(answers.get('/club/about/').text).toContain(`<link rel="canonical" href="${ORIGIN}/club/about/">`);
  for (const [, { text }] of pages) expect(text).not.toMatch(/src="(https?:)?\/\/|stylesheet" href="(https?:)?\/\//);
});

test.runIf(chromiumPath)(
  'axe finds no violation on any page or form state, light or dark',
  async () => {
    const tab = await openTab();
    await tab.addInitScript({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
    const violations = [];
    async function check(state) {
      // Only colours differ in the dark.
      const schemes = { light: {}, dark: { runOnly: ['color-contrast', 'link-in-text-block'] } };
      for (const [colorScheme, rules] of Object.entries(schemes)) {
        await tab.emulateMedia({ colorScheme });
        const options = { ...rules, resultTypes: ['violations'], preload: false };
        const found = await tab.evaluate(async (given) => (await window.axe.run(given)).violations, options);
        violations.push(...found.map(({ id, nodes }) => `${state}, ${colorScheme}: ${id} at ${nodes[0].html}`));
      }
    }
    const send = () => Promise.all([tab.waitForEvent('load'), tab.$eval('main form', (form) => form.submit())]);

    for (const path of [...pages.map(([path]) => path), '/club/search/?q=hut', '/club/nowhere/']) {
      await tab.goto(server.url + path);
      await check(path);
    }
    for (const path of ['/club/huts/', '/club/contact/']) {
      await tab.goto(server.url + path);
      await send();
      expect(await tab.locator('.field-error').count()).toBeGreaterThan(0);
      await check(`${path} with errors`);
    }
    await tab.getByLabel('Name').first().fill('A walker');
    await tab.getByLabel('Email').first().fill('walker@example.org');
    await send();
    expect(await tab.locator('.form-sent').count()).toBe(1);
    await check('sent');
    expect(violations).toEqual([]);
  },
  120_000,
);

test('in a large site every page can be reached, and a new title renders few of them', async () => {
  const page = (title) => `---\ntitle: ${title}\ntags: [all]\nlang: ar\n---`;
  const files = Array.from({ length: 150 }, (_, index) => [`content/docs/p${index}.md`, page(`Page ${index}`)]);
  const large = await plainSite({
    ...Object.fromEntries(files),
    'content/docs/index.md': '---\nmenuTitle: Manual\n---\n# Docs',
    'content/docs/_areas/after.md': '::next_previous',
    'content/index.md': '---\ntitle: Home\n---\nWelcome to\n\n# The club',
    'config/site.yaml': 'plugins: { accounts: true }',
  });
  try {
    await large.build();
    const listed = (await large.read('/docs/')) + (await large.read('/docs/page/2/'));
    expect(new Set(listed.match(/href="\/docs\/p\d+\/"/g)).size).toBe(150);
    expect(await large.read('/docs/p7/')).toContain('<html lang="ar" dir="rtl">');
    expect(await large.read('/docs/p7/')).toMatch(/site-menu.*?>Manual<\/a>/s);
    expect(await large.read('/docs/p7/')).toContain('<a href="/account/">الحساب</a>');
    expect((await large.read('/')).match(/<h1.*/g)).toEqual([expect.stringContaining('The club')]);
    await large.write('content/docs/p7.md', page('Renamed'));
    expect((await large.build()).rendered).toBeLessThan(10);
  } finally {
    await large.close();
  }
});
