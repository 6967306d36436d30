import type { CompiledQuery, DatabaseConnection, Driver, QueryResult } from 'kysely';
import type { Pool, PoolClient, QueryResult as Result } from 'pg';
import { connectionTo } from '../engine.ts';
import { BUSY_TIMEOUT, createLock, Unavailable, UnknownOutcome } from '../lock.ts';
import { parameterOf } from '../parameters.ts';
import type { Sql } from '../tables.ts';
import { failureOf } from './failures.ts';
import type { StampCopy } from './stamps.ts';
import { LIMIT_STATEMENTS, SILENCE, sendAlone } from './time-limit.ts';

/** Transactions that write take turns as in SQLite, so what one has checked stays true until it commits. */
const BEGIN_WRITING = `begin isolation level read committed;
  ${LIMIT_STATEMENTS};
  set local lock_timeout = ${BUSY_TIMEOUT};
  set local idle_in_transaction_session_timeout = ${SILENCE};
  select pg_advisory_xact_lock(hashtext('precast'), hashtext(current_schema()))`;
const BEGIN_READING = `begin isolation level repeatable read read only; ${LIMIT_STATEMENTS}`;

/** Savepoints need no guard, and nor do Precast's own statements, whose failure always ends their transaction. */
const UNGUARDED =
  /^\s*(?:savepoint|release|rollback|set|(?:insert into|update|delete from|select [^(]* from) "precast_)/i;

/** An open transaction. */
interface Session {
  client: PoolClient;
  /** Only if it may write. */
  unlock?: () => void;
}

export function createPostgresDriver(
  { pool, stamps, name }: { pool: Pool; stamps: StampCopy; name: string },
  current: () => Sql | undefined,
): Driver {
  // With this only one of the pool's connections waits for the database's lock, and the rest stay free to read.
  const lock = createLock();
  const sessions = new Map<DatabaseConnection, Session>();

  function fail(cause: unknown): never {
    throw failureOf(cause, name);
  }

  /** Requests would otherwise pile up, each waiting for a database that is known to be out of reach. */
  function checkReach(): void {
    if (stamps.isSilent()) throw new Unavailable(`The database at ${name} has stopped answering.`);
  }

  function send(to: PoolClient, text: string, values?: unknown[]): Promise<Result> {
    return to.query(text, values).catch(fail);
  }

  /** A failed statement spoils a whole transaction here. In SQLite it does not, and a plugin may catch it and go on. */
  async function sendGuarded(client: PoolClient, text: string, values: unknown[]): Promise<Result> {
    await send(client, 'savepoint statement');
    const result = await send(client, text, values).catch(async (error: unknown) => {
      await send(client, 'rollback to savepoint statement; release savepoint statement');
      throw error;
    });
    await send(client, 'release savepoint statement');
    return result;
  }

  function sendTo(client: PoolClient | undefined, text: string, values: unknown[]): Promise<Result> {
    if (client) return UNGUARDED.test(text) ? send(client, text, values) : sendGuarded(client, text, values);
    checkReach();
    return sendAlone(pool, text, values).catch(fail);
  }

  async function execute<Row>(connection: DatabaseConnection, query: CompiledQuery): Promise<QueryResult<Row>> {
    const client = sessions.get(connection)?.client;
    const transaction = client ? undefined : current();
    if (transaction) return transaction.executeQuery(query as CompiledQuery<Row>);
    const { rows, rowCount, command } = await sendTo(client, query.sql, query.parameters.map(parameterOf));
    return { rows: rows ?? [], ...(command !== 'SELECT' && { numAffectedRows: BigInt(rowCount ?? 0) }) };
  }

  /** Gives what the database did, which for a spoilt transaction is `ROLLBACK` whatever it was told. */
  async function end(connection: DatabaseConnection, how: 'commit' | 'rollback'): Promise<string | undefined> {
    const session = sessions.get(connection);
    if (!session) return undefined;
    sessions.delete(connection);
    let isSound = false;
    try {
      const { command } = await send(session.client, how);
      isSound = true;
      return command;
    } finally {
      session.client.release(!isSound);
      session.unlock?.();
      if (session.unlock && how === 'commit') await stamps.refresh();
    }
  }

  /** If this fails the connection is closed, which rolls back too. */
  const rollBack = async (connection: DatabaseConnection): Promise<void> =>
    void (await end(connection, 'rollback').catch(() => undefined));

  return {
    init: async () => {},
    acquireConnection: async () => connectionTo(execute),
    async beginTransaction(connection, { accessMode }) {
      if (current()) throw new Error('A transaction is already open. To nest one, use ctx.db.transaction().execute().');
      checkReach();
      const unlock = accessMode === 'read only' ? undefined : await lock();
      let client: PoolClient;
      try {
        // It throws at once if a certificate's file has gone.
        client = await pool.connect();
      } catch (error) {
        unlock?.();
        fail(error);
      }
      sessions.set(connection, { client, unlock });
      await send(client, unlock ? BEGIN_WRITING : BEGIN_READING).catch(async (error: unknown) => {
        await rollBack(connection);
        throw error;
      });
    },
    async commitTransaction(connection) {
      const done = await end(connection, 'commit').catch((error: unknown) => {
        throw error instanceof Unavailable ? new UnknownOutcome(error.message, { cause: error.cause }) : error;
      });
      if (done !== 'COMMIT') throw new Error('The database rolled this transaction back, as a statement in it failed.');
    },
    rollbackTransaction: rollBack,
    releaseConnection: rollBack,
    async destroy() {
      const unlock = await lock();
      await Promise.all([pool.end(), stamps.close()]).finally(unlock);
    },
  };
}
