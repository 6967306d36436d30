import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Parser } from 'htmlparser2';
import { load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { chromiumPath, openTab } from '../../support/browser.ts';
import { plugin } from '../../support/site.ts';
import { PASSWORD, peopledSite, signIn } from './site.ts';

/** Every built-in message with Greek letters for its Latin ones, so that any Latin word on a page came another way. */
const greek = (value) =>
  typeof value === 'object'
    ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, greek(inner)]))
    : value.replace(/\{\w+\}|[a-z]/gi, (found) => (found.length > 1 ? found : 'αβγδ'[found.charCodeAt(0) % 4]));
const messages = readdirSync('lib/builtin', { recursive: true })
  .filter((path) => path.endsWith('locales/en.yaml'))
  .map((path) => greek(load(readFileSync(`lib/builtin/${path}`, 'utf8'))));
const flat = (tree, above = '') =>
  Object.entries(tree).flatMap(([key, value]) =>
    typeof value === 'object' && !value.other ? flat(value, `${above}${key}.`) : [[above + key, value]],
  );

const { server } = await peopledSite({
  ...plugin(
    'x',
    `name: 'x.title', permissions: { x: 'x.title' },
    singlePages: { '/dashboard/x': { title: 'x.title', description: 'x.about', actions: { view: () => ({}) } } },
    routes(router) { router.get('/dashboard/x-lang', (ctx) => ctx.lang); router.get('/choices', (ctx) => Object.values(ctx.settings.get('dashboard::languages', {}))); },
    jobs: { x: { schedule: '0 0 29 2 *', description: 'x.about', run: () => {} } },`,
  ),
  'plugins/x/templates/pages/dashboard/x.eta': `<p><%= it.t('x.about') %></p>`,
  'plugins/x/locales/de.yaml': 'x: { title: Hütten, about: Alle Hütten }',
  'plugins/x/locales/fr.yaml': 'x: { title: Refuges, about: Tous les refuges }',
  'locales/el.json': JSON.stringify({
    ...Object.fromEntries(messages.flatMap((tree) => flat(tree))),
    'x.title': 'Χ',
    'x.about': 'Ψ',
  }),
  'config/site.yaml':
    'title: Ω\nlang: de\nlanguages: [de, fr]\ntheme: bare\nplugins: { accounts: true, dashboard: true, altcha: true }\n',
  'content/index.md': '# Ω\n\n::account_link',
  'content/fr/index.md': '# Φ',
  'content/_forms/y.yaml': `name: { de: Buchungen, el: Υ }
fields:
  a: { type: text, name: Α, required: true }
  b: { type: textarea, name: Β, mode: rich_text }
  c: { type: boolean, name: Γ, searchable: true }
  d: { type: number, name: Δ, searchable: true }
  e: { type: page_selector, name: Ε }`,
});
const admin = await signIn(server, 'admin@example.org');

const asking = (user, languages, path) => user.fetch(path, { headers: { 'accept-language': languages } });
const langOf = async (languages) => (await asking(admin, languages, '/dashboard/x-lang')).text();
const choose = (lang) => admin.post('/dashboard/language/save/', { lang });

test.each([
  ['*', 'de'],
  ['it, nl;q=0.9', 'de'],
  ['it, ja;q=0.5, fr;q=0.8', 'fr'],
  ['en-gb,en;q=0.9', 'en-GB'],
  ['fr;q=0, ru', 'ru'],
  ['el-GR', 'el-GR'],
  ['zh-Hans-CN-u-nu-hanidec', 'zh-Hans-CN'],
  ['../../x;q=, ;;,<b>', 'de'],
])('a browser that asks for "%s" gets %s', async (languages, lang) => {
  expect(await langOf(languages)).toBe(lang);
});

test("a choice wins over the browser, on any device, on plugins' pages and on error pages, for that user alone", async () => {
  expect((await choose('fr')).html).toContain('Votre langue est enregistrée.');
  const elsewhere = await signIn(server, 'admin@example.org');
  const text = async (path, user = elsewhere) => (await asking(user, 'ja', path)).text();
  expect(await text('/dashboard/x/')).toMatch(/<html lang="fr" dir="ltr">.*<h1>Refuges<\/h1>.*Tous les refuges/s);
  expect(await text('/dashboard/nothing/')).toMatch(/introuvable|existe pas|rien/i);
  expect(await text('/dashboard/entries/add/y/')).toMatch(/Ω \(\/\).*Φ \(\/fr\/\)/s);
  expect(await text('/dashboard/', await signIn(server, 'member@example.org'))).toContain('権限がありません');
  expect(await text('/account/')).not.toContain('compte');

  expect((await choose('tlh')).status).toBe(422);
  expect(await langOf('fr-CA')).toBe('fr-CA');
  await choose('');
  expect(await langOf('ja')).toBe('ja');
});

test('a choice goes with its user', async () => {
  await admin.post('/dashboard/users/add/', {
    email: 'li@example.org',
    password: PASSWORD,
    status: 'active',
    admin: 'true',
  });
  await (await signIn(server, 'li@example.org')).post('/dashboard/language/save/', { lang: 'zh' });
  const choices = async () => (await server.fetch('/choices')).json();
  expect(await choices()).toEqual(['zh']);
  await admin.post('/dashboard/users/delete/3/');
  expect(await choices()).toEqual([]);
});

test('a post is refused and confirmed in that language, with its numbers and dates', async () => {
  await choose('ru');
  expect((await admin.post('/dashboard/entries/add/y/', { a: '' })).html).toMatch(/field-error[^>]+>[^<]*[а-я]/);
  const { html } = await admin.post('/dashboard/entries/add/y/', { a: 'Ж', d: '12,5' });
  expect(html).toMatch(/Запись добавлена.*12,5.*\d+ [а-я]+\.? \d{4}/s);
  await choose('');
});

/** What a person can read or hear of a page, but for code and the names of languages. */
function wordsIn(html) {
  const hidden = [];
  let text = '';
  const parser = new Parser({
    onopentag(name, attributes) {
      hidden.push(['code', 'script'].includes(name) || (name === 'bdi' && 'lang' in attributes));
      for (const [key, value] of Object.entries(attributes))
        if (/^(aria-label|title|alt|placeholder|data-.*)$/.test(key)) text += ` ${value} `;
    },
    onclosetag() {
      hidden.pop();
      text += ' ';
    },
    ontext(part) {
      if (!hidden.includes(true)) text += part;
    },
  });
  parser.end(html);
  return text.match(/[\w.@/-]*[a-z]{2}[\w.@/-]*/gi) ?? [];
}

/** Paths, addresses, ids, handles and names. Greek has "byte" as it is. */
const DATA = /[/@\d]|^(ALTCHA|altcha|forms|People|Deutsch|byte|signedIn|false)$/;

test('no word of any page bypasses the catalogues', async () => {
  await choose('el');
  const file = new File(['1'], '1.txt');
  const pages = [];
  for (const [path, fields] of [
    ['entries/add/y/', { a: 'Ω' }],
    ['entries/add/y/', { d: 'Ω' }],
    ['entries/delete/y/', {}],
    ['files/upload/', { file }],
    ['files/upload/', { file: new File([], '1.txt') }],
    ['groups/add/', { handle: 'g', permissions: 'dashboard' }],
    ['groups/add/', { handle: 'g' }],
    ['users/add/', { email: 'admin@example.org', status: 'active' }],
    ['users/delete/1/', {}],
    ['api/add/', { name: 'Ω' }],
    ['bans/add/', { address: '203.0.113.1' }],
    ['bans/add/', { address: 'Ω' }],
    ['jobs/run/x/', {}],
    ['spam/turn/honeypot/off/', {}],
    ['caches/clear/', {}],
    ['caches/clear/', { _token: 'Ω' }],
  ])
    pages.push([path, (await admin.post(`/dashboard/${path}`, fields)).html]);

  const paths = new Set([
    '/dashboard/',
    '/dashboard/entries/show/y/0/',
    '/dashboard/nothing/',
    '/dashboard/bans/?q=1234',
  ]);
  for (const path of paths) {
    const html = await admin.text(path);
    pages.push([path, html]);
    for (const [, link] of html.matchAll(/href="(\/dashboard\/(?:[^"?]*|pages\/explain\/\?path=%2F))"/g))
      if (!/\/(export|content)\//.test(link)) paths.add(link);
  }
  await choose('');

  expect([...paths]).toEqual(expect.arrayContaining(['/dashboard/users/edit/1/', '/dashboard/files/show/1/']));
  // The cells of these reports are handles, settings and the pages' own titles.
  const withoutReport = (path, html) =>
    /^\/dashboard\/(attributes\/.*|pages\/)$/.test(path) ? html.replace(/<(tbody|select).*?<\/\1>/gs, '') : html;
  const leaks = pages.flatMap(([path, html]) =>
    wordsIn(withoutReport(path, html))
      .filter((word) => !DATA.test(word))
      .map((word) => `${word} in ${path}`),
  );
  expect([...new Set(leaks)]).toEqual([]);
});

describe.runIf(chromiumPath)('on a phone, in Arabic', () => {
  test('nothing is cut off, a checkbox is beside its label, and axe finds nothing', async () => {
    for (const at of [1, 2, 3, 4, 5])
      await admin.post('/dashboard/entries/add/y/', { a: `Guest ${at}`, b: 'word '.repeat(9), d: at });
    const tab = await openTab({ locale: 'ar', viewport: { width: 375, height: 740 } });
    await tab
      .context()
      .addCookies([{ name: 'precast_session', value: admin.jar.get('precast_session'), url: server.url }]);
    await tab.goto(`${server.url}/dashboard/entries/list/y/`);
    const cells = await tab
      .locator('td')
      .evaluateAll((all) => all.map((cell) => cell.getBoundingClientRect().toJSON()));
    expect(cells.filter(({ left, right }) => left < 0 || right > 375)).toEqual([]);
    const fourth = await tab.locator('tbody tr').nth(3).boundingBox();
    expect(fourth.y).toBeLessThan(740);
    expect(await tab.getByLabel('Γ').isVisible()).toBe(false);
    await tab.getByRole('button', { name: 'تصفية' }).click();
    expect(await tab.getByLabel('Γ').isVisible()).toBe(true);
    await tab.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
    const found = await tab.evaluate(async () => (await window.axe.run({ resultTypes: ['violations'] })).violations);
    expect(found.map(({ id }) => id)).toEqual([]);

    await tab.goto(`${server.url}/dashboard/entries/add/y/`);
    const [box, label] = [await tab.getByLabel('Γ').boundingBox(), await tab.getByText('Γ').boundingBox()];
    expect(Math.abs(box.y - label.y)).toBeLessThan(8);
    expect(box.x).toBeGreaterThanOrEqual(label.x + label.width);
  });
});

test('an empty list says what to do next', async () => {
  const empty = async (path) => /list-count[^>]*>([^<]+)/.exec(await (await asking(admin, 'en', path)).text())[1];
  expect(await empty('/dashboard/api/tokens/')).toContain('make them on their account page');
  expect(await empty('/dashboard/users/?q=nobody')).toContain('Try other words');
});
