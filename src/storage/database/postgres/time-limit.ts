import type { ClientBase, Pool, PoolClient, QueryResult } from 'pg';

// pg's own time-out only stops waiting: the statement would run on, keep its locks, and perhaps commit. So PostgreSQL
// is given a limit. Behind a pooler, the session passes to other clients, and may be given nothing that outlasts a
// transaction.

/** Milliseconds after which a silent database, or a silent server that holds the lock, is taken for dead. */
export const SILENCE = 60_000;

/** For the start of every transaction. */
export const LIMIT_STATEMENTS: string = `set local statement_timeout = ${SILENCE}`;

const NOT_IN_TRANSACTION = '25001';

/** The connections whose session has the limit. */
const limited = new WeakSet<ClientBase>();

/** Sets the limit for good if the session is this client's own. A pooler greets its clients with a made-up process id. */
export async function limitOwnSession(client: ClientBase): Promise<void> {
  const setting = `select set_config('statement_timeout', '${SILENCE}', false) where pg_backend_pid() = $1::bigint`;
  const { rowCount } = await client.query(setting, [Object(client).processID]);
  if (rowCount) limited.add(client);
}

async function sendInTransaction(client: PoolClient, text: string, values: unknown[]): Promise<QueryResult> {
  await client.query(`begin; ${LIMIT_STATEMENTS}`);
  try {
    const result = await client.query(text, values);
    await client.query('commit');
    return result;
  } catch (error) {
    if (Object(error).code !== NOT_IN_TRANSACTION) throw error;
    // Such as `vacuum`, which then goes without a limit.
    await client.query('rollback');
    return client.query(text, values);
  }
}

/** Runs a statement that is in no transaction. A connection on which it fails is closed, which rolls back. */
export async function sendAlone(pool: Pool, text: string, values: unknown[]): Promise<QueryResult> {
  const client = await pool.connect();
  let isSound = false;
  try {
    const result = await (limited.has(client) ? client.query(text, values) : sendInTransaction(client, text, values));
    isSound = true;
    return result;
  } finally {
    client.release(!isSound);
  }
}
