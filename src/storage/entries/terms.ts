import type { Key, Scalar } from '../../api/fields.ts';
import { isLink } from '../../fields/entity.ts';
import { InvalidValue } from '../../fields/invalid-value.ts';
import type { Values } from '../../fields/values.ts';
import { type Json, own } from '../../formats/json.ts';
import { foldText } from '../../formats/keywords.ts';
import type { Tables } from '../database/tables.ts';
import { batchesOf, dataOf, type EntryRow, type EntryScope, idsIn } from './rows.ts';

/**
 * One value as SQL filters and sorts it. All folding is done here, so that every database gives the same answers.
 * Numbers have an empty `sort_key` and text has the `number` 0, so one index and one order serve both.
 */
export type Term = Pick<Tables['precast_terms'], 'number' | 'sort_key' | 'exact' | 'folded'>;

/** PostgreSQL cannot index long text. */
const SORTED_CHARACTERS = 200;

export function termOf(value: Scalar): Term {
  const exact = String(value);
  const folded = foldText(exact);
  if (typeof value !== 'string') return { number: Number(value), sort_key: '', exact, folded };
  return { number: 0, sort_key: foldText(value.slice(0, SORTED_CHARACTERS)), exact, folded };
}

/** True for a field whose stored form is the ids of files or entries. */
export function holdsIds(model: Values, key: Key): boolean {
  return isLink(key) || model.typeOf(key).uploads !== undefined;
}

function indexOf(model: Values, key: Key, stored: Json): { columns: Record<string, Scalar[]>; text: string } {
  if (holdsIds(model, key)) return { columns: { '': idsIn(stored) }, text: '' };
  try {
    const value = model.load(key, stored);
    return { columns: key.columns(value), text: key.text(value) };
  } catch (error) {
    // A value can outlive the option or topic that it names.
    if (error instanceof InvalidValue) return { columns: {}, text: '' };
    throw error;
  }
}

function termsOf({ model, entity }: Omit<EntryScope, 'access'>, row: EntryRow): Tables['precast_terms'][] {
  const data = dataOf(entity, row);
  return entity.keys.flatMap((key) => {
    const { columns, text } = indexOf(model, key, own(data, key.handle) ?? null);
    const place = { entry_id: row.id, entity: row.entity, spam: row.spam, field: key.handle };
    return Object.entries(columns)
      .flatMap(([part, values]) => values.map((value, position) => ({ ...place, part, position, ...termOf(value) })))
      .map((term, index) => ({ ...term, words: index === 0 ? foldText(text) : '' }));
  });
}

/** Inside a transaction: replaces the terms of these rows with those of their data. */
export async function writeTerms(scope: Omit<EntryScope, 'access'>, rows: EntryRow[]): Promise<void> {
  const { db } = scope.connection;
  const { keys, renamed } = scope.entity;
  // Those of other fields stay, for a newer build that shares the database and declares them.
  const fields = [...keys.map((key) => key.handle), ...Object.keys(renamed)];
  if (fields.length === 0) return;
  for (const batch of batchesOf(rows)) {
    const ids = batch.map(({ id }) => id);
    await db.deleteFrom('precast_terms').where('entry_id', 'in', ids).where('field', 'in', fields).execute();
    for (const terms of batchesOf(batch.flatMap((row) => termsOf(scope, row)))) {
      await db.insertInto('precast_terms').values(terms).execute();
    }
  }
}
