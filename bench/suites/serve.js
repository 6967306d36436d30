import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DatabaseSync } from '@photostructure/sqlite';
import { freePort, start, wrk } from '../load.js';
import { alternate, report } from '../measure.js';
import { PRECAST } from '../sites.js';

const SECONDS = Number(process.env.BENCH_SECONDS ?? 4);
const TEXT = `<p>${'The path climbs through larches to the hut. '.repeat(10)}</p>\n`.repeat(9);
const page = (body) => `<!doctype html><html lang="en"><head><title>Walk</title></head><body>${body}</body></html>`;

const SITE = {
  'config/site.yaml': 'theme: plain\n',
  'config/security.yaml': 'rateLimit: false\n',
  'themes/plain/templates/layouts/default.eta': page('<%~ it.content %>'),
  'content/index.md': TEXT,
  'content/mixed.md': `${TEXT}\n::greeting\n`,
  'content/contact.md': '::form{handle="contact"}\n',
  'content/_forms/contact.yaml': 'fields:\n  name: { type: text }\n  email: { type: email }\n',
  'plugins/greeting/templates/blocks/greeting.eta': '<p>Hello <%= it.model.name %></p>',
  'plugins/greeting/index.js': `export default {
    handle: 'greeting',
    version: '1.0.0',
    blocks: { greeting: { load: (ctx) => ({ name: ctx.request.cookies.name ?? 'walker' }) } },
  };`,
};

const ASTRO = {
  'package.json': '{ "type": "module", "private": true }',
  'astro.config.mjs': `import node from '@astrojs/node';
    export default { output: 'server', adapter: node({ mode: 'standalone' }) };`,
  'src/pages/mixed.astro': page(`${TEXT}<p>Hello {Astro.cookies.get('name')?.value ?? 'walker'}</p>`),
};

const BARE_EXPRESS = `import express from '${import.meta.resolve('express')}';
  express().get('/', (req, res) => res.send(${JSON.stringify(page(TEXT))})).listen(process.env.PORT, '127.0.0.1');`;

function write(root, files) {
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  return root;
}

function buildAstro(root) {
  const options = { cwd: write(root, ASTRO), env: { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' } };
  execFileSync('npm', ['install', '--ignore-scripts', '--no-audit', 'astro@5', '@astrojs/node@9'], options);
  execFileSync('npx', ['astro', 'build'], options);
  return JSON.parse(readFileSync(join(root, 'node_modules/astro/package.json'), 'utf8')).version;
}

async function startNginx(root) {
  const port = await freePort();
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((use) => `${use}_temp_path ${use};`);
  write(root, {
    'nginx.conf': `daemon off; master_process off; pid nginx.pid; error_log stderr; events {}
      http { access_log off; ${temporary.join(' ')} server { listen 127.0.0.1:${port}; root dist/public; } }`,
  });
  return start(root, ['nginx', '-p', root, '-c', 'nginx.conf'], port);
}

/** One row a transaction, each on disk before the next, as a confirmed post is. */
function bareInserts(file) {
  const database = new DatabaseSync(file);
  database.exec('pragma journal_mode = wal; pragma synchronous = full; create table posts (name text, email text)');
  const insert = database.prepare('insert into posts values (?, ?)');
  let count = 0;
  for (const end = performance.now() + SECONDS * 1000; performance.now() < end; count++) {
    insert.run('Ada', `ada${count}@example.org`);
  }
  database.close();
  return count / SECONDS;
}

function postScript(root) {
  const [, block] = /name="_block" value="(\w+)"/.exec(readFileSync(join(root, 'dist/public/contact/index.html')));
  write(root, {
    'post.lua': `local n = math.floor(os.time() % 1e5 * 1e6)
      request = function()
        n = n + 1
        local headers = { ["Content-Type"] = "application/x-www-form-urlencoded" }
        return wrk.format("POST", nil, headers, "_block=${block}&name=Ada&email=ada" .. n .. "%40example.org")
      end`,
  });
  return join(root, 'post.lua');
}

export default async function serve(scratch) {
  const root = write(join(scratch, 'serve'), { ...SITE, 'bare.mjs': BARE_EXPRESS });
  execFileSync(process.execPath, [PRECAST, 'build'], { cwd: root });
  const astroVersion = buildAstro(join(scratch, 'astro'));
  const precast = () => start(root, [process.execPath, PRECAST, 'serve']);
  const astro = () => start(join(scratch, 'astro'), [process.execPath, 'dist/server/entry.mjs']);

  async function using(open, measure) {
    const server = await open();
    return measure(server).finally(server.stop);
  }
  const rate = (open, path, expected, ...flags) =>
    using(open, async ({ url }) => {
      const text = await (await fetch(url + path, { headers: { cookie: 'name=Ada' } })).text();
      if (!text.includes(expected)) throw new Error(`${url}${path} does not show "${expected}".`);
      await wrk(url + path, 1, ...flags);
      return (await wrk(url + path, SECONDS, ...flags)).rate;
    });
  const startUp = (open) =>
    using(open, async ({ seconds, megabytes }) => {
      await new Promise((resolve) => setTimeout(resolve, 1000));
      return { seconds, megabytes: megabytes() };
    });

  const cookie = ['-H', 'Cookie: name=Ada'];
  const got = await alternate({
    started: () => startUp(precast),
    bare: () => startUp(() => start(root, [process.execPath, 'bare.mjs'])),
    page: () => rate(precast, '/', 'larches'),
    nginx: () => rate(() => startNginx(root), '/', 'larches'),
    mixed: () => rate(precast, '/mixed/', 'Hello Ada', ...cookie),
    astro: () => rate(astro, '/mixed/', 'Hello Ada', ...cookie),
    posts: () => rate(precast, '/contact/', '<form', '-s', postScript(root)),
    inserts: (round) => bareInserts(join(root, `bare-${round}.db`)),
  });

  report('Static page', '/s', got.page, 'nginx, one worker', got.nginx, { atLeast: 0.7 });
  report('Mixed page that reads a cookie', '/s', got.mixed, 'nginx, a static page', got.nginx, { atLeast: 0.3 });
  report('The same', '/s', got.mixed, `Astro ${astroVersion}`, got.astro, { atLeast: 3 });
  report('Confirmed form posts, on SQLite', '/s', got.posts, 'Bare inserts', got.inserts, { atLeast: 0.3 });
  const [ours, bare] = [got.started, got.bare].map((runs) => (what) => runs.map((run) => run[what]));
  report('Start to first answer', 's', ours('seconds'), 'Bare Express', bare('seconds'), { atMost: 3 });
  report('Idle memory', 'MB', ours('megabytes'), 'Bare Express', bare('megabytes'), { atMost: 2 });
}
