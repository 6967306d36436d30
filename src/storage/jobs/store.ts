import type { JobRun } from '../../api/jobs.ts';
import type { Connection } from '../database/connection.ts';
import type { Sql } from '../database/tables.ts';
import type { JobTables } from './tables.ts';

/** Milliseconds for which a process holds a job, unless it renews its claim. */
export const LEASE = 15_000;

export type Outcome = Pick<JobRun, 'status' | 'result'>;

/** A run that this process alone may make. */
export interface JobClaim {
  /** False if another process has taken this one for dead, and has the job now. */
  renew(): Promise<boolean>;
  finish(outcome: Outcome): Promise<void>;
}

/** What the database said of a job at one moment. */
export interface JobState {
  name: string;
  running: boolean;
  requested: boolean;
  /** The schedule's times up to this one need no further run. */
  settledAt: number;
  lastRun: JobRun | undefined;
  /** Undefined if the job is running, or any process has claimed it since that moment. */
  claim(): Promise<JobClaim | undefined>;
  /** Asks for a run. False in the same cases. */
  request(): Promise<boolean>;
}

/** Gives the state of each of these jobs. The schedule of one that is new to the database counts from now. */
export type JobStore = (names: string[]) => Promise<JobState[]>;

type Row = JobTables['precast_jobs'];

const isHeld = (row: Row): boolean => (row.held_until ?? 0) > Date.now();

/** `last_run`, unless a later run was cut off. */
function lastRunText(row: Row): string | null {
  if (row.running_since === null || isHeld(row)) return row.last_run;
  return JSON.stringify({ startedAt: row.running_since, status: 'failed', result: 'its process ended during the run' });
}

function lastRunOf(row: Row): JobRun | undefined {
  const text = lastRunText(row);
  if (!text) return undefined;
  const { startedAt, finishedAt, status, result } = JSON.parse(text);
  return { startedAt: new Date(startedAt), finishedAt: finishedAt && new Date(finishedAt), status, result };
}

/** Changes nothing, and gives false, if a run has begun or ended since the row was read. */
async function update(db: Sql, { name, version }: Row, changes: Partial<Row>, onlyIfIdle = false): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('precast_jobs')
    .set(changes)
    .where((eb) => eb.and({ name, version }))
    .$if(onlyIfIdle, (query) => query.where((eb) => eb('held_until', 'is', null).or('held_until', '<=', Date.now())))
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0;
}

async function claim(db: Sql, row: Row): Promise<JobClaim | undefined> {
  const startedAt = Date.now();
  // Another server's clock may be ahead, and its times must not come due again.
  const settled = (): number => Math.max(row.settled_at, Date.now());
  const taken: Row = {
    name: row.name,
    version: row.version + 1,
    settled_at: settled(),
    requested: 0,
    running_since: startedAt,
    held_until: startedAt + LEASE,
    last_run: lastRunText(row),
  };
  if (isHeld(row) || !(await update(db, row, taken, true))) return undefined;
  return {
    renew: () => update(db, taken, { held_until: Date.now() + LEASE }),
    async finish(outcome) {
      const last_run = JSON.stringify({ startedAt, finishedAt: Date.now(), ...outcome });
      // With a new version, a renewal that is still on its way cannot hold the job again.
      const idle = { version: taken.version + 1, running_since: null, held_until: null };
      await update(db, taken, { ...idle, settled_at: settled(), last_run });
    },
  };
}

function stateOf(db: Sql, row: Row): JobState {
  return {
    name: row.name,
    running: isHeld(row),
    requested: row.requested === 1,
    settledAt: row.settled_at,
    lastRun: lastRunOf(row),
    claim: () => claim(db, row),
    request: () => update(db, row, { requested: 1 }, true),
  };
}

export function createJobStore(connect: () => Promise<Connection>): JobStore {
  return async (names) => {
    if (names.length === 0) return [];
    const { db } = await connect();
    const read = (): Promise<Row[]> => db.selectFrom('precast_jobs').selectAll().where('name', 'in', names).execute();
    let rows = await read();
    if (rows.length < names.length) {
      await db
        .insertInto('precast_jobs')
        .values(names.map((name) => ({ name, version: 0, settled_at: Date.now(), requested: 0 })))
        .onConflict((conflict) => conflict.column('name').doNothing())
        .execute();
      rows = await read();
    }
    return rows.map((row) => stateOf(db, row));
  };
}
