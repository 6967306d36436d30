import type { Kysely } from 'kysely';
import type { EntryTables } from '../entries/tables.ts';
import type { FileTables } from '../files/tables.ts';
import type { GuardTables } from '../guards/tables.ts';
import type { JobTables } from '../jobs/tables.ts';
import type { PluginTables } from '../plugins/tables.ts';
import type { ReceiptTables } from '../receipts/tables.ts';
import type { UserTables } from '../users/tables.ts';
import type { TokenTables } from '../users/token-tables.ts';
import type { SharedTables } from './shared-tables.ts';

/** The tables as the last migration leaves them. Times are milliseconds since 1970. */
export interface Tables
  extends PluginTables,
    ReceiptTables,
    UserTables,
    TokenTables,
    FileTables,
    GuardTables,
    JobTables,
    SharedTables,
    EntryTables {
  precast_migrations: { version: number };
  precast_stamps: { name: string; stamp: string };
}

export type Sql = Kysely<Tables>;

/** The largest id that an `integer` column holds in every database. */
const LAST_ID = 2 ** 31 - 1;

/** A row's id or a page number, from code or from a URL. */
export function countingNumber(input: unknown): number | undefined {
  const number = typeof input === 'string' && /^[1-9]\d*$/.test(input) ? Number(input) : input;
  return typeof number === 'number' && Number.isInteger(number) && number > 0 && number <= LAST_ID ? number : undefined;
}
