import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { freePort } from './ports.ts';
import { owner } from './postgres-cluster.ts';
import { findProgram } from './programs.ts';

export const pgbouncerPath = findProgram(['pgbouncer'], ['/usr/sbin']);

/** Settings for a certificate that nobody has signed, in `cert.pem`. */
function selfSigned(folder: string): string[] {
  const request = 'req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -keyout key.pem -out cert.pem';
  execFileSync('openssl', [...request.split(' '), '-subj', '/CN=db'], { cwd: folder, stdio: 'pipe' });
  return ['client_tls_sslmode = allow', 'client_tls_key_file = key.pem', 'client_tls_cert_file = cert.pem'];
}

/** PgBouncer in transaction mode for one test. All its clients share one session. Gives the URL through it. */
export async function startPgBouncer(database: string, { tls = false } = {}): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'precast-pgbouncer-'));
  const url = new URL(database);
  const port = await freePort();
  const settings = [
    '[databases]',
    `${url.pathname.slice(1)} = host=127.0.0.1 port=${url.port} user=${url.username}`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_type = any',
    'pool_mode = transaction',
    'default_pool_size = 1',
    ...(tls ? selfSigned(folder) : []),
  ];
  writeFileSync(join(folder, 'pgbouncer.ini'), `${settings.join('\n')}\n`);
  const user = owner();
  if (user.uid) for (const name of ['', ...readdirSync(folder)]) chownSync(join(folder, name), user.uid, user.gid);

  const server = spawn(String(pgbouncerPath), ['pgbouncer.ini'], { ...user, cwd: folder, stdio: 'ignore' });
  const closed = once(server, 'close');
  onTestFinished(async () => {
    server.kill('SIGKILL');
    await closed;
    rmSync(folder, { recursive: true, force: true });
  });
  await vi.waitFor(async () => {
    const socket = connect(port, '127.0.0.1');
    await once(socket, 'connect');
    socket.destroy();
  }, 10_000);
  url.port = String(port);
  return url.href;
}
