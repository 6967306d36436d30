import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import type { BuildSummary } from '../build/summary.ts';
import { LIB_FOLDER } from '../host/installation.ts';

const MAIN = join(LIB_FOLDER, 'cli/main.js');

type Environment = Record<string, string | undefined>;

export interface TestServer {
  /** Its origin: `http://127.0.0.1:41234`. */
  url: string;
  /** Each line that it has logged so far. */
  log: Record<string, unknown>[];
  /** Like `fetch`, with a path, and without following redirects. */
  fetch(path: string, init?: RequestInit): Promise<Response>;
  text(path: string, init?: RequestInit): Promise<string>;
  stop(signal?: 'SIGTERM' | 'SIGKILL'): Promise<void>;
}

export interface TestSite {
  root: string;
  /** Added to the environment of every command. */
  env: Environment;
  write(file: string, content: string | Uint8Array): Promise<void>;
  remove(file: string): Promise<void>;
  /** Runs `precast` with these arguments in the site's folder. */
  run(...args: string[]): Promise<{ code: number; stdout: string; stderr: string }>;
  /** Rejects with the printed errors if the build fails. */
  build(...flags: string[]): Promise<BuildSummary>;
  /** The prebuilt file for a path: `/about/`, `/feed.xml`. */
  read(path: string): Promise<string>;
  /** Serves the last build on a free port of this machine. */
  serve(): Promise<TestServer>;
  /** Starts `precast dev` on a free port of this machine. */
  dev(): Promise<TestServer>;
  /** Stops its servers and deletes its folder. */
  close(): Promise<void>;
}

async function startServer(child: ChildProcess): Promise<TestServer> {
  const log: Record<string, unknown>[] = [];
  const closed = once(child, 'close');
  let stderr = '';
  child.stderr?.on('data', (chunk) => {
    stderr += chunk;
  });
  const url = await new Promise<string>((resolve, reject) => {
    closed.then(() => reject(new Error(stderr)), reject);
    createInterface({ input: child.stdout as NodeJS.ReadableStream }).on('line', (line) => {
      const entry = line.startsWith('{"time"') ? JSON.parse(line) : { message: line };
      log.push(entry);
      const origin = /^Serving at (http:\/\/[^/]+)/.exec(entry.message)?.[1];
      if (origin) resolve(origin);
    });
  });
  const request = (path: string, init?: RequestInit): Promise<Response> =>
    fetch(url + path, { redirect: 'manual', ...init });
  return {
    url,
    log,
    fetch: request,
    text: async (path, init) => (await request(path, init)).text(),
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      await closed;
    },
  };
}

/**
 * A whole site in a temporary folder, driven through the command line.
 * @example const site = await testSite({ 'content/index.md': '# Hello' }); await site.build();
 */
export async function testSite(files: Record<string, string | Uint8Array> = {}): Promise<TestSite> {
  const root = await mkdtemp(join(tmpdir(), 'precast-'));
  const servers: TestServer[] = [];
  const options = (): { cwd: string; env: Environment } => ({ cwd: root, env: { ...process.env, ...site.env } });
  const start = async (command: string): Promise<TestServer> => {
    const server = await startServer(spawn(process.execPath, [MAIN, command, '--port', '0'], options()));
    servers.push(server);
    return server;
  };
  const site: TestSite = {
    root,
    env: {},
    async write(file, content) {
      await mkdir(dirname(join(root, file)), { recursive: true });
      await writeFile(join(root, file), content);
    },
    remove: (file) => rm(join(root, file), { recursive: true, force: true }),
    run: (...args) =>
      new Promise((resolve) => {
        execFile(process.execPath, [MAIN, ...args], { ...options(), maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
          resolve({ code: error ? Number(error.code) || 1 : 0, stdout, stderr }),
        );
      }),
    async build(...flags) {
      const { code, stdout, stderr } = await site.run('build', '--json', ...flags);
      if (code !== 0) throw new Error(stderr);
      return JSON.parse(stdout.trimEnd().split('\n').at(-1) ?? '');
    },
    read: (path) => readFile(join(root, 'dist/public', path.endsWith('/') ? `${path}index.html` : path), 'utf8'),
    serve: () => start('serve'),
    dev: () => start('dev'),
    async close() {
      await Promise.all(servers.map((server) => server.stop('SIGKILL')));
      await rm(root, { recursive: true, force: true });
    },
  };
  for (const [file, content] of Object.entries(files)) await site.write(file, content);
  return site;
}
