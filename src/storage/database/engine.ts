import { type Dialect, type Kysely, PostgresAdapter } from 'kysely';
import type { Sql } from './tables.ts';

/** What differs between the databases. Destroying the dialect's driver closes it. */
export interface Engine {
  /** `current` finds the caller's transaction, to which the dialect sends the caller's queries. */
  dialect(current: () => Sql | undefined): Dialect;
  /** Before the tables are made. */
  prepare(db: Sql): Promise<void>;
  /** Once the tables are there, and before `stampOf` is asked. */
  followStamps(db: Sql): Promise<void>;
  stampOf(name: string): string;
}

export function isPostgres<Tables>(db: Kysely<Tables>): boolean {
  return db.getExecutor().adapter instanceof PostgresAdapter;
}
