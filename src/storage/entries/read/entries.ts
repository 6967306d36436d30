import type { Entry, EntryLink } from '../../../api/entries.ts';
import type { Key } from '../../../api/fields.ts';
import { isLink } from '../../../fields/entity.ts';
import { type Json, own } from '../../../formats/json.ts';
import { findFiles } from '../files.ts';
import { type Data, dataOf, type EntryRow, type EntryScope, findRows, idsIn } from '../rows.ts';

/** The entries that an association's rows link to, by id. Their own links are not followed. */
async function linksOf(scope: EntryScope, key: Key, data: Data[]): Promise<Map<number, EntryLink>> {
  const entity = scope.model.entities.get(key.entity);
  if (!entity) return new Map();
  const ids = data.flatMap((values) => idsIn(own(values, key.handle)));
  const rows = (await findRows(scope.connection.db, ids)).filter((row) => row.entity === entity.handle && !row.spam);
  const entries = await entriesOf({ ...scope, entity }, rows, false);
  return new Map(entries.map((entry) => [entry.id, { ...entry, label: entity.labelOf(entry) }]));
}

/** Gives the function that turns a key's stored form into its value, having fetched what all of `data` refers to. */
async function loaderOf(
  scope: EntryScope,
  key: Key,
  data: Data[],
  follow: boolean,
): Promise<(stored: Json) => unknown> {
  const { model } = scope;
  if (model.typeOf(key).uploads) {
    const files = await findFiles(
      scope,
      data.flatMap((values) => idsIn(own(values, key.handle))),
    );
    return (stored) => files.get(stored as number);
  }
  if (!isLink(key) || !follow) return (stored) => model.load(key, stored);
  const links = await linksOf(scope, key, data);
  return (stored) => {
    const found = idsIn(stored).flatMap((id) => links.get(id) ?? []);
    return key.multiple && found.length > 0 ? found : found[0];
  };
}

/** The entries of these rows, with one query for each field that holds files or links, however many rows there are. */
export async function entriesOf(scope: EntryScope, rows: EntryRow[], follow = true): Promise<Entry[]> {
  const { entity } = scope;
  const data = rows.map((row) => dataOf(entity, row));
  const loaders: [string, (stored: Json) => unknown][] = [];
  for (const key of entity.keys) loaders.push([key.handle, await loaderOf(scope, key, data, follow)]);
  return rows.map((row, index) => ({
    id: row.id,
    entity: row.entity,
    // A field of that handle takes its place.
    ...(row.lang && { lang: row.lang }),
    ...Object.fromEntries(loaders.map(([handle, load]) => [handle, load(own(data[index], handle) ?? null)])),
    ...(entity.slug && { slug: row.slug ?? undefined }),
    revision: row.revision,
    spam: row.spam === 1,
    createdAt: new Date(row.created_at),
    updatedAt: new Date(row.updated_at),
  }));
}

export async function entryOf(scope: EntryScope, row: EntryRow): Promise<Entry> {
  return (await entriesOf(scope, [row]))[0] as Entry;
}
