import { CompiledQuery } from 'kysely';
import type { Connection } from '../connection.ts';

/** For one insert: fewer than any database allows. */
const MOST_VALUES = 5000;

export const quote = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/**
 * Inserts any number of rows, each with its values in the order of `columns`. It writes the SQL itself, since Kysely
 * takes longer to build an insert than SQLite does to run it. With `returning`, it gives those columns of each row.
 */
export async function insertRows<Row = never>(
  { db, kind }: Pick<Connection, 'db' | 'kind'>,
  table: string,
  columns: readonly string[],
  rows: unknown[][],
  returning?: string,
): Promise<Row[]> {
  const most = Math.ceil(MOST_VALUES / columns.length);
  const ending = returning ? ` returning ${returning}` : '';
  const returned: Row[] = [];
  for (let start = 0; start < rows.length; start += most) {
    const batch = rows.slice(start, start + most);
    let count = 0;
    const marks = batch.map((row) => `(${row.map(() => (kind === 'sqlite' ? '?' : `$${++count}`))})`);
    const insert = `insert into ${quote(table)} (${columns.map(quote)}) values ${marks}${ending}`;
    const result = await db.executeQuery<Row>(CompiledQuery.raw(insert, ([] as unknown[]).concat(...batch)));
    returned.push(...result.rows);
  }
  return returned;
}
