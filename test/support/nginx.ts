import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir } from 'node:fs/promises';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from './ports.ts';
import { findProgram } from './programs.ts';

export const nginxPath = findProgram(['nginx'], ['/usr/sbin', '/usr/local/sbin']);

async function listens(port) {
  const socket = connect(port, '127.0.0.1');
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}

/** A system's own `nginx.conf`, with a list of types that lacks ours. */
function around(included, state) {
  const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((use) => `${use}_temp_path ${state}/${use};`);
  const http = `access_log off; ${paths.join(' ')} types { text/html html; } default_type text/plain;`;
  return `pid ${state}/included.pid; error_log stderr; events {} http { ${http}\n${included} }`;
}

/** The real nginx on loopback, with the config that `precast host nginx` prints for these servers. */
export async function startNginx(site, upstreamUrls, flags = [], host = '127.0.0.1:') {
  const [port, state] = [await freePort(), join(site.root, 'nginx')];
  const upstreams = upstreamUrls.flatMap((url) => ['--upstream', new URL(url).host]);
  await mkdir(state, { recursive: true });
  const printed = await site.run('host', 'nginx', `--listen=${host}${port}`, '--state', state, ...upstreams, ...flags);
  if (printed.code !== 0) throw new Error(printed.stderr);
  await site.write('nginx/nginx.conf', flags.includes('--include') ? around(printed.stdout, state) : printed.stdout);
  // As one process it keeps its user, who alone may read a temporary folder.
  const child = spawn(nginxPath, ['-c', join(state, 'nginx.conf'), '-g', 'daemon off; master_process off;']);
  const closed = once(child, 'close');
  let stderr = '';
  child.stderr.on('data', (chunk) => {
    stderr += chunk;
  });
  while (!(await listens(port))) {
    if (child.exitCode !== null) throw new Error(stderr);
    await sleep(20);
  }
  const url = `http://127.0.0.1:${port}`;
  return {
    url,
    fetch: (path, init) => fetch(url + path, { redirect: 'manual', ...init }),
    async stop() {
      child.kill('SIGKILL');
      await closed;
    },
  };
}
