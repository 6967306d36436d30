import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts a server that reads `PORT`, and waits for its first answer. Its log goes to a file, as on a host. */
export async function start(cwd, [command, ...args], port) {
  port ??= await freePort();
  const url = `http://127.0.0.1:${port}`;
  const began = performance.now();
  const env = { ...process.env, PORT: port, HOST: '127.0.0.1', NODE_ENV: 'production' };
  const log = openSync(join(cwd, 'server.log'), 'w');
  const child = spawn(command, args, { cwd, env, stdio: ['ignore', log, 'inherit'] });
  closeSync(log);
  const closed = once(child, 'close');
  while (!(await fetch(url).catch(() => undefined))) {
    if (child.exitCode !== null) throw new Error(`${command} ${args.join(' ')} ended before it answered.`);
    await sleep(5);
  }
  return {
    url,
    seconds: (performance.now() - began) / 1000,
    megabytes: () => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(child.pid)])) / 1024,
    async stop() {
      child.kill();
      await closed;
    },
  };
}

/** Runs `wrk -t1 -c32`. Any failed request fails the measurement. */
export async function wrk(url, seconds, ...flags) {
  const { stdout } = await promisify(execFile)('wrk', [
    '-t1',
    '-c32',
    `-d${seconds}s`,
    '--timeout',
    '30s',
    ...flags,
    url,
  ]);
  if (/Non-2xx|Socket errors/.test(stdout)) throw new Error(`Requests to ${url} failed:\n${stdout}`);
  return {
    rate: Number(/Requests\/sec:\s*([\d.]+)/.exec(stdout)[1]),
    count: Number(/(\d+) requests in/.exec(stdout)[1]),
  };
}
