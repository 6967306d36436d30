import type { Kysely } from 'kysely';
import type { Sql } from '../tables.ts';

// Every build imports this file, and none should load Kysely.

/** Few enough that other requests do not notice. */
const MOST = 500;

/** Of each table whose rows expire: its key, the column of the time, and what else such a row must have. */
const EXPIRING = {
  precast_bans: { key: 'address', time: 'expires_at', having: {} },
  precast_mail: { key: 'id', time: 'created_at', having: { status: 'sent' } },
  precast_rates: { key: 'key', time: 'resets_at', having: {} },
  precast_receipts: { key: 'key', time: 'expires_at', having: {} },
  precast_tickets: { key: 'hash', time: 'expires_at', having: {} },
  precast_tokens: { key: 'id', time: 'expires_at', having: {} },
};

type Table = keyof typeof EXPIRING;

/** Enough for a table that is tidied whenever a row is added to it. True if more may be left. */
export async function deleteSomeBefore(database: Sql, table: Table, before: number): Promise<boolean> {
  const db = database as unknown as Kysely<Record<Table, Record<string, unknown>>>;
  const { key, time, having } = EXPIRING[table];
  const expired = db
    .selectFrom(table)
    .select(key)
    .where(time, '<', before)
    .where((eb) => eb.and(having));
  // The time is tested again for a row that another server has renewed meanwhile.
  const deletion = db.deleteFrom(table).where(key, 'in', expired.limit(MOST)).where(time, '<', before);
  return Number((await deletion.executeTakeFirstOrThrow()).numDeletedRows) === MOST;
}

/** Deletes all that expired before that time, in steps between which others can write. */
export async function deleteBefore(db: Sql, table: Table, before: number): Promise<void> {
  while (await deleteSomeBefore(db, table, before));
}
