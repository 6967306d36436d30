import { type Expression, type SelectQueryBuilder, sql } from 'kysely';
import type { Database } from '../../../api/database.ts';

// SQLite compares a column with anything. PostgreSQL fails on a value that is not of the column's type, and what is
// compared often comes from a URL.

/** A column and values that can be compared with it. */
export interface Operands {
  column: Expression<unknown>;
  values: unknown[];
}

export type Fit = (operands: Operands) => Operands;

const DECIMAL = /^\s*[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?\s*$/i;

/** As in SQLite, text that is no number equals none, and is above them all. */
function numberOf(value: unknown): Expression<number> {
  const number = typeof value === 'string' && !DECIMAL.test(value) ? Infinity : Number(value);
  if (typeof value === 'bigint') return sql`cast(${value} as numeric)`;
  // An index of whole numbers serves only whole numbers.
  return Number.isSafeInteger(number) ? sql`cast(${number} as bigint)` : sql`cast(${number} as double precision)`;
}

function timesOf(value: unknown): string[] {
  const time = value instanceof Date || typeof value === 'string' ? new Date(value).toJSON() : null;
  return time && /^(?!0000)\d{4}-/.test(time) ? [time] : [];
}

const asText: Fit = ({ column, values }) => ({ column: sql`cast(${column} as text)`, values });

/** By PostgreSQL's category of the column's type: boolean, date, number and string. */
const FITS: Record<string, Fit> = {
  B: ({ column, values }) => ({ column: sql`cast(${column} as integer)`, values: values.map(numberOf) }),
  D: ({ column, values }) => ({ column, values: values.flatMap(timesOf) }),
  N: ({ column, values }) => ({ column, values: values.map(numberOf) }),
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
