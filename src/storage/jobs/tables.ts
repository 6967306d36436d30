import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

export interface JobTables {
  precast_jobs: {
    name: string;
    /** Rises as a run begins and ends, so that of two processes which saw the same row only one can claim it. */
    version: number;
    /** The schedule's times up to this one need no further run. */
    settled_at: number;
    /** 1 if someone has asked for a run outside the schedule. */
    requested: number;
    /** When the run in hand began, and when to take its process for dead. Both are null between runs. */
    running_since: number | null;
    held_until: number | null;
    /** JSON: the `JobRun` that ended last, with its times as numbers. */
    last_run: string | null;
  };
}

const required = (column: ColumnDefinitionBuilder) => column.notNull();

export async function createJobTables({ schema }: Pick<Kysely<JobTables>, 'schema'>): Promise<void> {
  await schema
    .createTable('precast_jobs')
    .addColumn('name', 'text', (column) => column.primaryKey())
    .addColumn('version', 'bigint', required)
    .addColumn('settled_at', 'bigint', required)
    .addColumn('requested', 'integer', required)
    .addColumn('running_since', 'bigint')
    .addColumn('held_until', 'bigint')
    .addColumn('last_run', 'text')
    .execute();
}
