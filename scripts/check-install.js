// Installs the package as a user would, from a tarball and from a git URL, and does the main job with each.
import assert from 'node:assert/strict';
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';

const repository = resolve(import.meta.dirname, '..');
const scratch = mkdtempSync(join(tmpdir(), 'precast-install-'));
const run = (cwd, command) => execSync(command, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

const TYPED = `import { definePlugin, type Page } from 'precast';
import { openApp } from 'precast/server';
import { testSite } from 'precast/testing';

export const used = [openApp, testSite];
export default definePlugin({
  handle: 'typed',
  version: '1.0.0',
  blocks: {
    latest: {
      options: { limit: { type: 'number', default: 3 } },
      load(ctx, { limit }): Page[] {
        // @ts-expect-error: the option is a number
        ctx.pages.under(limit);
        return ctx.pages.limit(limit).all();
      },
    },
  },
});
`;

function tarball() {
  run(repository, `npm pack --silent --pack-destination "${scratch}"`);
  const { name, version } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'));
  const file = `${name}-${version}.tgz`;
  const strays = run(scratch, `tar -tzf ${file}`)
    .split('\n')
    .filter((path) => /^package\/(src|test|bench|dist|storage|\.precast)\/|\.(map|tgz|tmp)$/.test(path));
  assert.deepEqual(strays, []);
  run(repository, `npx --no publint run --strict "${join(scratch, file)}"`);
  return join(scratch, file);
}

/** A repository of the files as they are now, committed or not. */
function gitUrl() {
  const folder = join(scratch, 'precast.git');
  const git = `git --git-dir="${folder}" --work-tree=. -c user.name=check -c user.email=check@example.org`;
  run(scratch, `git init --quiet --bare "${folder}"`);
  run(repository, `${git} add --all && ${git} commit --quiet --no-gpg-sign --message check`);
  return `git+${pathToFileURL(folder)}`;
}

async function withServer(site, command, use) {
  const main = join(site, 'node_modules/precast/lib/cli/main.js');
  const child = spawn(process.execPath, [main, command, '--port', '0'], { cwd: site, stdio: ['ignore', 'pipe', 2] });
  const closed = once(child, 'close');
  try {
    const origin = await new Promise((found, reject) => {
      closed.then(() => reject(new Error(`precast ${command} ended before it answered.`)));
      createInterface({ input: child.stdout }).on('line', (line) => {
        const address = /Serving at (http:\/\/[^/]+)/.exec(line)?.[1];
        if (address) found(address);
      });
    });
    await use(origin);
  } finally {
    child.kill();
    await closed;
  }
}

async function sendContactForm(origin, name) {
  const page = await (await fetch(`${origin}/contact/`)).text();
  const styles = await fetch(origin + /rel="stylesheet" href="([^"]+)"/.exec(page)[1]);
  assert.equal(styles.status, 200);
  const [, _block] = /name="_block" value="(\w+)"/.exec(page);
  const body = new URLSearchParams({ _block, name, email: 'ada@example.org' });
  assert.equal((await fetch(`${origin}/contact/`, { method: 'POST', body, redirect: 'manual' })).status, 303);
}

/** A feature that needs a heavy package has the site install it, so that the others do not carry it. */
function checkSize(site) {
  const packages = run(site, 'npm ls --all --parseable').trim().split('\n').length - 1;
  const megabytes = Number.parseInt(run(site, 'du -sm node_modules'), 10);
  assert.ok(packages <= 229 && megabytes <= 166, `The install has grown to ${packages} packages and ${megabytes} MB.`);
  return `${packages} packages and ${megabytes} MB`;
}

async function check(kind, source, flags = '') {
  const site = join(scratch, kind);
  mkdirSync(site);
  writeFileSync(join(site, 'package.json'), '{ "private": true, "type": "module" }');
  run(site, `npm install --no-audit --no-fund --prefer-offline ${flags} "${source}"`);
  const size = checkSize(site);
  run(site, 'npx --no precast init');
  run(site, 'npx --no precast build --strict');
  for (const command of ['serve', 'dev']) await withServer(site, command, (origin) => sendContactForm(origin, command));
  const names = JSON.parse(run(site, 'npx --no precast entries export contact')).map(({ name }) => name);
  assert.deepEqual(names, ['serve', 'dev']);

  writeFileSync(join(site, 'typed.ts'), TYPED);
  const tsc = join(repository, 'node_modules/typescript/bin/tsc');
  execSync(`node "${tsc}" --strict --noEmit --module nodenext typed.ts`, { cwd: site, stdio: 'inherit' });
  console.log(`The install from a ${kind} works. It has ${size}.`);
}

try {
  await check('tarball', tarball(), '--ignore-scripts');
  await check('git-url', gitUrl());
} finally {
  await rm(scratch, { recursive: true, force: true });
}
