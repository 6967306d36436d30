import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DatabaseSync, type DatabaseSyncInstance, type StatementSyncInstance } from '@photostructure/sqlite';
import {
  CompiledQuery,
  type DatabaseConnection,
  type Driver,
  type QueryResult,
  SelectQueryNode,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  sql,
} from 'kysely';
import { foldText } from '../../../formats/keywords.ts';
import { createFolder } from '../../files/stores/upload-folder.ts';
import type { Engine } from '../engine.ts';
import { BUSY_TIMEOUT, busyError, createLock } from '../lock.ts';
import { parameterOf } from '../parameters.ts';
import { SQLITE_FOLD } from '../queries/fold.ts';
import type { Sql } from '../tables.ts';

/** Reads have a connection of their own, so they neither wait for a transaction nor see half of one. */
interface Sqlite {
  reader: DatabaseSyncInstance;
  writer: DatabaseSyncInstance;
}

const SQLITE_BUSY = 5;

function open(path: string): DatabaseSyncInstance {
  const database = new DatabaseSync(path, { timeout: 0 });
  const define = (name: string, change: (text: string) => string): void =>
    database.function(name, { deterministic: true }, (text: unknown) =>
      typeof text === 'string' ? change(text) : text,
    );
  // SQLite's own knows only ASCII, unlike PostgreSQL's.
  define('lower', (text) => text.toLowerCase());
  define(SQLITE_FOLD, foldText);
  return database;
}

function runNow<Row>(database: DatabaseSyncInstance, { sql, parameters }: CompiledQuery): QueryResult<Row> {
  const statement = database.prepare(sql);
  const values = parameters.map(parameterOf);
  if (statement.columns().length > 0) return { rows: statement.all(...values) as Row[] };
  const { changes, lastInsertRowid } = statement.run(...values);
  return { rows: [], numAffectedRows: BigInt(changes), insertId: BigInt(lastInsertRowid) };
}

/** An error from a statement that gives rows has no code. */
function isBusy({ errcode = 0, message }: Error & { errcode?: number }): boolean {
  return errcode % 256 === SQLITE_BUSY || message === 'database is locked';
}

/** Waits for another process here, since SQLite's own busy timeout would stop every request while it waits. */
async function run<Row>(database: DatabaseSyncInstance, query: CompiledQuery): Promise<QueryResult<Row>> {
  const deadline = Date.now() + BUSY_TIMEOUT;
  for (let pause = 1; Date.now() < deadline; pause = Math.min(pause * 2, 25)) {
    try {
      return runNow(database, query);
    } catch (error) {
      if (!isBusy(error as Error)) throw error;
    }
    await sleep(pause);
  }
  throw busyError();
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
      if (!writer.isTransaction) throw new Error('The database rolled this transaction back. Check its disk.');
      return run(writer, query);
    }
    const transaction = current();
    if (transaction) return transaction.executeQuery(query as CompiledQuery<Row>);
    if (SelectQueryNode.is(query.query)) return run(reader, query);
    const release = await lock();
    return run<Row>(writer, query).finally(release);
  }

  function end(connection: DatabaseConnection): void {
    if (holder?.connection !== connection) return;
    const { release } = holder;
    holder = undefined;
    try {
      if (writer.isTransaction) writer.exec('rollback');
    } finally {
      release();
    }
  }

  return {
    init: async () => {},
    async acquireConnection() {
      const connection: DatabaseConnection = {
        executeQuery: (query) => execute(connection, query),
        async *streamQuery(query) {
          yield await execute(connection, query);
        },
      };
      return connection;
    },
    async beginTransaction(connection) {
      if (current()) throw new Error('A transaction is already open. To nest one, use ctx.db.transaction().execute().');
      const release = await lock();
      // A transaction that reads first cannot wait for the write lock later, so it takes the lock at once.
      await run(writer, CompiledQuery.raw('begin immediate')).catch((error: unknown) => {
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
      foldLog(writer);
      reader.close();
      writer.close();
      release();
    },
  };
}

export async function openSqlite(path: string): Promise<Engine> {
  await createFolder(dirname(path));
  const sqlite = { writer: open(path), reader: open(path) };
  let stamps: StatementSyncInstance | undefined;
  return {
    dialect: (current) => ({
      createDriver: () => createDriver(sqlite, current),
      createAdapter: () => new SqliteAdapter(),
      createQueryCompiler: () => new SqliteQueryCompiler(),
      createIntrospector: (db) => new SqliteIntrospector(db),
    }),
    async prepare(db) {
      await sql`pragma journal_mode = wal`.execute(db);
      // With less, a power cut can take back a commit that a visitor was told of.
      await sql`pragma synchronous = full`.execute(db);
    },
    async followStamps(db) {
      // The reader learns of the new schema here, where it can wait for another process.
      await db.selectFrom('precast_stamps').select('name').limit(1).execute();
      stamps = sqlite.reader.prepare('select stamp from precast_stamps where name = ?');
    },
    stampOf: (name) => String(stamps?.get(name)?.stamp ?? 'empty'),
  };
}
