import { PostgresAdapter, PostgresIntrospector, sql } from 'kysely';
import type { Pool, PoolConfig } from 'pg';
import { messageOf, SiteError } from '../../../diagnostics/problem.ts';
import type { Engine } from '../engine.ts';
import type { Sql } from '../tables.ts';
import { createPostgresDriver } from './driver.ts';
import { PortableCompiler, resultTypes, UNICODE } from './sql.ts';
import { copyStamps } from './stamps.ts';
import { limitOwnSession, SILENCE } from './time-limit.ts';

const CONNECTIONS = 10;
/** Milliseconds. */
const TO_CONNECT = 5000;

async function loadPg(): Promise<typeof import('pg').default> {
  try {
    return (await import('pg')).default;
  } catch (cause) {
    if (Object(cause).code !== 'ERR_MODULE_NOT_FOUND') throw cause;
    throw new SiteError(
      'PRECAST_DATABASE_URL names PostgreSQL, which needs the package "pg". Run "npm install pg" where Precast is installed.',
      { cause },
    );
  }
}

async function checkUnicode(db: Sql, name: string): Promise<void> {
  const { rows } = await sql`
    select 1 from pg_collation where collname = ${UNICODE} and current_setting('server_encoding') = 'UTF8'`.execute(db);
  if (rows.length > 0) return;
  throw new SiteError(
    `The database at ${name} cannot hold and compare text of every language. ` +
      'Use a PostgreSQL that was built with ICU, and "createdb --encoding=UTF8 --template=template0".',
  );
}

export async function openPostgres({ url, name }: { url: string; name: string }): Promise<Engine> {
  const pg = await loadPg();
  try {
    // Making a client reads the URL and the certificates that it names, and connects to nothing.
    new pg.Client(url);
  } catch (cause) {
    const remedy = 'Check the files that it names, and write "#", "/" and "?" in a password as %23, %2F and %3F.';
    throw new SiteError(`PRECAST_DATABASE_URL cannot be used: ${messageOf(cause)}. ${remedy}`);
  }

  function createPool(config: PoolConfig): Pool {
    const pool = new pg.Pool({
      connectionString: url,
      fallback_application_name: 'precast',
      connectionTimeoutMillis: TO_CONNECT,
      keepAlive: true,
      allowExitOnIdle: true,
      types: resultTypes(pg.types),
      ...config,
    });
    // Unheard, a lost connection would end the process. The pool drops it, and a query that was using it fails.
    return pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  }

  const pool = createPool({
    max: CONNECTIONS,
    // pg's option statement_timeout is sent on connecting, which poolers refuse.
    onConnect: limitOwnSession,
    query_timeout: SILENCE + TO_CONNECT,
  });
  const stamps = copyStamps(createPool({ max: 1, query_timeout: TO_CONNECT }));
  return {
    dialect: (current) => ({
      createDriver: () => createPostgresDriver({ pool, stamps, name }, current),
      createAdapter: () => new PostgresAdapter(),
      createQueryCompiler: () => new PortableCompiler(),
      createIntrospector: (db) => new PostgresIntrospector(db),
    }),
    prepare: (db) => checkUnicode(db, name),
    followStamps: stamps.follow,
    stampOf: stamps.stampOf,
  };
}
