import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { sql } from 'kysely';
import type { Model } from '../fields/model.ts';
import { messageOf, SiteError } from '../host/problem.ts';
import { fitEntries } from './entry-schema.ts';
import { migrate, schemaVersion } from './migrations.ts';
import { openSqlite, sqliteDialect } from './sqlite.ts';
import { createTransactions, type Transactions } from './transactions.ts';
import { createFolder, UPLOADS } from './uploads.ts';

/** Open storage. */
export interface Connection extends Transactions {
  folder: string;
  /** Recent counts of entries, by query and by the stamps of what it read. */
  totals: Map<string, number>;
  /** The stamp that the last committed change left on this data. */
  stampOf(name: string): string;
  /** Inside a transaction: gives the data a new stamp. It is random, so a restored database repeats none. */
  touch(name: string): Promise<void>;
}

async function connectTo(folder: string): Promise<Connection> {
  await createFolder(folder);
  const sqlite = openSqlite(join(folder, 'precast.db'));
  const transactions = createTransactions((current) => sqliteDialect(sqlite, current));
  const { db } = transactions;
  try {
    // This comes first because even the journal mode is a change to a database that we may have to refuse.
    await schemaVersion(db);
    await sql`pragma journal_mode = wal`.execute(db);
    // With less, a power cut can take back a commit that a visitor was told of.
    await sql`pragma synchronous = full`.execute(db);
    await migrate(db);
    await createFolder(join(folder, UPLOADS));
    // The reader learns of the new schema here, where it can wait for another process.
    await db.selectFrom('precast_stamps').select('name').limit(1).execute();
  } catch (error) {
    await db.destroy();
    throw error;
  }
  const stamps = sqlite.reader.prepare('select stamp from precast_stamps where name = ?');
  return {
    ...transactions,
    totals: new Map(),
    folder,
    stampOf: (name) => String(stamps.get(name)?.stamp ?? 'empty'),
    async touch(name) {
      const stamp = randomUUID();
      await db
        .insertInto('precast_stamps')
        .values({ name, stamp })
        .onConflict((conflict) => conflict.column('name').doUpdateSet({ stamp }))
        .execute();
    },
  };
}

/** With a model, stored entries are fitted to its fields first, and the storage is refused if they cannot be. */
export async function connect(folder: string, model?: Model): Promise<Connection> {
  const connection = await connectTo(folder).catch((cause: unknown) => {
    if (cause instanceof SiteError) throw cause;
    const remedy = 'Check that the folder can be written, and that precast.db in it is a SQLite database.';
    throw new SiteError(`Could not open the storage in ${folder}: ${messageOf(cause)}. ${remedy}`, { cause });
  });
  try {
    if (model) await fitEntries(connection, model);
    return connection;
  } catch (error) {
    await connection.db.destroy();
    throw error;
  }
}
