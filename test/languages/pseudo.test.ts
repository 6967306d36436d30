/**
 * The site is English, and has a second language whose every message is the English one in Greek letters. All that its
 * author wrote is Greek too, so a Latin word on one of its pages has bypassed the catalogues or the page's language.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { Parser } from 'htmlparser2';
import { afterAll, expect, test, vi } from 'vitest';
import { readMail } from '../support/mailbox.ts';
import { plainSite, plugin } from '../support/site.ts';
import { PNG } from '../support/submit.ts';
import { ENGLISH } from './shipped.ts';

const greek = (text) =>
  text.replace(/\{\w+\}|[a-z]/gi, (part) => (part[1] ? part : 'αβψδεφγηιξκλμνοπθρστυωςχζϊ'[parseInt(part, 36) - 10]));
const pseudo = (message) =>
  typeof message === 'string'
    ? greek(message)
    : Object.fromEntries(Object.entries(message).map(([form, text]) => [form, greek(text)]));

const FIELDS = {
  text: { required: true },
  textarea: { maxLength: 1 },
  number: { min: 2 },
  rating: {},
  boolean: { required: true },
  date_time: { min: 'today' },
  email: {},
  telephone: {},
  url: {},
  address: {},
  select: { options: ['α', 'β'], allowOther: true },
  topics: { tree: 'τόποι' },
  page_selector: {},
  social_links: {},
  image_file: { pick: true },
  entry: { entity: 'όλα' },
};
const handleOf = (type) => greek(type);
const fields = Object.entries(FIELDS).map(([type, settings]) => [
  handleOf(type),
  { type, searchable: true, ...settings },
]);

const TEXT = `::toc\n\n::tags\n\n::topics\n\n::breadcrumbs\n\n::next_previous\n\n::nav\n\n::account_link\n\n::search
## Αλφα\n\nΛόγος[^1]\n\n[^1]: Σημείωση\n\n## Βήτα\n\n> [!WARNING]\n> Προσοχή
:::note\nΝαι\n:::\n\n:::details\nΝαι\n:::\n\n\`\`\`js\n1\n\`\`\`\n\n::gallery{folder="/εικόνες"}`;
const page = (title, body = '', more = '') => `---\ntitle: ${title}\n${more}\n---\n${body}`;

const FILES = {
  'locales/el.json': JSON.stringify(
    Object.fromEntries(Object.entries(ENGLISH).map(([key, message]) => [key, pseudo(message)])),
  ),
  'config/attributes.yaml': `topicTrees: { τόποι: [{ Άλπεις: [Βαλέ] }] }
attributeKeys: { page: { topics: { type: topics, tree: τόποι, name: Θέματα } }, user: { πόλη: { type: text, showOnProfile: true } } }`,
  'content/_forms/όλα.yaml': JSON.stringify({ fields: Object.fromEntries(fields), notify: 'α@β.γδ' }),
  'content/εικόνες/φωτό.png': PNG,
  'content/index.md': page('Αρχή'),
  'content/el/index.md': page('Αρχή', '::page_list{under="/νέα" perPage=1}'),
  'content/el/νέα/ένα.md': page('Ένα', TEXT, 'date: 2024-03-05\ntags: [ετικέτα]\ntopics: Βαλέ\naliases: [/el/παλιά/]'),
  'content/el/νέα/δύο.md': page('Δύο', '::form{handle="όλα"}', 'date: 2024-05-06'),
  'content/el/λίστα.md': page(
    'Λίστα',
    `::entry_list{entity="όλα" columns="${fields.map(([handle]) => handle)},createdAt" details="${handleOf('boolean')}"}`,
  ),
  'content/el/κλειστό.md': page('Κλειστό', '', 'access: members'),
  'content/μόνο.md': page('Μόνο'),
};

async function open(settings, files = {}) {
  const site = await plainSite({
    ...FILES,
    ...files,
    'config/site.yaml': `title: Τίτλος\nurl: https://example.org\nlanguages: { en: { name: Αγγλικά }, el: { fallback: true } }\n${settings}`,
  });
  afterAll(() => site.close());
  await site.build();
  return { site, server: await site.serve() };
}

/** What names a thing in the site's files or on the web, and so has no translation. */
const NAMES = /\S*[/@]\S*|\S+\.(png|yaml|md|org)\b|ALTCHA|(?<=·.*) (altcha|forms)$/g;
/** These list handles, English pages, and languages by their own names. */
const LISTINGS = /^\/dashboard\/(attributes|pages|language)\//;
const SPOKEN = ['aria-label', 'title', 'placeholder', 'alt'];

/** The Latin words that a page shows or speaks, and where its links and forms lead. */
function inspect(html, ignored = []) {
  const found = { words: [], links: [], forms: [] };
  const note = (text) => found.words.push(...(text.replace(NAMES, '').match(/[a-z][\w-]+/gi) ?? []));
  const open = [];
  const parser = new Parser({
    onopentag(tag, attributes) {
      open.push(tag);
      for (const name of SPOKEN) note(attributes[name] ?? '');
      if (tag === 'a' && attributes.href) found.links.push(attributes.href);
      if (tag === 'form' && attributes.method === 'post') found.forms.push({ action: attributes.action, hidden: {} });
      if (attributes.type === 'hidden' && found.forms.length > 0)
        found.forms.at(-1).hidden[attributes.name] = attributes.value;
    },
    onclosetag: () => open.pop(),
    ontext: (text) =>
      open.some((tag) => ['script', 'style', 'code', 'kbd', 'textarea', ...ignored].includes(tag)) || note(text),
  });
  parser.end(html);
  return found;
}

/** Follows every link that `follows` allows, once for each shape of URL, and posts each of its forms empty. */
async function crawl(fetch, starts, follows, posts = () => true) {
  const [queue, seen, leaks] = [[...starts], new Set(), {}];
  async function look(url, init = {}) {
    const response = await fetch(url, { ...init, headers: { accept: 'text/html', 'accept-language': 'el' } });
    const next = response.headers.get('location');
    if (next) queue.push(next);
    if (next || !/text\/(html|plain)/.test(response.headers.get('content-type'))) return { links: [], forms: [] };
    const found = inspect(await response.text(), LISTINGS.test(url) ? ['td', 'option', 'label'] : []);
    if (found.words.length > 0)
      leaks[`${init.method ?? 'GET'} ${decodeURI(url)}`] = [...new Set(found.words)].join(' ');
    return found;
  }
  for (const url of queue) {
    const shape = url.replace(/#.*/, '').replace(/\?.*/, '?');
    if (seen.has(shape)) continue;
    seen.add(shape);
    const { links, forms } = await look(url);
    queue.push(...links.filter((link) => follows.test(link)));
    for (const { action = url, hidden } of forms.filter((form) => posts(form.action ?? url))) {
      await look(action, { method: 'POST', body: new URLSearchParams(hidden) });
    }
  }
  return { leaks, count: seen.size };
}

const seed = plugin(
  'seed',
  `name: 'Σπόρος', routes(router) {
    router.post('/seed', async ({ users, entries }) => {
      await entries('όλα').create({ ${handleOf('text')}: 'α', ${handleOf('boolean')}: true, ${handleOf('date_time')}: '2024-03-05', ${handleOf('address')}: { country: 'CH' } }, { lang: 'en' });
      const { id } = await users.create({ email: 'ann@example.org', admin: true, attributes: { πόλη: 'Βέρνη' } });
      return users.tickets('accounts:session').issue(id, 600);
    });
    router.get('/el/fails', () => { throw new Error('On purpose'); });
  },`,
);
const { site, server } = await open(
  'plugins: { accounts: true, dashboard: true, editor: true, search: true, altcha: true }',
  {
    ...seed,
    'config/accounts.yaml': 'registration: true',
    'config/security.yaml': 'rateLimit: false',
  },
);
const docs = await open('theme: docs\nplugins: { accounts: true }');
const cookie = `precast_session=${await server.text('/seed', { method: 'POST' })}`;
const asAdmin = (url, init) => server.fetch(url, { ...init, headers: { ...init.headers, cookie } });

test('a guest reads nothing but messages', async () => {
  const starts = [
    '',
    'πουθενά/',
    'fails',
    'κλειστό/',
    'login/reset/',
    'search/?q=Λόγος',
    'search/?q=ωω',
    'λίστα/?q=ωω',
  ];
  const { leaks, count } = await crawl(
    server.fetch,
    starts.map((path) => encodeURI(`/el/${path}`)),
    /^\/el\//,
  );
  expect(leaks).toEqual({});
  expect(count).toBeGreaterThan(20);
  expect(inspect(await site.read('/el/παλιά/')).words).toEqual([]);
});

test('so does one who gets every field wrong, or right', async () => {
  const url = encodeURI('/el/νέα/δύο/');
  const [{ hidden }] = inspect(await server.text(url)).forms;
  function post(values, headers = {}) {
    const body = new FormData();
    for (const [name, value] of Object.entries({ ...hidden, ...values })) body.append(name, value);
    return server.fetch(url, { method: 'POST', body, headers: { accept: 'text/html', ...headers } });
  }
  const wrong = {
    ...Object.fromEntries(fields.map(([handle]) => [handle, 'λάθος'])),
    [handleOf('date_time')]: '2001-01-01',
    [handleOf('image_file')]: new File(['α'], 'α.png'),
  };
  const refused = await (await post(wrong)).text();
  expect(refused.match(/class="field-error"/g).length).toBeGreaterThan(11);
  const sent = await post({ [handleOf('text')]: 'α', [handleOf('boolean')]: 'true' });
  const others = [await post({ _block: 'gone', α: 'β' }), await post({}, { 'sec-fetch-site': 'cross-site' })];
  expect([sent, ...others].map(({ status }) => status)).toEqual([303, 409, 403]);
  const pages = [
    refused,
    await server.text(sent.headers.get('location')),
    ...(await Promise.all(others.map((each) => each.text()))),
  ];
  // The kinds of file that the field takes.
  expect(pages.flatMap((html) => inspect(html).words).filter((word) => !/^[A-Z]+$/.test(word))).toEqual([]);
});

test('so does a member', async () => {
  const { leaks, count } = await crawl(
    asAdmin,
    ['/el/account/', '/el/login/', '/el/members/'],
    /^\/el\/(account|members|logout)/,
    (url) => !url.includes('logout'),
  );
  expect(leaks).toEqual({});
  expect(count).toBeGreaterThan(6);
});

test('so does whoever gets a mail about an account', async () => {
  const post = (path, values) => server.fetch(`/el/${path}/`, { method: 'POST', body: new URLSearchParams(values) });
  await Promise.all([
    post('login/forgot', { email: 'ann@example.org' }),
    post('register', { email: 'ann@example.org', password: 'a long password' }),
    post('register', { email: 'ann@example.net', password: 'a long password' }),
  ]);
  const folder = `${site.root}/storage/mail`;
  const sources = () => readdirSync(folder).map((name) => readFileSync(`${folder}/${name}`, 'utf8'));
  const ofAccounts = () => sources().filter((source) => /^To: ann@/m.test(source));
  await vi.waitFor(() => expect(ofAccounts()).toHaveLength(3), 20_000);
  for (const { subject, text } of ofAccounts().map(readMail)) {
    expect(text).toContain('https://example.org/el/');
    expect(inspect(`${subject} ${text}`).words).toEqual([]);
  }
});

test('so does a reader of the docs theme', async () => {
  const { leaks, count } = await crawl(docs.server.fetch, ['/el/', '/el/404/'], /^\/el\//);
  expect(leaks).toEqual({});
  expect(count).toBeGreaterThan(5);
});

test('and an owner', async () => {
  const { leaks, count } = await crawl(asAdmin, ['/dashboard/'], /^\/dashboard\//, (url) => /\/(add|edit)\b/.test(url));
  expect(leaks).toEqual({});
  expect(count).toBeGreaterThan(30);
});
