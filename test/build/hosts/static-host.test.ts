import { once } from 'node:events';
import { join } from 'node:path';
import express from 'express';
import { afterAll, expect, test, vi } from 'vitest';
import { chromiumPath, openTab } from '../../support/browser.ts';
import { servedSite } from '../../support/site.ts';
import { filledIn, HOSTED, raw } from './hosted-site.ts';

const { site, server } = await servedSite(HOSTED);
const files = express()
  .use('/club', express.static(join(site.root, 'dist/public')))
  .listen(0, '127.0.0.1');
await once(files, 'listening');
afterAll(() => files.close());
const origin = `http://127.0.0.1:${files.address().port}`;
const [home, runtime] = [`${origin}/club`, `${server.url}/club`];
await site.write('config/site.yaml', `theme: bare\nurl: ${home}/\nruntime: ${server.url}\nplugins: [search, accounts]`);
await site.write('content/members.md', '---\naccess: members\n---\n# Members');
await site.build();
await vi.waitFor(async () => expect((await server.fetch('/club/')).status).toBe(200), 20_000);

test.runIf(chromiumPath)('holes, search, dynamic pages and forms work from a plain file server', async () => {
  const tab = await openTab();
  await tab.goto(`${home}/mixed/?name=Ada`);
  await tab.getByText('Hello Ada').waitFor();
  expect(await tab.getByRole('link', { name: 'who' }).getAttribute('href')).toBe(`${runtime}/who`);

  await tab.goto(`${home}/search/?q=ridge`);
  expect(await tab.getByRole('link', { name: 'Home' }).getAttribute('href')).toBe('/club/');

  await tab.goto(`${home}/dynamic/?a=1`, { waitUntil: 'commit' });
  await tab.waitForURL(`${runtime}/dynamic/?a=1`);

  await tab.goto(`${home}/contact/`);
  await tab.getByLabel('Email').fill('ada@example.org');
  await tab.getByRole('button', { name: 'Send' }).click();
  await tab.getByRole('link', { name: /Contact/ }).click();
  await tab.waitForURL(`${home}/contact/`);
});

test('the runtime trusts the static host alone, and its error pages link back there', async () => {
  const body = filledIn(await site.read('/contact/'), 'no address');
  const postFrom = (from) =>
    server.fetch('/club/contact/', { method: 'POST', body, headers: { origin: from, 'sec-fetch-site': 'cross-site' } });
  expect((await postFrom(origin)).status).toBe(422);
  const refused = await postFrom('https://evil.test');
  expect(refused.status).toBe(403);
  expect(refused.headers.get('access-control-allow-origin')).toBe(origin);
  expect(await refused.text()).toContain(`href="${home}/"`);
  expect(await server.text('/club/nowhere/')).toContain(`href="${home}/"`);
  const preflight = await raw(
    `${runtime}/who`,
    { origin, 'access-control-request-method': 'PUT' },
    { method: 'OPTIONS' },
  );
  expect(preflight.headers['access-control-allow-methods']).toBe('PUT');
});

test('dynamic pages are handed to the runtime, but a restricted one is not named', async () => {
  const redirects = await site.read('/_redirects');
  expect(redirects).toContain(`/club/dynamic/ ${runtime}/dynamic/ 302`);
  expect(redirects).not.toContain('members');
  await expect(site.read('/members/')).rejects.toThrow();
});

test('a runtime with another path is refused', async () => {
  await site.write('config/site.yaml', `theme: bare\nurl: ${home}/\nruntime: ${server.url}/other/`);
  await expect(site.build()).rejects.toThrow(/config\/site\.yaml:3 .*runtime .*no path/);
});
