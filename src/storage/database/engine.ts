import {
  type CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Kysely,
  PostgresAdapter,
  type QueryResult,
} from 'kysely';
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

type Execute = <Row>(connection: DatabaseConnection, query: CompiledQuery) => Promise<QueryResult<Row>>;

/** A connection for Kysely that holds nothing. `execute` chooses the real one for each query. */
export function connectionTo(execute: Execute): DatabaseConnection {
  const connection: DatabaseConnection = {
    executeQuery: (query) => execute(connection, query),
    async *streamQuery(query) {
      yield await execute(connection, query);
    },
  };
  return connection;
}
