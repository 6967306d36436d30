import type { Key } from '../../api/fields.ts';
import type { FieldError } from '../../api/reply.ts';
import { isLink } from '../../fields/entity.ts';
import { type Json, own } from '../../formats/json.ts';
import { localOf } from '../access.ts';
import { batchesOf, type Data, type EntryRow, type EntryScope, findRows } from './rows.ts';

/** The rows, spam included, whose association `key` links to any of `ids`. */
export async function holdersOf({ connection, entity }: EntryScope, key: Key, ids: number[]): Promise<EntryRow[]> {
  const holders: number[] = [];
  for (const batch of batchesOf(ids)) {
    const terms = await connection.db
      .selectFrom('precast_terms')
      .select('entry_id')
      .where((eb) => eb.and({ entity: entity.handle, field: key.handle, part: '' }))
      .where('spam', 'in', [0, 1])
      .where('number', 'in', batch)
      .execute();
    for (const term of terms) holders.push(term.entry_id);
  }
  return findRows(connection.db, holders);
}

/** Every association of the site that links to this entity, with the scope of the entity that has it. */
export function linksTo(scope: EntryScope): { holder: EntryScope; key: Key }[] {
  return [...scope.model.entities.values(), scope.model.users].flatMap((entity) =>
    entity.keys
      .filter((key) => isLink(key) && key.entity === scope.entity.handle)
      .map((key) => ({ holder: { ...scope, entity }, key })),
  );
}

/** The ids of the entries that these ids and slugs name, by what named them. */
async function targetsOf({ connection }: EntryScope, key: Key, names: Json[]): Promise<Map<Json, number>> {
  const targets = new Map<Json, number>();
  const query = connection.db.selectFrom('precast_entries').select(['id', 'slug', 'spam']);
  for (const batch of batchesOf(names)) {
    for (const column of ['id', 'slug'] as const) {
      const given = batch.filter((name) => typeof name === (column === 'id' ? 'number' : 'string')) as string[];
      if (given.length === 0) continue;
      const rows = await query.where('entity', '=', key.entity).where(column, 'in', given).execute();
      for (const row of rows) if (!row.spam) targets.set(row[column], row.id);
    }
  }
  return targets;
}

/** Checks the associations among the `stored` values of the entry `id`, and puts ids in the place of slugs. */
export async function resolveLinks(
  scope: EntryScope,
  stored: Data,
  id: number | undefined,
  isSpam = false,
): Promise<{ resolved: Data; errors: FieldError[] }> {
  const resolved = { ...stored };
  const errors: FieldError[] = [];
  for (const key of scope.entity.keys.filter(isLink)) {
    const names = [own(stored, key.handle) ?? []].flat();
    if (names.length === 0) continue;
    const refuse = (message: string, values = {}): void => {
      const local = localOf(scope);
      errors.push({ field: key.handle, message: local.t(message, { field: local.key(key).name, ...values }) });
    };
    const targets = await targetsOf(scope, key, names);
    const ids = [...new Set(names.flatMap((name) => targets.get(name) ?? []))];
    const missing = names.find((name) => !targets.has(name));
    if (missing !== undefined) refuse('validation.no_entry', { entity: key.entity, name: String(missing) });
    else if (key.exclusive && !isSpam && (await holdersOf(scope, key, ids)).some((row) => row.id !== id && !row.spam)) {
      refuse('validation.taken');
    }
    resolved[key.handle] = key.multiple ? ids : (ids[0] ?? null);
  }
  return { resolved, errors };
}
