import type { Database } from '../../api/database.ts';
import type { Key } from '../../api/fields.ts';
import type { StoredFile } from '../../api/files.ts';
import type { Operator, StoredQuery } from '../../api/query.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import { unknown } from '../../diagnostics/suggest.ts';
import { InvalidValue } from '../../fields/invalid-value.ts';
import { isEmpty } from '../../fields/values.ts';
import { own } from '../../formats/json.ts';
import { testOf } from '../database/queries/conditions.ts';
import { sqlQuery } from '../database/queries/sql-query.ts';
import { countingNumber } from '../database/tables.ts';
import { type FileRow, fileOf, selectCurrent } from './rows.ts';
import { type FileScope, hostOf } from './scope.ts';

export interface FileSearch {
  filters: { field: string; operator: Operator; value: unknown }[];
  words: string[];
  sorts: { field: string; direction: 'asc' | 'desc' }[];
  limit: number;
  offset: number;
}

/** A file's own fields, each with what makes a value fit its column. One that does not fit matches nothing. */
const FIELDS: Record<string, (value: unknown) => unknown> = {
  id: (value) => (value === 0 ? 0 : (countingNumber(value) ?? Number.NaN)),
  name: String,
  type: String,
  size: Number,
  width: Number,
  height: Number,
  public: (value) => Number(['true', '1'].includes(String(value))),
  createdAt: (value) => new Date(value as Date).getTime(),
};
const SORTED_AS: Record<string, string> = { createdAt: 'created_at', name: 'keywords' };

/** The key that `credit` or `place.label` belongs to. */
function keyOf(scope: FileScope, field: string): Key {
  const { keys } = hostOf(scope);
  const key = keys.find(({ handle }) => handle === String(field).split('.')[0]);
  if (key) return key;
  throw new SiteError(
    `files: ${unknown('field', field, [...Object.keys(FIELDS), ...keys.map(({ handle }) => handle)])}`,
  );
}

function wantedValues({ model }: FileScope, key: Key, field: string, value: unknown): unknown[] {
  return [value].flat().flatMap((item) => {
    if (field !== key.handle || isEmpty(item)) return isEmpty(item) ? [] : item;
    try {
      const stored = [model.store(key, model.convert(key, item))].flat();
      return stored.some((each) => typeof each === 'object') ? item : stored;
    } catch (error) {
      if (error instanceof InvalidValue) return [];
      throw error;
    }
  });
}

function termsOf({ connection }: FileScope, field: string) {
  return connection.db.selectFrom('precast_file_terms as t').where('t.field', '=', field);
}

/** The ids of the files with an item of the attribute that passes a test. */
function holding(scope: FileScope, field: string, operator: Operator, value: unknown) {
  const key = keyOf(scope, field);
  const terms = termsOf(scope, field).select('t.file_id');
  if (operator === '=' && isEmpty(value)) return terms;
  const wanted = operator === 'contains' ? [String(value ?? '')] : wantedValues(scope, key, field, value);
  const column = typeof wanted[0] === 'string' ? 'text' : 'number';
  const list = scope.connection.db.selectFrom(terms.select(['t.number', 't.text']).as('list'));
  return list.select('list.file_id').where(testOf(scope.connection.db as Database, column, operator, wanted));
}

/** Attributes are joined into the select, and what is left is a query over its columns. */
export function searchFiles(scope: FileScope, search: FileSearch): StoredQuery<StoredFile> {
  const { db } = scope.connection;
  const isOwn = ({ field }: { field: string }): boolean => Object.hasOwn(FIELDS, field);
  let select = selectCurrent(db);
  for (const { field, operator, value } of search.filters.filter((filter) => !isOwn(filter))) {
    const positive = operator === '!=' ? '=' : operator === 'not in' ? 'in' : operator;
    const isWithout = (positive !== operator) !== (positive === '=' && isEmpty(value));
    select = select.where('f.id', isWithout ? 'not in' : 'in', holding(scope, field, positive, value));
  }
  const sorts = search.sorts.flatMap(({ field, direction }, index) => {
    if (isOwn({ field })) return { column: own(SORTED_AS, field) ?? field, direction };
    keyOf(scope, field);
    const first = termsOf(scope, field).where((eb) =>
      eb('t.file_id', '=', eb.ref('f.id' as never)).and('t.position', '=', 0),
    );
    select = select.select([
      first.select('t.number').as(`number${index}`),
      first.select((eb) => eb.fn('lower', ['t.text']).as('text')).as(`text${index}`),
    ]);
    return [`number${index}`, `text${index}`].map((column) => ({ column, direction }));
  });

  const load = (rows: FileRow[]): StoredFile[] => rows.map((row) => fileOf(scope, row));
  let query = sqlQuery(db as Database, select, { keywords: ['keywords'], load });
  for (const { field, operator, value } of search.filters.filter(isOwn)) {
    const fitted = [value].flat().map((item) => (item === undefined || item === null ? item : FIELDS[field]?.(item)));
    query = query.where(field === 'createdAt' ? 'created_at' : field, operator, fitted);
  }
  for (const { column, direction } of sorts) query = query.sortBy(column, direction);
  return query.keywords(search.words.join(' ')).limit(search.limit).offset(search.offset);
}
