import { type Expression, expressionBuilder, type SqlBool } from 'kysely';
import type { Database } from '../../../api/database.ts';
import type { Operator } from '../../../api/query.ts';
import { foldText } from '../../../formats/keywords.ts';
import { isPostgres } from '../engine.ts';
import { type Fit, fitOf, type Operands } from '../postgres/operands.ts';
import { foldedSql } from './fold.ts';

export type Tables = { list: Record<string, unknown> };
export type Test = Expression<SqlBool>;

const eb = expressionBuilder<Tables, 'list'>();
const isMissing = (value: unknown): boolean => value === undefined || value === null;

/** What is compared often comes from a URL, so a value that no column can hold matches nothing. */
function parametersOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value.flatMap(parametersOf);
  if (typeof value === 'boolean') return [Number(value)];
  if (typeof value === 'string') return value.includes('\0') ? [] : [value];
  return typeof value === 'bigint' || Number.isFinite(value instanceof Date ? value.getTime() : value) ? [value] : [];
}

/** The condition for one `where`, on a table or subquery that is aliased `list`. */
export function testOf(db: Database, field: string, operator: Operator, value: unknown, fit?: Fit): Test {
  const given: Operands = { column: eb.ref(`list.${field}`), values: parametersOf(value) };
  const { column, values, list } = fit && operator !== 'contains' ? fit(given) : given;
  const [first] = values;
  if (operator === '=' || operator === 'in') {
    const isAmong = eb.and([eb(column, 'is not', null), eb(column, 'in', list ?? values)]);
    return eb.or([
      ...(values.length > 0 ? [isAmong] : []),
      ...([value].flat().some(isMissing) ? [eb(column, 'is', null)] : []),
    ]);
  }
  if (operator === '!=' || operator === 'not in') return eb.not(testOf(db, field, 'in', value, fit));
  if (first === undefined) return eb.lit(false);
  if (operator !== 'contains') return eb(column, operator, first);
  const wanted = foldText(String(first));
  if (wanted === '') return eb.lit(true);
  // Unlike `like`, this has no wildcards to escape.
  const text = foldedSql(db, column);
  return eb(eb.fn<string>('replace', [text, eb.val(wanted), eb.val('')]), '!=', text);
}

/** As `testOf`, for a column of `select` whose type only the database knows. */
export async function fittedTest(
  db: Database,
  select: Parameters<typeof fitOf>[1],
  field: string,
  operator: Operator,
  value: unknown,
): Promise<Test> {
  return testOf(db, field, operator, value, isPostgres(db) ? await fitOf(db, select, field) : undefined);
}

export function containedInAny(db: Database, fields: string[], word: string): Test {
  return eb.or(fields.map((field) => testOf(db, field, 'contains', word)));
}
