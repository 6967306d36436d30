import { startCommand } from './warm-process.ts';

/** Node reads these once, as it starts. */
const AT_START = /^(NODE_|UV_|TZ$|LANG$|LC_)/;
/** Milliseconds for which a closing site waits for its servers, so as to use their processes again. */
const PATIENCE = 500;

async function serverOf({ output, result, kill }) {
  const log = [];
  let rest = '';
  const url = await new Promise((resolve, reject) => {
    result.then(({ stderr }) => reject(new Error(stderr)));
    output.on('stdout', (chunk) => {
      const lines = (rest + chunk).split('\n');
      rest = lines.pop();
      for (const line of lines) {
        const entry = line.startsWith('{"time"') ? JSON.parse(line) : { message: line };
        log.push(entry);
        const origin = /^Serving at (http:\/\/[^/]+)/.exec(entry.message)?.[1];
        if (origin) resolve(origin);
      }
    });
  });
  const request = (path, init) => fetch(url + path, { redirect: 'manual', ...init });
  return {
    url,
    log,
    fetch: request,
    text: async (path, init) => (await request(path, init)).text(),
    async stop(signal = 'SIGTERM') {
      kill(signal);
      await result;
    },
  };
}

/** The same site, with its commands run in warm processes. `cold` has the ones that start a process of their own. */
export function warmSite(cold) {
  const servers = [];
  const needsOwnProcess = () => Object.keys(cold.env).some((name) => AT_START.test(name));
  const start = (...args) => startCommand(args, cold.root, { ...process.env, ...cold.env });
  const run = (...args) => (needsOwnProcess() ? cold.run(...args) : start(...args).result);

  async function listen(command, ...flags) {
    if (needsOwnProcess() && flags.length === 0) return cold[command]();
    const server = await serverOf(start(command, '--port', '0', ...flags));
    servers.push(server);
    return server;
  }

  return {
    ...cold,
    cold,
    run,
    async build(...flags) {
      const { code, stdout, stderr } = await run('build', '--json', ...flags);
      if (code !== 0) throw new Error(stderr);
      return JSON.parse(stdout.trimEnd().split('\n').at(-1));
    },
    serve: () => listen('serve'),
    /** `serve --watch`, which needs no build before it. */
    watch: () => listen('serve', '--watch'),
    dev: () => listen('dev'),
    async close() {
      const stopAll = (signal) => Promise.all(servers.map((server) => server.stop(signal)));
      const impatience = setTimeout(stopAll, PATIENCE, 'SIGKILL');
      await stopAll('SIGTERM');
      clearTimeout(impatience);
      await cold.close();
    },
  };
}
