import { expect, test } from 'vitest';
import { sharedSite } from '../support/site.ts';

const site = await sharedSite({
  'config/site.yaml': 'theme: child',
  'config/shop.yaml': 'a: site',
  'themes/bare/theme.yaml': 'config: { shop: { a: parent, b: parent, c: parent }, search: { static: true } }',
  'themes/child/theme.yaml': 'extends: bare\nconfig: { shop: { a: child, b: child } }',
  'themes/child/templates/layouts/default.eta':
    "<%= Object.values(it.config.get('shop')) %> <%= it.hasTemplate('blocks/search') %>",
  'content/index.md': 'Hi',
});

test("a theme's config is below the site's and above its parent's, and can switch search on", async () => {
  await site.build();
  expect(await site.read('/')).toBe('site,child,parent true');
  await site.write('config/site.yaml', 'theme: child\nplugins: { search: false }');
  await site.build();
  expect(await site.read('/')).toBe('site,child,parent false');
});

test("a theme cannot set the site's own settings", async () => {
  await site.write('themes/child/theme.yaml', 'extends: bare\nconfig:\n  security: { csp: false }');
  await expect(site.build()).rejects.toThrow(/themes\/child\/theme.yaml:3 +a theme cannot configure "security"/);
});
