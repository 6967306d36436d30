import { SiteError } from '../../diagnostics/problem.ts';
import { addEntryLanguage, createEntryTables } from '../entries/tables.ts';
import { createFileTables } from '../files/tables.ts';
import { createGuardTables } from '../guards/tables.ts';
import { createJobTables } from '../jobs/tables.ts';
import { createPluginTables } from '../plugins/tables.ts';
import { createReceiptTables } from '../receipts/tables.ts';
import { createUserTables } from '../users/tables.ts';
import { createTokenTables } from '../users/token-tables.ts';
import { createSharedTables } from './shared-tables.ts';
import type { Sql } from './tables.ts';

/** The schema's version is the number of these that have run. Add to the end, and never change a released one. */
const MIGRATIONS: ((db: Sql) => Promise<void>)[] = [
  async (db) => {
    await createEntryTables(db);
    await createGuardTables(db);
    await createFileTables(db);
    await createSharedTables(db);
    await createPluginTables(db);
    await createUserTables(db);
    await createTokenTables(db);
    await db.schema
      .createTable('precast_stamps')
      .addColumn('name', 'text', (column) => column.primaryKey())
      .addColumn('stamp', 'text', (column) => column.notNull())
      .execute();
  },
  async (db) => {
    await addEntryLanguage(db);
    await createReceiptTables(db);
    await createJobTables(db);
  },
];

export const SCHEMA_VERSION = MIGRATIONS.length;

/** Throws for a database from a newer release, without having changed it. */
export async function schemaVersion(db: Sql): Promise<number> {
  await db.schema
    .createTable('precast_migrations')
    .ifNotExists()
    .addColumn('version', 'integer', (column) => column.primaryKey())
    .execute();
  const last = await db
    .selectFrom('precast_migrations')
    .select('version')
    .orderBy('version', 'desc')
    .executeTakeFirst();
  const version = last?.version ?? 0;
  if (version <= MIGRATIONS.length) return version;
  throw new SiteError(
    `The database was written by a newer release of Precast: its schema is version ${version}, and this release ` +
      `knows up to ${MIGRATIONS.length}. Nothing was changed. Upgrade Precast, or restore an older backup.`,
  );
}

export async function migrate(db: Sql): Promise<void> {
  if ((await schemaVersion(db)) === MIGRATIONS.length) return;
  await db.transaction().execute(async (trx) => {
    // Asked again under the lock, since another process may be starting too.
    let version = await schemaVersion(trx);
    for (const migration of MIGRATIONS.slice(version)) {
      await migration(trx);
      await trx.insertInto('precast_migrations').values({ version: ++version }).execute();
    }
  });
}
