import { AsyncLocalStorage } from 'node:async_hooks';
import { CompiledQuery, type Dialect, Kysely, type Transaction, type TransactionBuilder } from 'kysely';
import { createLock, type Lock, UnknownOutcome } from './lock.ts';
import { shareCommits } from './shared-commits.ts';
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
  /** A transaction for a short write, which shares its commit with others of its kind that arrive together. */
  sharingCommit<T>(work: () => Promise<T>): Promise<T>;
  /** Inside a transaction: runs `task` as the last step of the outermost one. Of several with one name, one runs. */
  beforeCommit(name: string, task: Task): void;
  /** Inside a transaction: runs `task` when the outermost one has committed. */
  afterCommit(task: Task): void;
  /** Inside a transaction: runs `task` if this one, or one around it, is rolled back. */
  afterRollback(task: Task): void;
}

const SAVEPOINT = CompiledQuery.raw('savepoint precast');
const RELEASE = CompiledQuery.raw('release savepoint precast');
const ROLL_BACK = CompiledQuery.raw('rollback to savepoint precast');

async function inSavepoint<T>(trx: Transaction<Tables>, work: Work<T>): Promise<T> {
  await trx.executeQuery(SAVEPOINT);
  let result: T;
  try {
    result = await work(trx);
  } catch (error) {
    await trx.executeQuery(ROLL_BACK).catch(() => {
      // The database has ended the whole transaction, and the first error says why.
      throw error;
    });
    await trx.executeQuery(RELEASE);
    throw error;
  }
  await trx.executeQuery(RELEASE);
  return result;
}

/** The dialect is given a way to find the caller's transaction, and sends the caller's queries there. */
export function createTransactions(dialect: (current: () => Sql | undefined) => Dialect): Transactions {
  const scopes = new AsyncLocalStorage<Scope>();
  const lastSteps = new WeakMap<Transaction<Tables>, Map<string, Task>>();
  let openScopes = 0;

  function current(): Scope | undefined {
    let scope = scopes.getStore();
    // Work that a transaction started and did not wait for can outlive it.
    while (scope && !scope.open) scope = scope.parent;
    return scope;
  }

  async function savepoint<T>({ trx, lock }: Scope, work: Work<T>): Promise<T> {
    const release = await lock();
    return inSavepoint(trx, work).finally(release);
  }

  /** Runs the work of an outermost transaction, and then what was left for the end. */
  async function withLastSteps<T>(trx: Transaction<Tables>, work: Work<T>): Promise<T> {
    const steps = new Map<string, Task>();
    lastSteps.set(trx, steps);
    const result = await work(trx);
    for (const step of steps.values()) await step();
    return result;
  }

  async function run<T>(begin: (work: Work<T>) => Promise<T>, work: Work<T>): Promise<T> {
    const parent = current();
    const committed: Task[] = [];
    const undone: Task[] = [];
    const scoped: Work<T> = async (trx) => {
      const scope: Scope = { trx, parent, open: true, lock: createLock(), committed, undone };
      openScopes++;
      try {
        return await scopes.run(scope, () => (lastSteps.has(trx) ? work(trx) : withLastSteps(trx, work)));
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
  const joinOthers = shareCommits<Transaction<Tables>>((work) => db.transaction().execute(work), inSavepoint);

  return {
    db,
    inTransaction: () => current() !== undefined,
    sharingCommit: (work) => run(joinOthers, work),
    beforeCommit(name, task) {
      const scope = current();
      if (scope) lastSteps.get(scope.trx)?.set(name, task);
    },
    afterCommit: (task) => current()?.committed.push(task),
    afterRollback: (task) => current()?.undone.push(task),
  };
}
