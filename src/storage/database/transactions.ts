import { AsyncLocalStorage } from 'node:async_hooks';
import { type Dialect, Kysely, sql, type Transaction, type TransactionBuilder } from 'kysely';
import { createLock, type Lock, UnknownOutcome } from './lock.ts';
import type { Sql, Tables } from './tables.ts';

type Task = () => Promise<void>;
type Work<T> = (trx: Transaction<Tables>) => Promise<T>;

/** A transaction, or a savepoint in one. */
interface Scope {
  trx: Transaction<Tables>;
  parent: Scope | undefined;
  open: boolean;
  /** Savepoints form a stack, so those begun side by side take turns. */
  lock: Lock;
  committed: Task[];
  undone: Task[];
}

export interface Transactions {
  /** Code that runs inside `db.transaction().execute()` is part of it, even if it was never handed the `trx`. */
  db: Sql;
  inTransaction(): boolean;
  /** Inside a transaction: runs `task` when the outermost one has committed. */
  afterCommit(task: Task): void;
  /** Inside a transaction: runs `task` if this one, or one around it, is rolled back. */
  afterRollback(task: Task): void;
}

/** The dialect is given a way to find the caller's transaction, and sends the caller's queries there. */
export function createTransactions(dialect: (current: () => Sql | undefined) => Dialect): Transactions {
  const scopes = new AsyncLocalStorage<Scope>();
  let openScopes = 0;

  function current(): Scope | undefined {
    let scope = scopes.getStore();
    // Work that a transaction started and did not wait for can outlive it.
    while (scope && !scope.open) scope = scope.parent;
    return scope;
  }

  async function savepoint<T>({ trx, lock }: Scope, work: Work<T>): Promise<T> {
    const release = await lock();
    try {
      await sql`savepoint precast`.execute(trx);
      return await work(trx).then(
        (result) => sql`release savepoint precast`.execute(trx).then(() => result),
        async (error: unknown) => {
          await sql`rollback to savepoint precast`.execute(trx);
          await sql`release savepoint precast`.execute(trx);
          throw error;
        },
      );
    } finally {
      release();
    }
  }

  async function run<T>(begin: (work: Work<T>) => Promise<T>, work: Work<T>): Promise<T> {
    const parent = current();
    const committed: Task[] = [];
    const undone: Task[] = [];
    const scoped: Work<T> = async (trx) => {
      const scope: Scope = { trx, parent, open: true, lock: createLock(), committed, undone };
      openScopes++;
      try {
        return await scopes.run(scope, work, trx);
      } finally {
        scope.open = false;
        // While it is on, every promise in the process is slower.
        if (--openScopes === 0) scopes.disable();
      }
    };
    const result = await (parent ? savepoint(parent, scoped) : begin(scoped)).catch(async (error: unknown) => {
      // Rows that were committed after all must not lose their files.
      if (!(error instanceof UnknownOutcome)) await Promise.allSettled(undone.map((task) => task()));
      throw error;
    });
    for (const task of undone) parent?.undone.push(task);
    for (const task of committed) {
      if (parent) parent.committed.push(task);
      else await task();
    }
    return result;
  }

  function tracked(builder: TransactionBuilder<Tables>): TransactionBuilder<Tables> {
    const { execute, setAccessMode, setIsolationLevel } = builder;
    builder.execute = <T>(work: Work<T>) => run((scoped: Work<T>) => execute.bind(builder)(scoped), work);
    builder.setAccessMode = (mode) => tracked(setAccessMode.call(builder, mode));
    builder.setIsolationLevel = (level) => tracked(setIsolationLevel.call(builder, level));
    return builder;
  }

  const db = new Kysely<Tables>({ dialect: dialect(() => current()?.trx) });
  const transaction = db.transaction.bind(db);
  db.transaction = () => tracked(transaction());

  return {
    db,
    inTransaction: () => current() !== undefined,
    afterCommit: (task) => current()?.committed.push(task),
    afterRollback: (task) => current()?.undone.push(task),
  };
}
