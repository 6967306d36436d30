import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, test, vi } from 'vitest';
import { chromiumPath, openTab } from '../../support/browser.ts';
import { siteWith } from '../../support/site.ts';
import { dashboardSite, files, PASSWORD, signIn } from './site.ts';

const { site, server } = await dashboardSite();
const member = await signIn(server, 'member@example.org');
const ranAtFirst = await (await server.fetch('/ran')).json();
const admin = await signIn(server, 'admin@example.org');
const routes = JSON.parse((await site.run('routes', '--json')).stdout).filter(({ url }) =>
  url.startsWith('/dashboard'),
);

const ENTRIES = '/dashboard/entries';
const idIn = ({ url }) => /(\d+)\/$/.exec(url)[1];
const add = async (entity, fields) => idIn(await admin.post(`${ENTRIES}/add/${entity}/`, fields));
const photo = (background) =>
  sharp({ create: { width: 600, height: 400, channels: 3, background } })
    .png()
    .toBuffer();

describe('the shell', () => {
  test('every URL in the route table, by every method, refuses a guest and a member before its code runs', async () => {
    const urls = new Set(routes.map(({ url }) => url.replace(':entity', 'contact').replace(/[:*]\w+\??/g, '1')));
    expect([...urls]).toEqual(
      expect.arrayContaining(['/dashboard/', '/dashboard/shop/close/', '/dashboard/shop-api/1']),
    );
    const spellings = ['/dashboard', '/%64ashboard//shop/index.html', '/dashboard/nothing/'];
    for (const url of [...urls, ...spellings]) {
      for (const method of ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']) {
        const [guest, signedIn] = await Promise.all([server.fetch(url, { method }), member.fetch(url, { method })]);
        expect(guest.headers.get('location'), `${method} ${url}`).toMatch(/^\/login\/\?return=%2Fdashboard/);
        expect(guest.headers.getSetCookie()).toEqual([]);
        expect(signedIn.status, `${method} ${url}`).toBe(403);
      }
    }
    expect((await member.fetch('/shortcut/')).status).toBe(403);
    expect(await (await server.fetch('/ran')).json()).toEqual(ranAtFirst);
    expect(await (await admin.fetch('/dashboard/shop-api/1')).json()).toEqual({ ok: true });
  });

  test('a post that outlived its token or its sign-in comes back, and can be sent again', async () => {
    const path = `${ENTRIES}/add/contact/`;
    const fields = { name: 'Late', email: 'late@example.org', message: 'A long text', _token: 'of.an-old-secret' };
    const body = new URLSearchParams(fields);
    const signedOut = await server.fetch(path, { method: 'POST', body, headers: { accept: 'text/html' } });
    expect(signedOut.status).toBe(403);
    expect(await signedOut.text()).toMatch(/href="\/login\/\?return.*A long text.*Send it again/s);

    const expired = await admin.post(path, fields);
    expect(expired).toMatchObject({ status: 403, html: expect.stringMatching(/has expired.*A long text/s) });
    const inputs = expired.html.slice(expired.html.indexOf('form-typed')).matchAll(/name="([^"]+)" value="([^"]*)"/g);
    const again = new URLSearchParams([...inputs].map(([, name, value]) => [name, value]));
    const stored = (await admin.fetch(path, { method: 'POST', body: again })).headers.get('location');
    expect(await admin.text(stored)).toContain('A long text');
    await admin.post(stored.replace('show', 'delete'));
  });

  test('nothing of it is prebuilt, listed or found', async () => {
    expect(routes.filter(({ status }) => status !== 'dynamic')).toEqual([]);
    expect(readdirSync(join(site.root, 'dist/public'))).not.toContain('dashboard');
    for (const path of ['/', '/sitemap.xml', '/search/?q=secret'])
      expect(await admin.text(path), path).not.toContain('/dashboard');
    expect((await admin.fetch('/dashboard/report.txt')).headers.get('cache-control')).toContain('private');
  });

  test("a plugin's page gets the navigation, action bars, and its own or registered help", async () => {
    const html = await admin.text('/dashboard/shop/');
    expect(html).toMatch(/aria-current="page">Secret shop<\/a>\s*<ul>\s*<li><a href="\/dashboard\/shop\/notes\/">/);
    for (const part of ['The till', 'How the shop works.', 'Close the shop', 'data-dialog>Stock'])
      expect(html).toContain(part);
    expect(await admin.text('/dashboard/shop/notes/')).toContain('Registered help.');
  });

  test('its forms get the token, even in a block, and an action without it does not run', async () => {
    const html = await admin.text('/dashboard/shop/');
    expect(html).toMatch(/action="\/dashboard\/shop\/close\/"><input type="hidden" name="_token"/);
    expect(html).toMatch(/aria-label="Orders"><input type="hidden" name="_token"/);
    expect(html).toContain('action="https://pay.example.org/"></form>');
    for (const _token of [[], 'wrong'])
      expect((await admin.post('/dashboard/shop/close/', { _token })).status).toBe(403);
    const close = (headers) => admin.fetch('/dashboard/shop/close/', { method: 'DELETE', headers });
    expect((await close({})).status).toBe(403);
    expect(await admin.text('/dashboard/shop/')).not.toContain('is closed');
    expect((await close({ 'x-dashboard-token': admin.token })).headers.get('location')).toBe('/dashboard/shop/');
  });

  test('a message survives one redirect, and errors are listed above the view', async () => {
    expect((await admin.post('/dashboard/shop/close/')).html).toContain('The &lt;shop&gt; is closed.');
    expect(await admin.text('/dashboard/shop/')).not.toContain('is closed');
    const { status, html } = await admin.post('/dashboard/shop/fail/');
    expect(status).toBe(422);
    expect(html).toMatch(/role="alert"><ul><li>Item is required.*The till/s);
  });

  test("an entity's form on a plugin's page returns to that page with a message", async () => {
    const [, _block] = /name="_block" value="([^"]+)/.exec(await admin.text('/dashboard/shop/'));
    expect(await admin.post('/dashboard/shop/', { _block, item: 'Tent' })).toMatchObject({
      url: '/dashboard/shop/',
      html: expect.stringContaining('We have received'),
    });
  });

  test('with the dashboard off its pages are absent, and without accounts the build says what to do', async () => {
    const other = await siteWith({ ...files, 'config/site.yaml': 'theme: bare\n' });
    await other.build('--strict');
    expect((await other.run('routes')).stdout).not.toContain('/dashboard');
    await other.write('config/site.yaml', 'theme: bare\nplugins: { dashboard: true }\n');
    expect((await other.run('build')).stderr).toMatch(/requires "accounts".*turn it on in config\/site.yaml/);
  });

  test('a content page below it would be public, so it is a build error', async () => {
    await site.write('content/dashboard/plans.md', '# Plans');
    expect((await site.run('check')).stderr).toMatch(/content\/dashboard\/plans.md:1 .*Give this page another URL/);
    await site.remove('content/dashboard');
  });
});

describe('entries', () => {
  test('a list remembers its search, and exports what that finds', async () => {
    await add('order', { item: '=Rope, blue', paid: 'true' });
    await add('order', { item: 'Helmet' });
    await admin.fetch(`${ENTRIES}/list/order/?q=rope`);
    const html = await admin.text(`${ENTRIES}/list/order/`);
    expect(html).not.toContain('Helmet');
    const csv = await admin.text(/href="([^"]+)">Export/.exec(html)[1]);
    expect(csv.trim().split('\r\n')).toEqual([
      expect.stringMatching(/^id,item,/),
      expect.stringContaining(`"'=Rope, blue"`),
    ]);
    expect(await admin.text(`${ENTRIES}/list/order/?reset=1`)).toContain('Helmet');
  });

  test('the second of two editors is stopped, keeps what they typed, and sees what is stored', async () => {
    const id = await add('order', { item: 'Axe' });
    await admin.post(`${ENTRIES}/edit/order/${id}/`, { item: 'Ice axe', _revision: 1 });
    const { status, html } = await admin.post(`${ENTRIES}/edit/order/${id}/`, { item: 'Wood axe', _revision: 1 });
    expect(status).toBe(422);
    expect(html).toMatch(/Someone changed.*value="Wood axe".*Ice axe/s);
  });

  test('a bulk delete says which entries had to stay', async () => {
    const [kept, gone] = [
      await add('contact', { name: 'Kept', email: 'k@example.org' }),
      await add('contact', { name: 'Gone', email: 'g@example.org' }),
    ];
    await add('order', { item: 'Map', contact: kept });
    const { html } = await admin.post(`${ENTRIES}/delete/contact/`, { id: [kept, gone, 'x'] });
    expect(html).toMatch(/Kept&quot; cannot be deleted.*1 entry was deleted/s);
    expect((await admin.fetch(`${ENTRIES}/show/contact/${gone}/`)).status).toBe(404);
    expect((await admin.fetch(`${ENTRIES}/list/nothing/`)).status).toBe(404);
  });

  test('entries go into the spam queue, and out of it or away', async () => {
    const id = [await add('order', { item: 'Pills' }), await add('order', { item: 'Boots' })];
    expect((await admin.post(`${ENTRIES}/flag/order/`, { id })).html).not.toMatch(/Pills|Boots/);
    expect((await admin.post(`${ENTRIES}/unflag/order/${id[1]}/`)).html).toContain('Pills');
    expect((await admin.post(`${ENTRIES}/empty/order/`)).html).toContain('1 entry was deleted');
    expect(await admin.text(`${ENTRIES}/list/order/`)).toContain('Boots');
  });
});

describe('the other pages', () => {
  test('a file is uploaded, described, replaced, restored and deleted', async () => {
    const [red, blue] = [new File([await photo('red')], 'red.png'), new File([await photo('blue')], 'blue.png')];
    const id = /files\/show\/(\d+)/.exec((await admin.post('/dashboard/files/upload/', { file: red })).html)[1];
    const at = (action) => `/dashboard/files/${action}/${id}/`;
    expect((await admin.post(at('show'), { name: 'red.png', public: 'true', credit: 'Ann' })).html).toMatch(
      /Public at.*value="Ann"/s,
    );
    expect((await admin.post(at('replace'), { file: blue })).html).toContain('Version 2: blue.png');
    expect((await admin.post(at('replace'), { file: 'config/site.yaml' })).html).toContain('notice-error');
    expect((await admin.post(`${at('restore')}1/`)).html).toContain('Version 3: red.png');
    expect((await admin.fetch(`${at('content')}2/?width=160`)).headers.get('content-type')).toBe('image/webp');
    expect((await admin.post(at('delete'))).html).toContain('1 file was deleted');
  });

  test("an address is banned and freed, but never the administrator's own", async () => {
    const ban = (address) => admin.post('/dashboard/bans/add/', { address, hours: 2, reason: 'Crawler' });
    expect((await ban('203.0.113.0/24')).html).toContain('Crawler');
    expect((await ban('nowhere')).html).toContain('must be an IP address');
    expect((await ban('127.0.0.0/8')).html).toContain('would lock you out');
    expect((await admin.post('/dashboard/bans/lift/', { id: '203.0.113.0/24' })).html).toContain('1 ban was lifted');
  });

  test('each page has its status and the reason', async () => {
    const html = await admin.text('/dashboard/pages/?status=mixed');
    expect(html).toMatch(/\/hello\/.*hello: .*cookies/s);
    expect(html).not.toContain('>/contact/<');
    expect(await admin.text('/dashboard/pages/explain/?path=/shortcut/')).toContain('it says cache: false');
  });

  test('attributes and mail are listed, and only a visitor’s entry is mailed', async () => {
    await add('contact', { name: 'Phoned', email: 'p@example.org' });
    expect(await admin.text('/dashboard/attributes/?category=file')).toMatch(/credit.*shop/s);
    expect(await admin.text('/dashboard/attributes/types/')).toContain('image_file');
    await server.fetch('/contact/', {
      method: 'POST',
      body: new URLSearchParams({
        _block: /name="_block" value="([^"]+)/.exec(await site.read('/contact/'))[1],
        name: 'Bo',
        email: 'bo@example.org',
      }),
    });
    const html = await admin.text('/dashboard/outbox/');
    expect(html).toContain('Contact: Bo');
    expect(html).toContain('hello@example.org');
    expect(html).not.toContain('Phoned');
    const id = /name="id" value="(\d+)/.exec(html)[1];
    expect((await admin.post('/dashboard/outbox/delete/', { id })).html).toContain('1 mail deleted');
  });
});

describe.runIf(chromiumPath)('in a browser', () => {
  test('without JavaScript, a photo is sent, found, opened, edited, exported and deleted', async () => {
    const tab = await openTab({ javaScriptEnabled: false });
    const click = (role, name) => tab.getByRole(role, { name, exact: true }).last().click();
    await tab.goto(`${server.url}/contact/`);
    await tab.fill('[name=name]', 'Zoë Walker');
    await tab.fill('[name=email]', 'zoe@example.org');
    await tab.setInputFiles('[name=photo]', { name: 'hut.png', mimeType: 'image/png', buffer: await photo('teal') });
    await click('button', 'Send');

    await tab.goto(`${server.url}/dashboard/`);
    await tab.fill('[name=email]', 'admin@example.org');
    await tab.fill('[name=password]', PASSWORD);
    await tab.press('[name=password]', 'Enter');
    await tab.waitForURL('**/dashboard/');
    await click('link', 'Contact');
    await tab.getByLabel('Keywords').fill('zoe');
    await click('button', 'Search');
    await click('link', 'Zoë Walker');
    const [opened] = await Promise.all([tab.waitForResponse(/files\/content\/[\d/]+$/), click('link', 'hut.png')]);
    expect(opened.headers()['content-type']).toBe('image/png');
    expect((await fetch(opened.url(), { redirect: 'manual' })).headers.get('location')).toContain('/login/');

    await tab.waitForURL(opened.url());
    await tab.goBack();
    await click('link', 'Edit');
    await tab.getByLabel('Message').fill('Answered');
    await click('button', 'Save');
    expect(await tab.locator('main').innerText()).toMatch(/Your changes are saved.*Answered.*hut.png/s);
    await click('link', 'Contact');
    const [download] = await Promise.all([tab.waitForEvent('download'), click('link', 'Export matches as CSV')]);
    expect(readFileSync(await download.path(), 'utf8')).toContain('Zoë Walker,zoe@example.org,Answered,hut.png');

    await tab.getByRole('checkbox', { name: 'Zoë Walker' }).check();
    await click('button', 'Delete selected');
    await tab.getByRole('dialog').getByRole('button', { name: 'Delete selected' }).click();
    expect(await tab.locator('.notice').innerText()).toBe('1 entry was deleted.');
  }, 60_000);

  test('axe finds nothing in light or dark, and a marked link opens in a dialog', async () => {
    const tab = await openTab();
    const id = await add('contact', {
      name: 'Ann',
      email: 'ann@example.org',
      photo: new File([await photo('tan')], 'a.png'),
    });
    async function check() {
      for (const colorScheme of ['light', 'dark']) {
        await tab.emulateMedia({ colorScheme });
        // Describing what passed, and sending that here, would take longer than the checks.
        const options = { resultTypes: ['violations'], ...(colorScheme === 'dark' && { runOnly: 'color-contrast' }) };
        const found = await tab.evaluate(
          async (options) =>
            (await window.axe.run(options)).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
          options,
        );
        expect(found, `${tab.url()} ${colorScheme}`).toEqual([]);
      }
    }
    await tab
      .context()
      .addCookies([{ name: 'precast_session', value: admin.jar.get('precast_session'), url: server.url }]);
    await tab.addInitScript({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
    for (const path of [
      '',
      'entries/list/contact/',
      `entries/show/contact/${id}/`,
      `entries/edit/contact/${id}/`,
      'bans/',
    ]) {
      await tab.goto(`${server.url}/dashboard/${path}`);
      await check();
    }
    await tab.getByRole('link', { name: 'Ban an address' }).click();
    await tab.getByRole('dialog').getByLabel('Address').fill('198.51.100.7');
    await check();
    await tab.getByRole('button', { name: 'Ban', exact: true }).click();
    expect(await tab.locator('.notice').innerText()).toBe('198.51.100.7 is banned.');
  }, 60_000);
});

test('a job is run from its page, which then shows the result', async () => {
  expect(await admin.text('/dashboard/jobs/')).toContain('Not run yet');

  expect((await admin.post('/dashboard/jobs/run/restock/')).html).toContain('The job restock was started.');
  await expect.poll(() => admin.text('/dashboard/jobs/'), { timeout: 30_000 }).toContain('Ordered &lt;12&gt; ropes.');
  expect((await admin.post('/dashboard/jobs/run/unknown/')).status).toBe(404);
});

test('the entries of a deleted form are told of, and exported', async () => {
  await add('poll', { vote: 'Yes' });
  await site.remove('content/_forms/poll.yaml');
  await site.build();
  await vi.waitFor(async () => expect(await admin.text('/dashboard/')).toContain('<code>was: poll</code>'), 20_000);
  const [, url] = /href="([^"]+)">Export CSV/.exec(await admin.text(`${ENTRIES}/`));
  expect(await admin.text(url)).toMatch(/id,vote,.*\d+,Yes,/s);
});
