import { isLink } from '../../../fields/entity.ts';
import { own } from '../../../formats/json.ts';
import { resolveLinks } from '../links.ts';
import {
  batchesOf,
  type Data,
  dataOf,
  type EntryRow,
  type EntryScope,
  findRows,
  insertEntryRows,
  serialise,
} from '../rows.ts';
import { freeSlug, freeSlugs } from '../slugs.ts';
import { addTerms, writeTerms } from '../terms.ts';
import { releaseFiles } from '../write/save.ts';
import type { Incoming, Reading } from './import-rows.ts';

/** A stored row, whose links have yet to be checked and whose values have yet to be indexed. */
interface Unlinked {
  at: number;
  id: number;
  /** The associations that the file gave it. */
  links: Data;
}

/** Stores checked rows, inside the import's transaction. */
export interface Writer {
  /** With `keepIds`, each new entry gets the id that it has in the file. */
  write(items: Incoming[], keepIds: boolean): Promise<void>;
  /** Links are checked once every row is there, since one can name a later row of the same file. */
  link(): Promise<void>;
  counts: { added: number; updated: number; unchanged: number };
}

async function insert(scope: EntryScope, items: Incoming[], keepIds: boolean): Promise<EntryRow[]> {
  const wishes = items.map(({ stored, spam, slug }) => ({ data: stored, spam: spam ? 1 : 0, wanted: slug }));
  const slugs = await freeSlugs(scope, wishes);
  const rows = items.map(({ stored, spam, lang = null, createdAt = Date.now(), updatedAt = createdAt }, index) => ({
    entity: scope.entity.handle,
    data: serialise(stored),
    slug: slugs[index] ?? null,
    lang,
    spam: spam ? 1 : 0,
    created_at: createdAt,
    updated_at: updatedAt,
  }));
  return insertEntryRows(scope.connection, rows, keepIds ? items.map(({ id }) => Number(id)) : undefined);
}

/** Undefined if the entry is as the file has it. */
async function update(scope: EntryScope, item: Incoming, old: EntryRow): Promise<EntryRow | undefined> {
  const before = dataOf(scope.entity, old);
  const data = { ...before, ...item.stored };
  const spam = Number(item.spam ?? old.spam);
  const lang = item.lang ?? old.lang;
  await releaseFiles(scope, before, Object.keys(item.stored));
  if (serialise(data) === serialise(before) && spam === old.spam && lang === old.lang) return undefined;
  const slug = old.slug ?? (await freeSlug(scope, data, spam));
  return scope.connection.db
    .updateTable('precast_entries')
    .set({ data: serialise(data), slug, lang, spam, revision: old.revision + 1, updated_at: Date.now() })
    .where('id', '=', old.id)
    .returningAll()
    .executeTakeFirstOrThrow();
}

export function createWriter({ scope, refuse }: Reading): Writer {
  const { connection, entity } = scope;
  const linkKeys = entity.keys.filter(isLink);
  const counts = { added: 0, updated: 0, unchanged: 0 };
  const unlinked: Unlinked[] = [];
  /** By their ids in the file. */
  const newIds = new Map<unknown, number>();

  async function rowsById(ids: (number | undefined)[]): Promise<Map<number | undefined, EntryRow>> {
    return new Map((await findRows(connection.db, ids.map(Number))).map((row) => [row.id, row]));
  }

  function keepForLinking({ at, id, stored }: Incoming, row: EntryRow): void {
    const given = linkKeys.filter(({ handle }) => own(stored, handle));
    unlinked.push({
      at,
      id: row.id,
      links: Object.fromEntries(given.map(({ handle }) => [handle, stored[handle] ?? null])),
    });
    if (id !== undefined && id !== row.id) newIds.set(id, row.id);
  }

  async function addAll(items: Incoming[], keepIds: boolean): Promise<void> {
    const rows = await insert(scope, items, keepIds);
    counts.added += rows.length;
    if (linkKeys.length === 0) await addTerms(scope, rows);
    else for (const [index, item] of items.entries()) keepForLinking(item, rows[index] as EntryRow);
  }

  async function updateAll(items: Incoming[]): Promise<void> {
    const olds = await rowsById(items.map(({ id }) => id));
    const changed: EntryRow[] = [];
    for (const item of items) {
      const old = olds.get(item.id);
      if (!old) refuse(item.at, `the entry ${item.id} was deleted while the file was being checked. Import it again.`);
      const row = old && (await update(scope, item, old));
      counts[row ? 'updated' : 'unchanged']++;
      if (row && linkKeys.length > 0) keepForLinking(item, row);
      else if (row) changed.push(row);
    }
    await writeTerms(scope, changed);
  }

  /** Gives the row with ids for its links. */
  async function linkRow({ at, links }: Unlinked, row: EntryRow): Promise<EntryRow> {
    for (const { handle } of linkKeys.filter((key) => key.entity === entity.handle && own(links, key.handle))) {
      links[handle] = [links[handle] ?? []].flat().map((name) => newIds.get(name) ?? name);
    }
    const { resolved, errors } = await resolveLinks(scope, links, row.id, row.spam === 1);
    for (const { message } of errors) refuse(at, message);
    const data = serialise(Object.assign(dataOf(entity, row), resolved));
    if (data === row.data) return row;
    await connection.db.updateTable('precast_entries').set({ data }).where('id', '=', row.id).execute();
    return { ...row, data };
  }

  return {
    counts,
    async write(items, keepIds) {
      await addAll(
        items.filter(({ isUpdate }) => !isUpdate),
        keepIds,
      );
      await updateAll(items.filter(({ isUpdate }) => isUpdate));
    },
    async link() {
      // Whether a link is taken is looked up in the index, which then has to follow each row.
      const isExclusive = linkKeys.some((key) => key.exclusive);
      for (const batch of batchesOf(unlinked, isExclusive ? 1 : undefined)) {
        const rows = await rowsById(batch.map(({ id }) => id));
        const linked: EntryRow[] = [];
        for (const each of batch) linked.push(await linkRow(each, rows.get(each.id) as EntryRow));
        await writeTerms(scope, linked);
      }
    },
  };
}
