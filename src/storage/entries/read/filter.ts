import { type Expression, expressionBuilder, type SqlBool } from 'kysely';
import type { Key, Scalar } from '../../../api/fields.ts';
import type { Operator } from '../../../api/query.ts';
import { operandsOf } from '../../../fields/columns.ts';
import { isLink } from '../../../fields/entity.ts';
import { isEmpty, type Values } from '../../../fields/values.ts';
import { foldText } from '../../../formats/keywords.ts';
import { countingNumber, type Tables } from '../../database/tables.ts';
import { holdsIds, termOf } from '../terms.ts';

export type Column = 'id' | 'slug' | 'lang' | 'created_at' | 'updated_at';

/** One of a key's columns. */
export interface Field {
  key: Key;
  part: string;
}

export interface Filter<On = Field | Column> {
  field: On;
  operator: Operator;
  value: unknown;
}

/** Words to find, each in any of these keys. */
export interface Keywords {
  text: string;
  keys: Key[];
}

/** In every query of entries, `entry` is the entry and `term` is the nearest row of the index. */
type Aliases = Tables & { entry: Tables['precast_entries']; term: Tables['precast_terms'] };
export type Test = Expression<SqlBool>;

/** More words than anyone types are left out, since each is a subquery. */
const WORDS = 20;

const builder = () => expressionBuilder<Aliases, 'entry' | 'term'>();

/** Unlike `like`, this has no wildcards to escape and no limit on length. */
function holds(column: 'term.folded' | 'term.words' | 'entry.slug', text: string): Test {
  const eb = builder();
  if (text === '' || text.includes('\0')) return eb.lit(text === '');
  return eb(eb.fn<string>('replace', [column, eb.val(text), eb.val('')]), '!=', eb.ref(column));
}

function substringOf(value: unknown): string {
  return typeof value === 'object' && value !== null ? '\0' : foldText(String(value ?? ''));
}

/** A stored file or an entry stands for its id. */
function idOf(value: unknown): number[] {
  const id = typeof value === 'object' && value !== null && 'id' in value ? value.id : value;
  return id === 0 ? [0] : [countingNumber(id) ?? []].flat();
}

const isText = (value: unknown): value is string => typeof value === 'string' && !value.includes('\0');

function columnOperands(column: Column, value: unknown): (string | number)[] {
  if (isEmpty(value)) return [];
  if (column === 'id') return idOf(value);
  if (column === 'slug' || column === 'lang') return isText(value) ? [value] : [];
  return [new Date(value as string | number | Date).getTime()].filter(Number.isFinite);
}

function testColumn({ field, operator, value }: Filter<Column>): Test {
  const eb = builder();
  if (field === 'lang' && operator === '=' && isEmpty(value)) return eb('entry.lang', 'is', null);
  if (operator === 'contains') return field === 'slug' ? holds('entry.slug', substringOf(value)) : eb.lit(false);
  const values = [value].flat().flatMap((item) => columnOperands(field, item));
  const [first] = values;
  if (first === undefined) return eb.lit(false);
  const test =
    operator === '=' || operator === 'in' ? eb(`entry.${field}`, 'in', values) : eb(`entry.${field}`, operator, first);
  // A test of a missing value is neither true nor false, so its negation would not pass it either.
  return field === 'lang' ? eb.and([eb('entry.lang', 'is not', null), test]) : test;
}

function fieldOperands(model: Values, { key, part }: Field, value: unknown): Scalar[] {
  const given = [value].flat();
  if (holdsIds(model, key)) return given.flatMap(idOf);
  if (part === '') return operandsOf(model, key, value);
  return given.filter((item): item is Scalar => isText(item) || typeof item === 'boolean' || Number.isFinite(item));
}

/** An association can also be compared with slugs, which is all that a link in front matter may have. */
function testSlugs(key: Key, value: unknown): Test[] {
  const eb = builder();
  const slugs = [value]
    .flat()
    .flatMap((item) => (idOf(item).length > 0 ? [] : [(item as { slug?: unknown } | undefined)?.slug ?? item]))
    .filter(isText);
  if (slugs.length === 0) return [];
  const ids = eb.selectFrom('precast_entries as other').select('other.id').where('other.entity', '=', key.entity);
  return [eb('term.number', 'in', ids.where('other.slug', 'in', slugs))];
}

/** What a term must be like to pass a filter that is not a negation. */
export function testTerm(model: Values, { field, operator, value }: Filter<Field>): Test {
  const eb = builder();
  if (operator === 'contains') return holds('term.folded', substringOf(value));
  const operands = fieldOperands(model, field, value);
  const terms = operands.map(termOf);
  const [first] = terms;
  if (operator !== '=' && operator !== 'in') {
    if (!first) return eb.lit(false);
    return eb(eb.refTuple('term.number', 'term.sort_key'), operator, eb.tuple(first.number, first.sort_key));
  }
  // The first two let the index find the rows, and for a number they are all there is to it.
  const columns = ['number', 'sort_key', ...(operands.some(isText) ? ['exact' as const] : [])] as const;
  const same = columns.map((column) => eb(`term.${column}`, 'in', [...new Set(terms.map((term) => term[column]))]));
  return eb.or([...(first ? [eb.and(same)] : []), ...(isLink(field.key) ? testSlugs(field.key, value) : [])]);
}

/** The entry's own terms. Naming no entity keeps the database to the primary key, which is the short way. */
function ownTerms() {
  return builder()
    .selectFrom('precast_terms as term')
    .select('term.entry_id')
    .whereRef('term.entry_id', '=', 'entry.id');
}

/** True for a filter that only entries with a matching term pass, so that the index can list them. */
export function needsTerm(filter: Filter): filter is Filter<Field> {
  const { field, operator, value } = filter;
  return (
    typeof field !== 'string' && operator !== '!=' && operator !== 'not in' && !(operator === '=' && isEmpty(value))
  );
}

/** The condition for one `where`. */
export function conditionOf(model: Values, { field, operator, value }: Filter): Test {
  const eb = builder();
  if (operator === '!=' || operator === 'not in') {
    return eb.not(conditionOf(model, { field, operator: operator === '!=' ? '=' : 'in', value }));
  }
  if (typeof field === 'string') return testColumn({ field, operator, value });
  const terms = ownTerms().where('term.field', '=', field.key.handle).where('term.part', '=', field.part);
  if (operator === '=' && isEmpty(value)) return eb.not(eb.exists(terms));
  return eb.exists(terms.where(testTerm(model, { field, operator, value })));
}

export function keywordsCondition({ text, keys }: Keywords): Test {
  const eb = builder();
  const words = [...new Set(foldText(text).split(/\s+/))].filter(Boolean).slice(0, WORDS);
  const handles = keys.map((key) => key.handle);
  if (handles.length === 0) return eb.lit(words.length === 0);
  const terms = ownTerms().where('term.field', 'in', handles);
  return eb.and(words.map((word) => eb.exists(terms.where(holds('term.words', word)))));
}
