import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished } from 'vitest';

const MAIN = join(import.meta.dirname, '../../lib/cli/main.js');

/** Waits for what a process does in its own time. */
export const soon = (read) => expect.poll(read, { timeout: 20_000, interval: 25 });

/** A command that keeps running, in a process of its own, with each line of JSON that it has printed. */
export function running(site, args, env = {}) {
  const child = spawn(process.execPath, [MAIN, ...args], {
    cwd: site.root,
    env: { ...process.env, ...site.env, ...env },
  });
  const [log, closed] = [[], once(child, 'close')];
  createInterface({ input: child.stdout }).on('line', (line) => log.push(JSON.parse(line)));
  child.stderr.resume();
  const stop = (signal = 'SIGTERM') => {
    child.kill(signal);
    return closed;
  };
  onTestFinished(() => stop('SIGKILL'));
  return { log, stop };
}

export async function serving(site, flags = [], env = {}) {
  const { log, stop } = running(site, ['serve', '--port', '0', ...flags], env);
  await soon(() => log.find(({ url }) => url)).toBeDefined();
  const { url } = log.find((line) => line.url);
  const request = (path, init) => fetch(url + path, { redirect: 'manual', ...init });
  return { url, log, stop, fetch: request, text: async (path, init) => (await request(path, init)).text() };
}

/** A clock that can be put forward, for the processes that are given its `env` and for their children. */
export async function movableClock(site) {
  await site.write('.clock/ahead', '0');
  await site.write(
    '.clock/index.mjs',
    `import { readFileSync } from 'node:fs';
    const real = Date.now;
    let ahead = 0;
    Date.now = () => real() + (ahead = Number(readFileSync(new URL('ahead', import.meta.url), 'utf8')) || ahead);`,
  );
  return {
    env: { NODE_OPTIONS: `--import ${pathToFileURL(join(site.root, '.clock/index.mjs'))}` },
    moveTo: (time) => site.write('.clock/ahead', String(time - Date.now())),
  };
}
