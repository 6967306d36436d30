import type { Key, Scalar } from '../../api/fields.ts';
import { isLink } from '../../fields/entity.ts';
import { InvalidValue } from '../../fields/invalid-value.ts';
import type { Values } from '../../fields/values.ts';
import { type Json, own } from '../../formats/json.ts';
import { foldText } from '../../formats/keywords.ts';
import { insertRows } from '../database/queries/insert-rows.ts';
import type { Tables } from '../database/tables.ts';
import { batchesOf, dataOf, type EntryRow, type EntryScope, idsIn } from './rows.ts';

/**
 * One value as SQL filters and sorts it. All folding is done here, so that every database gives the same answers.
 * Numbers have an empty `sort_key` and text has the `number` 0, so one index and one order serve both.
 */
export type Term = Pick<Tables['precast_terms'], 'number' | 'sort_key' | 'exact' | 'folded'>;

const COLUMNS = 'entry_id entity spam field part position number sort_key exact folded words'.split(' ');

/** PostgreSQL cannot index long text. */
const SORTED_CHARACTERS = 200;

export function termOf(value: Scalar): Term {
  const exact = String(value);
  const folded = foldText(exact);
  if (typeof value !== 'string') return { number: Number(value), sort_key: '', exact, folded };
  const sort_key = value.length > SORTED_CHARACTERS ? foldText(value.slice(0, SORTED_CHARACTERS)) : folded;
  return { number: 0, sort_key, exact, folded };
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

/** Each in the order of `COLUMNS`. */
function termsOf({ model, entity }: Omit<EntryScope, 'access'>, row: EntryRow): unknown[][] {
  const data = dataOf(entity, row);
  const terms: unknown[][] = [];
  for (const key of entity.keys) {
    const { columns, text } = indexOf(model, key, own(data, key.handle) ?? null);
    let words = foldText(text);
    for (const [part, values] of Object.entries(columns)) {
      for (const [position, value] of values.entries()) {
        const { number, sort_key, exact, folded } = termOf(value);
        terms.push([row.id, row.entity, row.spam, key.handle, part, position, number, sort_key, exact, folded, words]);
        words = '';
      }
    }
  }
  return terms;
}

/** Inside a transaction: indexes rows that have no terms yet. */
export async function addTerms(scope: Omit<EntryScope, 'access'>, rows: EntryRow[]): Promise<void> {
  const terms = rows.flatMap((row) => termsOf(scope, row));
  await insertRows(scope.connection, 'precast_terms', COLUMNS, terms);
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
    await addTerms(scope, batch);
  }
}
