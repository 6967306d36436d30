import { createReadStream } from 'node:fs';
import { sql } from 'kysely';
import { messageOf } from '../../diagnostics/problem.ts';
import { linesOf } from '../../formats/json-lines.ts';
import type { Connection } from '../database/connection.ts';
import { continueIds } from '../database/ids.ts';
import { OF_SITE } from '../database/postgres/relations.ts';
import { insertRows, quote } from '../database/queries/insert-rows.ts';
import { subjectOf } from './extensions.ts';
import { decodeRow, isCore, type Load, NOT_COPIED, type Table } from './format.ts';

/** Few enough to hold in memory. */
const MOST_CHARACTERS = 1_000_000;
/** PostgreSQL's codes for a function, a table and a type that are not there. */
const UNDEFINED = ['42883', '42P01', '42704'];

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
      : sql<{ name: string }>`select relname as name from pg_class where relkind = 'v' and ${OF_SITE}`;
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

async function loadRows(connection: Connection, { name, columns, path }: Load['tables'][number]): Promise<void> {
  let rows: unknown[][] = [];
  let characters = 0;
  for await (const line of linesOf(createReadStream(path, 'utf8'))) {
    rows.push(decodeRow(line));
    characters += line.length;
    if (characters < MOST_CHARACTERS) continue;
    await insertRows(connection, name, columns, rows);
    [rows, characters] = [[], 0];
  }
  await insertRows(connection, name, columns, rows);
}

/** A view holds no data, so one that needs what this database lacks is no reason to give up. Gives those left out. */
async function finishTables({ db }: Connection, statements: string[]): Promise<string[]> {
  const omitted: string[] = [];
  for (const statement of statements) {
    try {
      await sql.raw(statement).execute(db);
    } catch (error) {
      if (!statement.startsWith('create view ') || !UNDEFINED.includes(Object(error).code)) throw error;
      omitted.push(`the view ${subjectOf(statement)} (${messageOf(error)})`);
    }
  }
  return omitted;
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

/** Inside a transaction: puts these tables in the place of those that are `present`. Gives what it left out. */
export async function loadTables(connection: Connection, present: Table[], load: Load): Promise<string[]> {
  const { db, kind, touch } = connection;
  const stamped = () => db.selectFrom('precast_stamps').select('name').execute();
  const before = await stamped();
  // On PostgreSQL the plugins' foreign keys are added after the rows.
  if (kind === 'sqlite') await sql`pragma defer_foreign_keys = on`.execute(db);
  await clear(connection, present);
  for (const statement of load.create) await sql.raw(statement).execute(db);
  for (const table of parentsFirst(load.tables)) {
    await loadRows(connection, table).catch((cause: unknown) => {
      throw new Error(`table ${table.name}: ${messageOf(cause)}`, { cause });
    });
    await raiseCounters(connection, table);
  }
  const omitted = await finishTables(connection, load.finish);
  await continueIds(db);
  for (const { name } of [...before, ...(await stamped())]) await touch(name);
  return omitted;
}
