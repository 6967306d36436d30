import type { Selectable } from 'kysely';
import type { Values } from '../fields/values.ts';
import type { Entity, Entry } from '../host/api/entries.ts';
import type { Key } from '../host/api/fields.ts';
import { type Json, own } from '../host/json.ts';
import { type Column, conditionOf, type Filter } from './entry-filter.ts';
import { findFiles } from './files.ts';
import type { Sql, Tables } from './tables.ts';

/** Some of an entity's entries, in some order. */
export interface Selection {
  model: Values;
  entity: Entity;
  filters: Filter[];
  sorts: { field: Key | Column; direction: 'asc' | 'desc' }[];
  limit: number;
  offset: number;
}

export type EntryRow = Selectable<Tables['precast_entries']>;

function matching(db: Sql, { model, entity, filters }: Selection) {
  return db
    .selectFrom('precast_entries')
    .where('precast_entries.entity', '=', entity.handle)
    .where((eb) => eb.and(filters.map((filter) => conditionOf(eb, model, entity.handle, filter))));
}

export async function countRows(db: Sql, selection: Selection): Promise<number> {
  const { total } = await matching(db, selection)
    .select((eb) => eb.fn.countAll().as('total'))
    .executeTakeFirstOrThrow();
  return Math.max(0, Math.min(Number(total) - selection.offset, selection.limit));
}

export function selectRows(db: Sql, selection: Selection): Promise<EntryRow[]> {
  let query = matching(db, selection).selectAll('precast_entries');
  for (const [index, { field, direction }] of selection.sorts.entries()) {
    if (typeof field === 'string') {
      query = query.orderBy(`precast_entries.${field}`, direction);
      continue;
    }
    const alias = `sort${index}` as 'sort';
    query = query
      .leftJoin(`precast_terms as ${alias}`, (join) =>
        join
          .onRef(`${alias}.entry_id`, '=', 'precast_entries.id')
          .on(`${alias}.field`, '=', field.handle)
          .on(`${alias}.position`, '=', 0),
      )
      .orderBy(`${alias}.number`, (order) => order[direction]().nullsLast())
      .orderBy(`${alias}.sort_key`, direction) as typeof query;
  }
  // Ties need an order too, or an entry could be on two pages or on none.
  return query
    .orderBy('precast_entries.id', selection.sorts[0]?.direction ?? 'asc')
    .limit(selection.limit)
    .offset(selection.offset)
    .execute();
}

export function dataOf(row: EntryRow): Record<string, Json> {
  return JSON.parse(row.data);
}

/** Gives the function that turns each of these rows into an entry, having found all their files in one query. */
export async function entryMaker(
  db: Sql,
  { model, entity }: Selection,
  rows: EntryRow[],
): Promise<(row: EntryRow) => Entry> {
  const fileKeys = entity.keys.filter((key) => model.typeOf(key).uploads);
  const ids = fileKeys
    .flatMap((key) => rows.map((row) => dataOf(row)[key.handle]))
    .filter((id) => typeof id === 'number');
  const files = await findFiles(db, ids);
  return (row) => {
    const data = dataOf(row);
    const values = entity.keys.map((key) => {
      const stored = own(data, key.handle) ?? null;
      return [key.handle, fileKeys.includes(key) ? files.get(stored as number) : model.load(key, stored)];
    });
    return {
      id: row.id,
      entity: row.entity,
      ...Object.fromEntries(values),
      createdAt: new Date(row.created_at),
      updatedAt: new Date(row.updated_at),
    };
  };
}
