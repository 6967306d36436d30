import { execFile, execFileSync } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { freePort } from './ports.ts';
import { findProgram } from './programs.ts';

const DEBIAN = '/usr/lib/postgresql';
const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).reverse() : [];

const found = findProgram(
  ['initdb'],
  versions.map((version) => join(DEBIAN, version, 'bin')),
);
/** PostgreSQL's other programs are beside it. */
export const initdbPath = found && realpathSync(found);

/** PostgreSQL refuses to run as root. */
export function owner() {
  if (process.getuid?.() !== 0) return {};
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'postgres'])));
  return { uid, gid };
}

/** A running cluster in a temporary folder. It sorts as Turkish does, which no result may show. */
export async function startCluster() {
  const folder = mkdtempSync(join(tmpdir(), 'precast-postgres-'));
  const user = owner();
  if (user.uid) chownSync(folder, user.uid, user.gid);
  const data = join(folder, 'data');
  const run = (program, ...args) =>
    promisify(execFile)(join(dirname(initdbPath), program), ['-D', data, ...args], { ...user, cwd: folder });
  const port = await freePort();
  const options = `-p ${port} -h 127.0.0.1 -c unix_socket_directories= -c fsync=off -c max_connections=300`;
  const start = () => run('pg_ctl', 'start', '-w', '-l', join(folder, 'log'), '-o', options);
  const stop = () => run('pg_ctl', 'stop', '-w', '-m', 'immediate');

  const locale = ['--encoding=UTF8', '--locale=C', '--locale-provider=icu', '--icu-locale=tr'];
  await run('initdb', '--username=precast', '--auth=trust', '--no-sync', ...locale);
  await start();
  return {
    url: `postgres://precast@127.0.0.1:${port}`,
    start,
    /** As in a crash. */
    stop,
    async remove() {
      if (existsSync(join(data, 'postmaster.pid'))) await stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
