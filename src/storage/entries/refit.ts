import type { Entity } from '../../api/entries.ts';
import type { Key } from '../../api/fields.ts';
import { isLink } from '../../fields/entity.ts';
import { InvalidValue } from '../../fields/invalid-value.ts';
import type { Model } from '../../fields/model.ts';
import { explain } from '../../fields/values.ts';
import { type Json, own } from '../../formats/json.ts';
import { type Data, dataOf, type EntryRow, type EntryScope, serialise } from './rows.ts';
import { freeSlug } from './slugs.ts';
import { writeTerms } from './terms.ts';

type Scope = Omit<EntryScope, 'access'>;

/** What a stored form means. While a field's kind stays the same, its values stay as they are. */
interface Kind {
  type: string;
  multiple: boolean;
  mode?: string;
  /** What its numbers are the ids of: `file`, or an entity. */
  ids?: string;
}

/** By handle. */
export type Kinds = Record<string, Kind>;

/** Why values do not fit, by their field. */
export type Misfits = Map<Key, string[]>;

const NAMED = 10;

export function kindOf(model: Model, key: Key): Kind {
  const ids = isLink(key) ? key.entity : model.typeOf(key).uploads && 'file';
  return { type: key.type, multiple: Boolean(key.multiple), mode: key.mode, ids };
}

function isKindOf(model: Model, key: Key, kind: Kind | undefined): boolean {
  return JSON.stringify(kind) === JSON.stringify(kindOf(model, key));
}

/** The keys whose stored values, if they have any, were not written as the kind that they now are. */
export function changedKeys({ model, entity }: Scope, kinds: Kinds): Key[] {
  return entity.keys.filter((key) => !isKindOf(model, key, own(kinds, key.handle)));
}

/** The stored form that a value has under its field's new kind. Throws `InvalidValue`. */
function refit(model: Model, key: Key, old: Kind | undefined, stored: Json): Json {
  if (old && old.ids !== kindOf(model, key).ids) throw new InvalidValue(`it holds a value of type ${old.type}`);
  if (model.typeOf(key).uploads && typeof stored === 'number') return stored;
  const input = Array.isArray(stored) && stored.length === 1 && old?.multiple && !key.multiple ? stored[0] : stored;
  const { values, refusals } = model.check([key], { [key.handle]: input });
  if (refusals[0]) throw new InvalidValue(explain(refusals[0]));
  if (values[key.handle] === undefined) throw new InvalidValue(`${JSON.stringify(stored)} would be lost`);
  return model.store(key, values[key.handle]);
}

export function refusalOf(entity: Entity, key: Key, misfits: string[]): string {
  const more = misfits.length > NAMED ? [`and ${misfits.length - NAMED} more`] : [];
  return [
    `entity "${entity.handle}": the field "${key.handle}" cannot become this ${key.type}, as stored values do not fit:`,
    ...[...misfits.slice(0, NAMED), ...more].map((line) => `  ${line}`),
    '  Nothing was changed. Put the type back and correct these entries, or give the new field another handle.',
  ].join('\n');
}

async function saveRow(scope: Scope, row: EntryRow, data: Data): Promise<EntryRow> {
  const fitted = { data: serialise(data), slug: row.slug ?? (await freeSlug(scope, data, row.spam)) };
  if (fitted.data !== row.data || fitted.slug !== row.slug) {
    await scope.connection.db.updateTable('precast_entries').set(fitted).where('id', '=', row.id).execute();
  }
  return { ...row, ...fitted };
}

/** A row's values under their present handles and kinds. */
function fittedData({ model, entity }: Scope, kinds: Kinds, row: EntryRow, misfits: Misfits): Data {
  const [written, data] = [Object.keys(JSON.parse(row.data)), dataOf(entity, row)];
  for (const key of entity.keys.filter(({ handle }) => Object.hasOwn(data, handle))) {
    const formerly = Object.keys(entity.renamed).filter((old) => entity.renamed[old] === key.handle);
    const old = own(kinds, [key.handle, ...formerly].find((handle) => written.includes(handle)) ?? '');
    if (isKindOf(model, key, old)) continue;
    try {
      data[key.handle] = refit(model, key, old, data[key.handle] as Json);
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      const lines = misfits.get(key) ?? [];
      lines.push(`entry ${row.id}: ${error.message}`);
      misfits.set(key, lines);
      // The type is never given what it cannot read, and the transaction is rolled back.
      data[key.handle] = null;
    }
  }
  return data;
}

/** Inside a transaction: moves, converts and indexes the values of these rows, and adds to `misfits`. */
export async function fitRows(scope: Scope, kinds: Kinds, rows: EntryRow[], misfits: Misfits): Promise<void> {
  const fitted: EntryRow[] = [];
  for (const row of rows) fitted.push(await saveRow(scope, row, fittedData(scope, kinds, row, misfits)));
  await writeTerms(scope, fitted);
}
