import type { Entry } from '../host/api/entries.ts';
import { type Json, own } from '../host/json.ts';
import type { Access } from './access.ts';
import type { Connection } from './connection.ts';
import { type Changes, changesOf } from './entry-input.ts';
import { dataOf, entryMaker, type Selection, selectRows } from './entry-reads.ts';
import { insertFile } from './files.ts';
import { writeTerms } from './terms.ts';
import { removeUpload, type WrittenFile, writeUpload } from './uploads.ts';

type Input = Readonly<Record<string, unknown>>;
type Data = Record<string, Json>;

/**
 * Files reach the disk before the transaction begins, so that no entry is ever without its file and no writer waits
 * for a copy. `work` calls `merge` to record them; if it does not, or is rolled back, they are removed.
 */
async function writing<T>(
  connection: Connection,
  changes: Changes,
  work: (merge: (previous: Data) => Promise<Data>) => Promise<T>,
): Promise<T> {
  const unrecorded = new Map<string, WrittenFile>();
  const remove = (file: WrittenFile): Promise<void> => removeUpload(connection.folder, file);

  async function merge(previous: Data): Promise<Data> {
    const data = { ...previous, ...changes.stored };
    for (const [field, file] of unrecorded) {
      connection.afterRollback(() => remove(file));
      unrecorded.delete(field);
      data[field] = await insertFile(connection, file);
    }
    return Object.fromEntries(Object.entries(data).filter(([, stored]) => stored !== null));
  }

  try {
    for (const [field, upload] of changes.uploads) unrecorded.set(field, await writeUpload(connection.folder, upload));
    return await connection.db.transaction().execute(() => work(merge));
  } finally {
    await Promise.allSettled([...unrecorded.values()].map(remove));
  }
}

export async function createEntry(
  connection: Connection,
  access: Access,
  selection: Selection,
  input: Input,
): Promise<Entry> {
  const { db } = connection;
  const { model, entity } = selection;
  return writing(connection, await changesOf(model, entity.keys, input), async (merge) => {
    const data = await merge({});
    const now = Date.now();
    const row = await db
      .insertInto('precast_entries')
      .values({ entity: entity.handle, data: JSON.stringify(data), created_at: now, updated_at: now })
      .returningAll()
      .executeTakeFirstOrThrow();
    await writeTerms(db, entity.handle, row.id, data);
    await connection.touch(`entries:${entity.handle}`);
    const entry = (await entryMaker(db, selection, [row]))(row);
    connection.afterCommit(() => access.emit('entry:created', { entry }));
    return entry;
  });
}

/** Changes the first entry of the selection. Values of fields that are no longer declared stay as they are. */
export async function updateEntry(
  connection: Connection,
  access: Access,
  selection: Selection,
  input: Input,
): Promise<Entry | undefined> {
  const { db } = connection;
  const { model, entity } = selection;
  const named = entity.keys.filter((key) => own(input, key.handle) !== undefined);
  return writing(connection, await changesOf(model, named, input), async (merge) => {
    const [old] = await selectRows(db, selection);
    if (!old) return undefined;
    const data = await merge(dataOf(old));
    const row = await db
      .updateTable('precast_entries')
      .set({ data: JSON.stringify(data), revision: old.revision + 1, updated_at: Date.now() })
      .where('id', '=', old.id)
      .returningAll()
      .executeTakeFirstOrThrow();
    await writeTerms(db, entity.handle, row.id, data);
    await connection.touch(`entries:${entity.handle}`);
    const toEntry = await entryMaker(db, selection, [row, old]);
    const change = { entry: toEntry(row), previous: toEntry(old) };
    connection.afterCommit(() => access.emit('entry:updated', change));
    return change.entry;
  });
}

/** Deletes the first entry of the selection. Its files stay, since other entries may hold them. */
export function deleteEntry(connection: Connection, access: Access, selection: Selection): Promise<boolean> {
  const { db } = connection;
  return db.transaction().execute(async () => {
    const [row] = await selectRows(db, selection);
    if (!row) return false;
    const entry = (await entryMaker(db, selection, [row]))(row);
    await db.deleteFrom('precast_entries').where('id', '=', row.id).execute();
    await connection.touch(`entries:${row.entity}`);
    connection.afterCommit(() => access.emit('entry:deleted', { entry }));
    return true;
  });
}
