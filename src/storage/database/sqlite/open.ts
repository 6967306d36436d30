import { dirname } from 'node:path';
import type { DatabaseSyncInstance, StatementSyncInstance } from '@photostructure/sqlite';
import {
  CompiledQuery,
  type DatabaseConnection,
  type Driver,
  type QueryResult,
  SelectQueryNode,
  SqliteAdapter,
  SqliteIntrospector,
  sql,
} from 'kysely';
import { createFolder } from '../../files/stores/upload-folder.ts';
import { connectionTo, type Engine } from '../engine.ts';
import { createLock } from '../lock.ts';
import type { Sql } from '../tables.ts';
import { SqliteCompiler } from './sql.ts';
import { type Handle, openHandle, shareEventLoop } from './statements.ts';

/** Reads have a connection of their own, so they neither wait for a transaction nor see half of one. */
interface Sqlite {
  reader: Handle;
  writer: Handle;
}

/**
 * Leaves all the data in the database's own file, for whoever copies just that. SQLite would on closing, but the
 * driver keeps a connection alive until its statements have been collected.
 */
function foldLog(writer: DatabaseSyncInstance): void {
  try {
    if (writer.prepare('select total_changes() as count').get()?.count) writer.exec('pragma wal_checkpoint(truncate)');
  } catch {
    // The log stays, and nothing in it is lost.
  }
}

function createDriver({ reader, writer }: Sqlite, current: () => Sql | undefined): Driver {
  const lock = createLock();
  let holder: { connection: DatabaseConnection; release(): void } | undefined;

  async function execute<Row>(connection: DatabaseConnection, query: CompiledQuery): Promise<QueryResult<Row>> {
    if (holder?.connection === connection) {
      // After a full disk, say, SQLite rolls back by itself, and what followed would be committed piece by piece.
      if (!writer.database.isTransaction) throw new Error('The database rolled this transaction back. Check its disk.');
      return writer.run(query);
    }
    const transaction = current();
    if (transaction) return transaction.executeQuery(query as CompiledQuery<Row>);
    if (SelectQueryNode.is(query.query)) return reader.run(query);
    const release = await lock();
    return writer.run<Row>(query).finally(release);
  }

  function end(connection: DatabaseConnection): void {
    if (holder?.connection !== connection) return;
    const { release } = holder;
    holder = undefined;
    try {
      if (writer.database.isTransaction) writer.database.exec('rollback');
    } finally {
      release();
    }
  }

  return {
    init: async () => {},
    acquireConnection: async () => connectionTo(execute),
    async beginTransaction(connection) {
      if (current()) throw new Error('A transaction is already open. To nest one, use ctx.db.transaction().execute().');
      const release = await lock();
      // A transaction that reads first cannot wait for the write lock later, so it takes the lock at once.
      await writer.run(CompiledQuery.raw('begin immediate')).catch((error: unknown) => {
        release();
        throw error;
      });
      holder = { connection, release };
    },
    async commitTransaction(connection) {
      await execute(connection, CompiledQuery.raw('commit')).finally(() => end(connection));
    },
    rollbackTransaction: async (connection) => end(connection),
    releaseConnection: async (connection) => end(connection),
    async destroy() {
      const release = await lock();
      foldLog(writer.database);
      reader.database.close();
      writer.database.close();
      release();
    },
  };
}

export async function openSqlite(path: string): Promise<Engine> {
  await createFolder(dirname(path));
  const pace = shareEventLoop();
  const sqlite = { writer: openHandle(path, pace), reader: openHandle(path, pace) };
  let stamps: StatementSyncInstance | undefined;
  return {
    dialect: (current) => ({
      createDriver: () => createDriver(sqlite, current),
      createAdapter: () => new SqliteAdapter(),
      createQueryCompiler: () => new SqliteCompiler(),
      createIntrospector: (db) => new SqliteIntrospector(db),
    }),
    async prepare(db) {
      await sql`pragma journal_mode = wal`.execute(db);
      // With less, a power cut can take back a commit that a visitor was told of.
      await sql`pragma synchronous = full`.execute(db);
      // Up to 32 MB in place of 2, or a large import or reindex reads each page of the index again and again.
      await sql`pragma cache_size = -32000`.execute(db);
    },
    async followStamps(db) {
      // The reader learns of the new schema here, where it can wait for another process.
      await db.selectFrom('precast_stamps').select('name').limit(1).execute();
      stamps = sqlite.reader.database.prepare('select stamp from precast_stamps where name = ?');
    },
    stampOf: (name) => String(stamps?.get(name)?.stamp ?? 'empty'),
  };
}
