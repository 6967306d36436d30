import type { SelectQueryBuilder } from 'kysely';
import { digest } from '../../../formats/hash.ts';
import type { Tables } from '../../database/tables.ts';
import type { EntryRow, EntryScope } from '../rows.ts';
import {
  type Column,
  conditionOf,
  type Field,
  type Filter,
  type Keywords,
  keywordsCondition,
  needsTerm,
  testTerm,
} from './filter.ts';

// A database cannot tell how many entries a term matches, since all fields share one index. So the way in is chosen
// here: from a filter that few entries pass, else along the index of the sorted field until the page is full.

interface Sort<On = Field | Column> {
  field: On;
  direction: 'asc' | 'desc';
}

/** Some of an entity's entries, in some order. */
export interface Selection {
  spam: boolean;
  filters: Filter[];
  keywords: Keywords[];
  sorts: Sort[];
  limit: number;
  offset: number;
}

/** The filters that one run of the index answers. `size` stops counting at `FEW`. */
interface Range {
  field: Field;
  filters: Filter<Field>[];
  isList: boolean;
  size: number;
}

type Entries = SelectQueryBuilder<Tables & { entry: Tables['precast_entries'] }, 'entry', object>;

/** Up to this many matches are read and then sorted. */
const FEW = 1000;
/** How many totals are remembered. */
const TOTALS = 500;

export const EVERYTHING: Selection = {
  spam: false,
  filters: [],
  keywords: [],
  sorts: [],
  limit: Number.MAX_SAFE_INTEGER,
  offset: 0,
};

const isSame = (a: Field, b: Field): boolean => a.key === b.key && a.part === b.part;

function termsIn({ connection, entity, model }: EntryScope, spam: boolean, field: Field, filters: Filter<Field>[]) {
  return connection.db
    .selectFrom('precast_terms as term')
    .where('term.entity', '=', entity.handle)
    .where('term.spam', '=', Number(spam))
    .where('term.field', '=', field.key.handle)
    .where('term.part', '=', field.part)
    .where((eb) => eb.and(filters.map((filter) => testTerm(model, filter))));
}

async function countOf({ connection }: EntryScope, query: SelectQueryBuilder<Tables, never, object>): Promise<number> {
  const counting = connection.db.selectFrom(query.as('counted')).select((eb) => eb.fn.countAll().as('total'));
  return Number((await counting.executeTakeFirstOrThrow()).total);
}

/** Where an entry has several values, each filter can be passed by another one, so they do not share a range. */
async function hasLists({ connection, entity }: EntryScope, { key, part }: Field): Promise<boolean> {
  const second = connection.db
    .selectFrom('precast_terms')
    .select('position')
    .where((eb) => eb.and({ entity: entity.handle, field: key.handle, part }).and('position', '=', eb.lit(1)));
  return (await second.limit(1).executeTakeFirst()) !== undefined;
}

/** Narrowest first. */
async function rangesOf(scope: EntryScope, { filters, spam }: Selection): Promise<Range[]> {
  const indexed = filters.filter(needsTerm).filter(({ operator }) => operator !== 'contains');
  const ranges: Range[] = [];
  for (const filter of indexed) {
    if (ranges.some((range) => range.filters.includes(filter))) continue;
    const { field } = filter;
    const isList = await hasLists(scope, field);
    const shared = isList ? [filter] : indexed.filter((other) => isSame(other.field, field));
    const size = await countOf(scope, termsIn(scope, spam, field, shared).select('term.entry_id').limit(FEW));
    ranges.push({ field, filters: shared, isList, size });
  }
  return ranges.sort((a, b) => a.size - b.size);
}

function idsOf(scope: EntryScope, spam: boolean, { field, filters, isList }: Range) {
  const ids = termsIn(scope, spam, field, filters).select('term.entry_id');
  return isList ? ids.distinct() : ids;
}

/** A cross join makes SQLite start from the terms. */
function entriesFrom({ connection }: EntryScope, terms: ReturnType<typeof idsOf>): Entries {
  return connection.db
    .selectFrom(terms.as('found'))
    .crossJoin('precast_entries as entry')
    .whereRef('entry.id', '=', 'found.entry_id') as Entries;
}

function narrowed({ model }: EntryScope, query: Entries, selection: Selection, answered: Filter[] = []): Entries {
  const tests = selection.filters.filter((filter) => !answered.includes(filter)).map((it) => conditionOf(model, it));
  return query.where((eb) => eb.and([...tests, ...selection.keywords.map(keywordsCondition)]));
}

function matching(scope: EntryScope, selection: Selection, range?: Range): Entries {
  if (range) return narrowed(scope, entriesFrom(scope, idsOf(scope, selection.spam, range)), selection, range.filters);
  const all = scope.connection.db
    .selectFrom('precast_entries as entry')
    .where('entry.entity', '=', scope.entity.handle)
    .where('entry.spam', '=', Number(selection.spam));
  return narrowed(scope, all, selection);
}

function ordered(entries: Entries, sorts: Sort[]): Entries {
  let query = entries;
  for (const [index, { field, direction }] of sorts.entries()) {
    if (typeof field === 'string') {
      // Only a slug or a language can be missing. For the rest, saying where nulls go would keep PostgreSQL off the index.
      query = query.orderBy(`entry.${field}`, (by) =>
        field === 'slug' || field === 'lang' ? by[direction]().nullsLast() : by[direction](),
      );
      continue;
    }
    const alias = `sort${index}` as 'sort';
    query = query
      .leftJoin(`precast_terms as ${alias}`, (join) =>
        join
          .onRef(`${alias}.entry_id`, '=', 'entry.id')
          .on(`${alias}.field`, '=', field.key.handle)
          .on(`${alias}.part`, '=', field.part)
          .on(`${alias}.position`, '=', 0),
      )
      .orderBy(`${alias}.number`, (order) => order[direction]().nullsLast())
      .orderBy(`${alias}.sort_key`, direction) as Entries;
  }
  return query;
}

function pageOf(query: Entries, { limit, offset }: Pick<Selection, 'limit' | 'offset'>): Promise<EntryRow[]> {
  return query.selectAll('entry').limit(limit).offset(offset).execute();
}

/** Reads in the index's order, and then, if the page is not full, the entries that have no value to sort by. */
async function walk(scope: EntryScope, selection: Selection, sort: Sort<Field>, ranges: Range[]): Promise<EntryRow[]> {
  const { field, direction } = sort;
  const { sorts, limit, offset, filters } = selection;
  const bounds = ranges.find((range) => !range.isList && isSame(range.field, field))?.filters ?? [];
  const terms = termsIn(scope, selection.spam, field, bounds)
    .where('term.position', '=', 0)
    .select(['term.entry_id', 'term.number', 'term.sort_key']);
  const valued = narrowed(scope, entriesFrom(scope, terms), selection, bounds);
  const { ref } = scope.connection.db.dynamic;
  const byValue = valued.orderBy(ref('found.number'), direction).orderBy(ref('found.sort_key'), direction);
  const rows = await pageOf(ordered(byValue, sorts.slice(1)).orderBy(ref('found.entry_id'), direction), selection);
  if (rows.length === limit || bounds.length > 0) return rows;

  const passed = rows.length > 0 || offset === 0 ? offset : await countOf(scope, valued.select('entry.id'));
  const lacking = matching(scope, { ...selection, filters: [...filters, { field, operator: '=', value: null }] });
  const rest = { limit: limit - rows.length, offset: offset - passed };
  return rows.concat(await pageOf(ordered(lacking, sorts.slice(1)).orderBy('entry.id', direction), rest));
}

export async function selectRows(scope: EntryScope, selection: Selection): Promise<EntryRow[]> {
  const { filters, sorts } = selection;
  const isNamed = filters.some(({ field, operator }) => (field === 'id' || field === 'slug') && operator === '=');
  const ranges = isNamed ? [] : await rangesOf(scope, selection);
  const narrow = ranges.find(({ size }) => size < FEW);
  const { field = 'id', direction = 'asc' } = sorts[0] ?? {};
  if (!isNamed && !narrow && typeof field !== 'string') return walk(scope, selection, { field, direction }, ranges);
  // Ties need an order too, or an entry could be on two pages or on none.
  return pageOf(ordered(matching(scope, selection, narrow), sorts).orderBy('entry.id', direction), selection);
}

/** Counting takes a step for each match, so a total is kept until the entries that it depends on change. */
async function totalOf(scope: EntryScope, selection: Selection): Promise<number> {
  const { connection, entity } = scope;
  const { filters, keywords, spam } = selection;
  const linked = filters.flatMap(({ field }) => (typeof field === 'string' ? [] : (field.key.entity ?? [])));
  const stamps = [entity.handle, ...linked].map((handle) => connection.stampOf(`entries:${handle}`));
  const { sql, parameters } = matching(scope, selection).select('entry.id').compile();
  const question = digest(JSON.stringify([stamps, sql, parameters]));
  // What a transaction sees may yet be rolled back.
  const totals = connection.inTransaction() ? new Map<string, number>() : connection.totals;
  const known = totals.get(question);
  if (known !== undefined) return known;

  const [range] = await rangesOf(scope, selection);
  const isAll = range?.filters.length === filters.length && keywords.length === 0;
  const ids = range && isAll ? idsOf(scope, spam, range) : matching(scope, selection, range).select('entry.id');
  const total = await countOf(scope, ids);
  if (totals.size >= TOTALS) totals.clear();
  totals.set(question, total);
  return total;
}

export async function countRows(scope: EntryScope, selection: Selection): Promise<number> {
  return Math.max(0, Math.min((await totalOf(scope, selection)) - selection.offset, selection.limit));
}
