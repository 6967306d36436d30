import { type Expression, type SelectQueryBuilder, sql } from 'kysely';
import type { Database } from '../../../api/database.ts';
import { LONG_LIST } from '../queries/long-lists.ts';

// SQLite compares a column with anything. PostgreSQL fails on a value that is not of the column's type, and what is
// compared often comes from a URL.

/** A column and values that can be compared with it. */
export interface Operands {
  column: Expression<unknown>;
  values: unknown[];
  /** All the values as a subquery, where they are too many to be written one by one. */
  list?: Expression<unknown>;
}

export type Fit = (operands: Operands) => Operands;

const DECIMAL = /^\s*[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?\s*$/i;

/** As in SQLite, text that is no number equals none, and is above them all. */
function numberOf(value: unknown): number | bigint {
  if (typeof value === 'bigint') return value;
  return typeof value === 'string' && !DECIMAL.test(value) ? Infinity : Number(value);
}

/** An index of whole numbers serves only whole numbers. */
function typeFor(numbers: (number | bigint)[]): Expression<unknown> {
  if (numbers.every(Number.isSafeInteger)) return sql`bigint`;
  return numbers.some((number) => typeof number === 'bigint') ? sql`numeric` : sql`double precision`;
}

const asNumbers: Fit = ({ column, values }) => {
  const numbers = values.map(numberOf);
  const cast = (number: number | bigint) => sql`cast(${number} as ${typeFor([number])})`;
  if (numbers.length <= LONG_LIST) return { column, values: numbers.map(cast) };
  const list = sql`(select unnest(cast(${numbers} as ${typeFor(numbers)}[])))`;
  return { column, values: numbers.slice(0, 1).map(cast), list };
};

function timesOf(value: unknown): string[] {
  const time = value instanceof Date || typeof value === 'string' ? new Date(value).toJSON() : null;
  return time && /^(?!0000)\d{4}-/.test(time) ? [time] : [];
}

const asText: Fit = ({ column, values }) => ({ column: sql`cast(${column} as text)`, values });

/** By PostgreSQL's category of the column's type: boolean, date, number and string. */
const FITS: Record<string, Fit> = {
  B: ({ column, values }) => asNumbers({ column: sql`cast(${column} as integer)`, values }),
  D: ({ column, values }) => ({ column, values: values.flatMap(timesOf) }),
  N: asNumbers,
  S: (operands) => operands,
};

/** Asks for the type of one of a select's columns, without running the select. */
export async function fitOf(
  db: Database,
  select: SelectQueryBuilder<object, never, unknown>,
  field: string,
): Promise<Fit> {
  const sample = sql`(select ${sql.ref(`list.${field}`)} from ${select} as list limit 0)`;
  const type = sql<{ typcategory: string }>`select typcategory from pg_type where oid = pg_typeof(${sample})`;
  return FITS[(await type.execute(db)).rows[0]?.typcategory ?? ''] ?? asText;
}
