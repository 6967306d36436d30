import { setTimeout as sleep } from 'node:timers/promises';
import { testSite } from '../../lib/testing.js';
import { report, timed } from '../measure.js';
import { PRECAST } from '../sites.js';

const IMPORTED = 100_000;
const SPAM = 10_000;
const PASSWORD = 'a long walk to the hut';

const HUT = `fields:
  name: { type: text }
  email: { type: email }
  price: { type: number }
  opened: { type: date_time, mode: date }
  notes: { type: textarea }
`;

const SITE = {
  'config/site.yaml': 'url: https://example.org/\nplugins: { accounts: true, dashboard: true }\n',
  'config/security.yaml': 'rateLimit: false\n',
  'content/index.md': '# Huts',
  'content/_forms/hut.yaml': HUT,
  'content/_forms/note.yaml': 'fields:\n  text: { type: text }\n',
  'plugins/probe/index.js': `export default {
    handle: 'probe',
    version: '1.0.0',
    routes(router) {
      router.post('/note', (ctx) => ctx.entries('note').create({ text: 'Hello' }));
      router.get('/fields', (ctx) => ctx.entity('hut').keys.map((key) => key.handle));
    },
    commands: { admin: {
      description: 'Makes an administrator.',
      run: (ctx) => ctx.users.create({ email: 'admin@example.org', password: '${PASSWORD}', admin: true }),
    } },
  };`,
};

/** About 220 bytes a row, as a spreadsheet saves it. */
function csvOf(count, spam) {
  const notes = 'Der Weg – er steigt durch Lärchen. '.repeat(4);
  const row = (_, n) => `Hütte ${n};w${n}@example.org;${n % 90},50;${1 + (n % 28)}.3.2024;"${notes}";${spam}`;
  return ['name;email;price;opened;notes;spam', ...Array.from({ length: count }, row)].join('\r\n');
}

/** Gives a function that asks for a page of the dashboard, or posts to it, and waits for all of the answer. */
async function signIn(server) {
  const body = new URLSearchParams({ email: 'admin@example.org', password: PASSWORD });
  const jar = [];
  async function ask(path, init) {
    const response = await server.fetch(path, { ...init, headers: { cookie: jar.join('; ') } });
    jar.push(...response.headers.getSetCookie().map((line) => line.split(';')[0]));
    if (response.status >= 400) throw new Error(`${path} answered ${response.status}.`);
    return response;
  }
  await ask('/login/', { method: 'POST', body });
  const [, token] = /name="dashboard-token" content="([^"]+)/.exec(await (await ask('/dashboard/')).text());
  return async (path, method = 'GET') => {
    const response = await ask(path, {
      method,
      body: method === 'POST' ? new URLSearchParams({ _token: token }) : null,
    });
    await response.body?.pipeTo(new WritableStream());
  };
}

/** The longest that a write has to wait while `job` runs, in milliseconds. It needs the process and the database. */
async function longestWait(server, job) {
  let isDone = false;
  const running = job().finally(() => {
    isDone = true;
  });
  let longest = 0;
  while (!isDone) {
    const start = performance.now();
    await server.text('/note', { method: 'POST' });
    longest = Math.max(longest, performance.now() - start);
    await sleep(20);
  }
  await running;
  return longest;
}

async function measure() {
  const site = await testSite({ ...SITE, 'huts.csv': csvOf(IMPORTED, 'no'), 'spam.csv': csvOf(SPAM, 'yes') });
  try {
    await site.build();
    await site.run('admin');
    const imported = timed(site.root, process.execPath, PRECAST, 'entries', 'import', 'hut', 'huts.csv');
    timed(site.root, process.execPath, PRECAST, 'entries', 'import', 'hut', 'spam.csv');
    const server = await site.serve();
    const dashboard = await signIn(server);
    await server.text('/note', { method: 'POST' });
    await site.write('content/_forms/hut.yaml', `${HUT}  beds: { type: number }\n`);

    const emptying = await longestWait(server, () => dashboard('/dashboard/entries/empty/hut/', 'POST'));
    const exporting = await longestWait(server, () => dashboard('/dashboard/entries/export/hut/'));
    await site.build();
    const indexing = await longestWait(server, async () => {
      while (!(await server.text('/fields')).includes('beds')) await sleep(200);
    });
    return { imported, emptying, exporting, indexing };
  } finally {
    await site.close();
  }
}

export default async function bulk() {
  // One round, since it takes minutes.
  const run = await measure();
  report('Memory to import 100,000 rows', 'MB', [run.imported.megabytes], 'Limit', [300], { atMost: 1 });
  const jobs = {
    emptying: '10,000 spam are deleted',
    exporting: '100,000 entries are exported',
    indexing: '100,000 entries are indexed anew',
  };
  for (const [name, what] of Object.entries(jobs)) {
    report(`Longest wait of a write while ${what}`, 'ms', [run[name]], 'Limit', [100], { atMost: 1 });
  }
}
