import type { Expression, ExpressionBuilder, SqlBool } from 'kysely';
import { isStoredFile } from '../fields/file-values.ts';
import { InvalidValue } from '../fields/invalid-value.ts';
import { isEmpty, type Values } from '../fields/values.ts';
import type { Key } from '../host/api/fields.ts';
import type { Operator } from '../host/api/query.ts';
import { countingNumber, type Tables } from './tables.ts';
import { fold, type Term, termsOf } from './terms.ts';

export type Column = 'id' | 'created_at' | 'updated_at';

export interface Filter {
  /** A key, or one of the entry's own columns. */
  field: Key | Column;
  operator: Operator;
  value: unknown;
}

type Entries = ExpressionBuilder<Tables, 'precast_entries'>;
type Terms = ExpressionBuilder<Tables, 'precast_entries' | 'precast_terms'>;
type Test = Expression<SqlBool>;
type Positive = Exclude<Operator, '!=' | 'not in'>;

function columnValue(column: Column, value: unknown): number[] {
  if (isEmpty(value)) return [];
  if (column === 'id') return value === 0 ? [0] : [countingNumber(value) ?? []].flat();
  const time = new Date(value as string | number | Date).getTime();
  return Number.isNaN(time) ? [] : [time];
}

function testColumn(eb: Entries, column: Column, operator: Positive, given: unknown[]): Test {
  const values = given.flatMap((value) => columnValue(column, value));
  const [first] = values;
  if (first === undefined || operator === 'contains') return eb.lit(false);
  return operator === '=' || operator === 'in'
    ? eb(`precast_entries.${column}`, 'in', values)
    : eb(`precast_entries.${column}`, operator, first);
}

/** What is compared often comes from a URL, so a value that the type cannot read matches nothing. */
function wantedTerms(model: Values, key: Key, value: unknown): Term[] {
  if (isEmpty(value)) return [];
  if (model.typeOf(key).uploads) return termsOf(countingNumber(isStoredFile(value) ? value.id : value) ?? null);
  try {
    return termsOf(model.store(key, model.convert(key, value)));
  } catch (error) {
    if (error instanceof InvalidValue) return [];
    throw error;
  }
}

function testTerm(eb: Terms, operator: Exclude<Positive, 'contains'>, terms: Term[]): Test {
  const [first] = terms;
  if (!first) return eb.lit(false);
  if (operator !== '=' && operator !== 'in') {
    return eb(eb.refTuple('number', 'sort_key'), operator, eb.tuple(first.number, first.sort_key));
  }
  // `exact` decides; the other two let the index find the rows.
  const columns = ['number', 'sort_key', 'exact'] as const;
  return eb.and(columns.map((column) => eb(column, 'in', [...new Set(terms.map((term) => term[column]))])));
}

/** Unlike `like`, this has no wildcards to escape and no limit on length. */
function testSubstring(eb: Terms, value: unknown): Test {
  const text = typeof value === 'object' && value !== null ? '\0' : fold(String(value ?? ''));
  if (text === '' || text.includes('\0')) return eb.lit(text === '');
  return eb(eb.fn<string>('replace', ['folded', eb.val(text), eb.val('')]), '!=', eb.ref('folded'));
}

/** The condition for one `where`. */
export function conditionOf(eb: Entries, model: Values, entity: string, { field, operator, value }: Filter): Test {
  if (operator === '!=' || operator === 'not in') {
    return eb.not(conditionOf(eb, model, entity, { field, operator: operator === '!=' ? '=' : 'in', value }));
  }
  const given = [value].flat();
  if (typeof field === 'string') return testColumn(eb, field, operator, given);

  const having = eb
    .selectFrom('precast_terms')
    .select('entry_id')
    .where('precast_terms.entity', '=', entity)
    .where('field', '=', field.handle);
  if (operator === '=' && isEmpty(value)) return eb('precast_entries.id', 'not in', having);
  const test = (terms: Terms): Test =>
    operator === 'contains'
      ? testSubstring(terms, value)
      : testTerm(
          terms,
          operator,
          given.flatMap((item) => wantedTerms(model, field, item)),
        );
  return eb('precast_entries.id', 'in', having.where(test));
}
