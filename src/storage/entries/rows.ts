import type { Selectable } from 'kysely';
import type { Entity } from '../../api/entries.ts';
import type { Model } from '../../fields/model.ts';
import type { Json } from '../../formats/json.ts';
import type { Access } from '../access.ts';
import type { Connection } from '../database/connection.ts';
import { insertRows } from '../database/queries/insert-rows.ts';
import type { Sql, Tables } from '../database/tables.ts';

export type EntryRow = Selectable<Tables['precast_entries']>;

/** Stored values by field handle. */
export type Data = Record<string, Json>;

/** What it takes to work on the entries of one entity. */
export interface EntryScope {
  connection: Connection;
  access: Access;
  model: Model;
  entity: Entity;
}

/** Rows at a time. With all their columns, they are fewer parameters than any database allows in a query. */
const BATCH = 1000;

export function* batchesOf<Item>(items: Item[], size: number = BATCH): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

/** A row's values, with those of renamed fields under their present handles. */
export function dataOf({ renamed }: Pick<Entity, 'renamed'>, row: Pick<EntryRow, 'data'>): Data {
  const data: Data = JSON.parse(row.data);
  for (const [old, handle] of Object.entries(renamed)) {
    if (!Object.hasOwn(data, old) || Object.hasOwn(data, handle)) continue;
    data[handle] = data[old] as Json;
    delete data[old];
  }
  return data;
}

/** Whether `lang` stands for the language that an entry was sent in. A field can have that handle too, and then wins. */
export function hasOwnLang({ keys }: Pick<Entity, 'keys'>): boolean {
  return !keys.some(({ handle }) => handle === 'lang');
}

/** The `data` of a row. A null empties its field. */
export function serialise(data: Data): string {
  return JSON.stringify(Object.fromEntries(Object.entries(data).filter(([, stored]) => stored !== null)));
}

/** The ids in the stored form of a file field or an association. */
export function idsIn(stored: Json | undefined): number[] {
  return [stored].flat().filter((id) => typeof id === 'number');
}

const NEW_COLUMNS = ['entity', 'data', 'slug', 'lang', 'spam', 'created_at', 'updated_at'] as const;

/** A row that has not been stored yet. */
export type NewRow = Pick<EntryRow, (typeof NEW_COLUMNS)[number]>;

/** Inside a transaction: stores rows under these `ids`, or else under the next ones. */
export async function insertEntryRows(connection: Connection, rows: NewRow[], ids?: number[]): Promise<EntryRow[]> {
  const values = rows.map((row, index) => [...NEW_COLUMNS.map((column) => row[column]), ...(ids ? [ids[index]] : [])]);
  const columns = ids ? [...NEW_COLUMNS, 'id'] : NEW_COLUMNS;
  const inserted = await insertRows<{ id: number }>(connection, 'precast_entries', columns, values, 'id');
  // Ids are given out in the order of the rows, and may be returned in another.
  const given = ids ?? inserted.map(({ id }) => id).sort((a, b) => a - b);
  return rows.map((row, index) => ({ id: Number(given[index]), revision: 1, ...row }));
}

/** The rows of any entity that have these ids. */
export async function findRows(db: Sql, ids: number[]): Promise<EntryRow[]> {
  const rows: EntryRow[] = [];
  for (const batch of batchesOf([...new Set(ids)])) {
    rows.push(...(await db.selectFrom('precast_entries').selectAll().where('id', 'in', batch).execute()));
  }
  return rows;
}

/** Every row of an entity, oldest first and spam last, a batch at a time. */
export async function* everyRow(db: Sql, entity: string, size: number = BATCH): AsyncGenerator<EntryRow[]> {
  for (const spam of [0, 1]) {
    const query = db.selectFrom('precast_entries').selectAll().where('entity', '=', entity).where('spam', '=', spam);
    const after = (id = 0): Promise<EntryRow[]> => query.where('id', '>', id).orderBy('id').limit(size).execute();
    for (let rows = await after(); rows.length > 0; rows = await after(rows.at(-1)?.id)) yield rows;
  }
}
