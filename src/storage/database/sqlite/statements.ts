import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { DatabaseSync, type DatabaseSyncInstance, type StatementSyncInstance } from '@photostructure/sqlite';
import type { CompiledQuery, QueryResult } from 'kysely';
import { foldText } from '../../../formats/keywords.ts';
import { BUSY_TIMEOUT, busyError } from '../lock.ts';
import { parameterOf } from '../parameters.ts';
import { SQLITE_FOLD } from '../queries/fold.ts';

/** One connection to the file. */
export interface Handle {
  database: DatabaseSyncInstance;
  run<Row>(query: CompiledQuery): Promise<QueryResult<Row>>;
}

interface Prepared {
  statement: StatementSyncInstance;
  givesRows: boolean;
}

const SQLITE_BUSY = 5;
/** Milliseconds for which statements may follow one another before the process sees to other requests. */
const SLICE = 5;
const MOST_KEPT = 200;
/** A plugin may alter its tables at any time, so only Precast's own statements are kept. */
const OWN =
  /^(?:begin|commit|savepoint|release|rollback|(?:insert into|update|delete from|select [^(]* from) "precast_)/;

/** An error from a statement that gives rows has no code. */
function isBusy({ errcode = 0, message }: Error & { errcode?: number }): boolean {
  return errcode % 256 === SQLITE_BUSY || message === 'database is locked';
}

/** Gives a promise when the caller has to wait for it before the next statement. */
type Pace = () => Promise<void> | undefined;

/** SQLite answers at once, so without pauses a loop of awaited queries would never let the process hear a request. */
export function shareEventLoop(): Pace {
  let heldSince: number | undefined;

  function startSlice(): void {
    if (heldSince === undefined) void nextTurn().then(endSlice);
    heldSince = performance.now();
  }

  function endSlice(): void {
    heldSince = undefined;
  }

  return () => {
    if (heldSince === undefined) startSlice();
    // Whoever has paused gets a whole slice, or beside a bulk job a request would advance by one statement a turn.
    else if (performance.now() - heldSince > SLICE) return nextTurn().then(startSlice);
    return undefined;
  };
}

function openDatabase(path: string): DatabaseSyncInstance {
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

export function openHandle(path: string, pace: Pace): Handle {
  const database = openDatabase(path);
  const kept = new Map<string, Prepared>();

  function prepare(sql: string): Prepared {
    const statement = database.prepare(sql);
    const prepared = { statement, givesRows: statement.columns().length > 0 };
    if (kept.size >= MOST_KEPT) kept.clear();
    if (OWN.test(sql)) kept.set(sql, prepared);
    return prepared;
  }

  function runNow<Row>({ sql, parameters }: CompiledQuery): QueryResult<Row> {
    const { statement, givesRows } = kept.get(sql) ?? prepare(sql);
    const values = parameters.map(parameterOf);
    if (givesRows) return { rows: statement.all(...values) as Row[] };
    const { changes, lastInsertRowid } = statement.run(...values);
    return { rows: [], numAffectedRows: BigInt(changes), insertId: BigInt(lastInsertRowid) };
  }

  /** Waits for another process here, since SQLite's own busy timeout would stop every request while it waits. */
  async function run<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    const turn = pace();
    if (turn) await turn;
    const deadline = Date.now() + BUSY_TIMEOUT;
    for (let pause = 1; Date.now() < deadline; pause = Math.min(pause * 2, 4)) {
      try {
        return runNow(query);
      } catch (error) {
        kept.delete(query.sql);
        if (!isBusy(error as Error)) throw error;
      }
      await sleep(pause);
    }
    throw busyError();
  }

  return { database, run };
}
