import type { Json } from '../host/json.ts';
import type { Sql, Tables } from './tables.ts';

/**
 * One value as SQL filters and sorts it. All folding is done here, so that every database gives the same answers.
 * Numbers have an empty `sort_key` and text has the `number` 0, so one index and one order serve both.
 */
export type Term = Pick<Tables['precast_terms'], 'number' | 'sort_key' | 'exact' | 'folded'>;

/** PostgreSQL cannot index long text. */
const SORTED_CHARACTERS = 200;
const ROWS_PER_INSERT = 1000;

export function fold(text: string): string {
  return text.normalize('NFC').toLowerCase();
}

/** A term for each item of a list. A value of several parts has none. */
export function termsOf(stored: Json): Term[] {
  if (Array.isArray(stored)) return stored.flatMap(termsOf);
  if (typeof stored === 'object') return [];
  const exact = String(stored);
  const folded = fold(exact);
  if (typeof stored !== 'string') return [{ number: Number(stored), sort_key: '', exact, folded }];
  const unaccented = folded
    .slice(0, SORTED_CHARACTERS)
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');
  return [{ number: 0, sort_key: unaccented, exact, folded }];
}

/** Replaces an entry's terms with those of `data`. */
export async function writeTerms(db: Sql, entity: string, id: number, data: Record<string, Json>): Promise<void> {
  await db.deleteFrom('precast_terms').where('entry_id', '=', id).execute();
  const rows = Object.entries(data).flatMap(([field, stored]) =>
    termsOf(stored).map((term, position) => ({ entry_id: id, entity, field, position, ...term })),
  );
  for (let start = 0; start < rows.length; start += ROWS_PER_INSERT) {
    await db
      .insertInto('precast_terms')
      .values(rows.slice(start, start + ROWS_PER_INSERT))
      .execute();
  }
}
