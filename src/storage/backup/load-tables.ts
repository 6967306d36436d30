import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { CompiledQuery, sql } from 'kysely';
import { messageOf } from '../../diagnostics/problem.ts';
import type { Connection } from '../database/connection.ts';
import { continueIds } from '../database/ids.ts';
import { type Definitions, decodeRow, isCore, NOT_COPIED, quote, type Table } from './format.ts';

/** What to load: each table with the local file that holds its rows. */
export interface Load extends Definitions {
  tables: (Table & { path: string })[];
}

/** For one insert: fewer values than any database allows, and few enough characters to hold in memory. */
const MOST_VALUES = 5000;
const MOST_CHARACTERS = 4_000_000;

function parentsFirst<T extends Table>(tables: T[]): T[] {
  const seen = new Set<T>();
  function visit(table: T): T[] {
    if (seen.has(table)) return [];
    seen.add(table);
    return [...tables.filter(({ name }) => table.parents.includes(name)).flatMap(visit), table];
  }
  return tables.flatMap(visit);
}

async function clear({ db, kind }: Connection, present: Table[]): Promise<void> {
  const views =
    kind === 'sqlite'
      ? sql<{ name: string }>`select name from sqlite_schema where type = 'view'`
      : sql<{ name: string }>`select viewname as name from pg_views where schemaname = current_schema()`;
  const cascade = sql.raw(kind === 'sqlite' ? '' : 'cascade');
  for (const { name } of (await views.execute(db)).rows) {
    await sql`drop view if exists ${sql.id(name)} ${cascade}`.execute(db);
  }
  for (const { name } of parentsFirst(present).reverse()) {
    if (!isCore(name)) await sql`drop table ${sql.id(name)} ${cascade}`.execute(db);
    else if (!NOT_COPIED.includes(name)) await sql`delete from ${sql.id(name)}`.execute(db);
  }
  await db.deleteFrom('precast_cache').execute();
}

async function insertRows({ db, kind }: Connection, { name, columns, path }: Load['tables'][number]): Promise<void> {
  let rows: unknown[][] = [];
  let characters = 0;
  async function send(): Promise<void> {
    let count = 0;
    const marks = rows.map((row) => `(${row.map(() => (kind === 'sqlite' ? '?' : `$${++count}`))})`);
    const insert = `insert into ${quote(name)} (${columns.map(quote)}) values ${marks}`;
    await db.executeQuery(CompiledQuery.raw(insert, rows.flat()));
    [rows, characters] = [[], 0];
  }
  for await (const line of createInterface({ input: createReadStream(path) })) {
    rows.push(decodeRow(line));
    characters += line.length;
    if (rows.length * columns.length >= MOST_VALUES || characters >= MOST_CHARACTERS) await send();
  }
  if (rows.length > 0) await send();
}

/** A counter never goes back, so a link to a row that is gone cannot come to show another. */
async function raiseCounters({ db, kind }: Connection, { name, counters }: Table): Promise<void> {
  for (const [column, last] of Object.entries(counters)) {
    if (kind === 'postgres') {
      await sql`select setval(counter, greatest(${last}, pg_sequence_last_value(counter)))
        from pg_get_serial_sequence(${quote(name)}, ${column}) as counter`.execute(db);
      continue;
    }
    const raised = sql`update sqlite_sequence set seq = max(seq, cast(${last} as integer)) where name = ${name}`;
    if ((await raised.execute(db)).numAffectedRows) continue;
    await sql`insert into sqlite_sequence values (${name}, cast(${last} as integer))`.execute(db);
  }
}

/** Inside a transaction: puts these tables in the place of those that are `present`. */
export async function loadTables(connection: Connection, present: Table[], load: Load): Promise<void> {
  const { db, kind, touch } = connection;
  const stamped = () => db.selectFrom('precast_stamps').select('name').execute();
  const before = await stamped();
  // On PostgreSQL the plugins' foreign keys are added after the rows.
  if (kind === 'sqlite') await sql`pragma defer_foreign_keys = on`.execute(db);
  await clear(connection, present);
  for (const statement of load.create) await sql.raw(statement).execute(db);
  for (const table of parentsFirst(load.tables)) {
    await insertRows(connection, table).catch((cause: unknown) => {
      throw new Error(`table ${table.name}: ${messageOf(cause)}`, { cause });
    });
    await raiseCounters(connection, table);
  }
  for (const statement of load.finish) await sql.raw(statement).execute(db);
  await continueIds(db);
  for (const { name } of [...before, ...(await stamped())]) await touch(name);
}
