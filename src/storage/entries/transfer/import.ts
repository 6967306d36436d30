import { createReadStream } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { type Problem, SiteError } from '../../../diagnostics/problem.ts';
import { InvalidValue } from '../../../fields/invalid-value.ts';
import { linesOf } from '../../../formats/json-lines.ts';
import { continueIds } from '../../database/ids.ts';
import { withScratch } from '../../files/stores/scratch.ts';
import { recordFile } from '../files.ts';
import type { EntryScope } from '../rows.ts';
import { noteWrite } from '../schema.ts';
import { checkTable, type Totals } from './import-check.ts';
import { columnsOf } from './import-columns.ts';
import type { Incoming, Reading } from './import-rows.ts';
import type { Table, TableRow } from './import-table.ts';
import { createWriter } from './import-writes.ts';

// The rows are checked first, and wait in a temporary file, a batch on each line. So memory holds one batch at a time,
// and the database is locked only while rows that are known to be good are written.

export interface Imported {
  added: number;
  updated: number;
  unchanged: number;
  /** Exported entries whose id another entry has here. */
  renumbered: number;
  /** The last row of the file. */
  last?: TableRow;
}

/** The first problems of a file, which has `total`. */
export class BadRows extends SiteError {
  readonly total: number;

  constructor(problems: Problem[], total: number) {
    super(problems);
    this.total = total;
  }
}

const MOST_PROBLEMS = 100;

function collectProblems({ format }: Table): Pick<Reading, 'refuse'> & { stopOnProblems(): void } {
  const first: Problem[] = [];
  let total = 0;
  return {
    refuse(at, message) {
      if (++total > MOST_PROBLEMS) return;
      first.push(format === 'csv' ? { line: at, message } : { message: `entry ${at}: ${message}` });
    },
    stopOnProblems() {
      if (total > 0) throw new BadRows(first, total);
    },
  };
}

async function* asLines(batches: AsyncIterable<Incoming[]>): AsyncGenerator<string> {
  for await (const batch of batches) yield `${JSON.stringify(batch)}\n`;
}

async function* batchesIn(path: string): AsyncGenerator<Incoming[]> {
  for await (const line of linesOf(createReadStream(path, 'utf8'))) yield JSON.parse(line);
}

async function takenOf({ connection }: EntryScope, ids: number[]): Promise<Set<number>> {
  if (ids.length === 0) return new Set();
  const rows = await connection.db.selectFrom('precast_entries').select('id').where('id', 'in', ids).execute();
  return new Set(rows.map(({ id }) => id));
}

/** Before any entry lets go of a file, which another may be about to hold. */
async function holdFiles(scope: EntryScope, ids: number[]): Promise<void> {
  try {
    for (const id of ids) await recordFile(scope, { id });
  } catch (cause) {
    if (!(cause instanceof InvalidValue)) throw cause;
    throw new SiteError('a file that it names was deleted while it was being checked. Import it again.', { cause });
  }
}

/** Inside a transaction. */
async function store(reading: Reading, totals: Totals, checked: string): Promise<Imported> {
  const { scope } = reading;
  const writer = createWriter(reading);
  const taken = await takenOf(scope, totals.wanted);
  const keepsId = ({ id }: Incoming): boolean => id !== undefined && !taken.has(id);
  await holdFiles(scope, totals.files);
  // Those that keep their ids go first, before any of the ids is given out.
  if (totals.ids.size > 0)
    for await (const batch of batchesIn(checked)) await writer.write(batch.filter(keepsId), true);
  await continueIds(scope.connection.db);
  for await (const batch of batchesIn(checked))
    await writer.write(
      batch.filter((item) => !keepsId(item)),
      false,
    );
  await writer.link();
  noteWrite(scope);
  return { ...writer.counts, renumbered: taken.size, last: totals.last };
}

/** Stores all the rows of a table or, throwing a `SiteError` with its problems, none. */
export async function importEntries(scope: EntryScope, table: Table, readDate: Reading['readDate']): Promise<Imported> {
  const { connection, entity } = scope;
  const { refuse, stopOnProblems } = collectProblems(table);
  const reading: Reading = { ...(await columnsOf(entity, table)), scope, format: table.format, readDate, refuse };
  const totals: Totals = { ids: new Set(), wanted: [], files: [] };
  return withScratch(connection.folder, async (newPath) => {
    const checked = newPath();
    await writeFile(checked, asLines(checkTable(reading, table, totals)), { mode: 0o600 });
    stopOnProblems();
    return connection.db.transaction().execute(async () => {
      const imported = await store(reading, totals, checked);
      stopOnProblems();
      return imported;
    });
  });
}
