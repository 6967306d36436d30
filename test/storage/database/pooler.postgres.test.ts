import { sql } from 'kysely';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { pgbouncerPath, startPgBouncer } from '../../support/pgbouncer.ts';
import { newDatabase } from '../../support/postgres.ts';
import { testStorage } from '../test-storage.ts';

const failureAt = (url: string): Promise<string> =>
  testStorage({ url })
    .storage.open()
    .then(() => 'opened', String);

describe.skipIf(!pgbouncerPath)('behind PgBouncer in transaction mode', () => {
  test('every statement has its time limit, and the next client of the session has none', async () => {
    const url = await startPgBouncer(newDatabase());
    const { storage, peaks } = testStorage({ url });
    await Promise.all(['Eiger', 'Mönch'].map((name) => peaks.create({ name })));
    const { db } = storage;
    const limit = async () => (await sql`show statement_timeout`.execute(db)).rows[0];

    expect(await peaks.count()).toBe(2);
    expect([
      await limit(),
      await db.transaction().execute(limit),
      await db.transaction().setAccessMode('read only').execute(limit),
    ]).toEqual(Array(3).fill({ statement_timeout: '1min' }));

    await sql`vacuum precast_entries`.execute(db);
    await expect(sql`select * from nowhere`.execute(db)).rejects.toThrow('does not exist');
    await limit();
    const other = new pg.Client(url);
    await other.connect();
    onTestFinished(() => other.end());
    expect(
      (await other.query(`select name from pg_settings where source = 'session' and name like '%timeout'`)).rows,
    ).toEqual([]);
  });

  test('a refused option, an unknown database and a bad certificate are each named', async () => {
    const database = newDatabase();
    const url = await startPgBouncer(database, { tls: true });

    expect(await failureAt(`${url}?options=-csearch_path%3Dclub`)).toMatch(/pooler .* refuses an option.*alter role/);
    expect(await failureAt(`${url}_not`)).toMatch(/answers with an error: \w/);
    expect(await failureAt(`${url}?sslmode=verify-full`)).toMatch(/certificate that cannot be trusted.*sslrootcert/);
    expect(await failureAt(`${database}?sslmode=verify-full`)).toContain('offers no TLS');
  });
});
