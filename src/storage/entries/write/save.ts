import type { Entry, WriteOptions } from '../../../api/entries.ts';
import type { Key } from '../../../api/fields.ts';
import type { FieldError } from '../../../api/reply.ts';
import { InvalidEntry } from '../../../fields/invalid-value.ts';
import { own } from '../../../formats/json.ts';
import { usableTag } from '../../../languages/tags.ts';
import { localOf } from '../../access.ts';
import { recordFile, releaseFile } from '../files.ts';
import { resolveLinks } from '../links.ts';
import { entryOf } from '../read/entries.ts';
import { type Selection, selectRows } from '../read/select.ts';
import { type Data, dataOf, type EntryRow, type EntryScope, idsIn, insertEntryRows, serialise } from '../rows.ts';
import { noteWrite } from '../schema.ts';
import { freeSlug } from '../slugs.ts';
import { addTerms, writeTerms } from '../terms.ts';
import { type Changes, type Input, withChanges } from './input.ts';

function keysNamedIn({ entity }: EntryScope, input: Input): Key[] {
  return entity.keys.filter((key) => own(input, key.handle) !== undefined);
}

/** Inside a transaction, where links stay as they were checked: the values to store. Throws `InvalidEntry`. */
async function accept(scope: EntryScope, changes: Changes, id?: number): Promise<Data> {
  const { resolved, errors } = await resolveLinks(scope, changes.stored, id);
  if (errors.length > 0) throw new InvalidEntry(errors);
  for (const [handle, file] of changes.files) resolved[handle] = await recordFile(scope, file);
  return resolved;
}

async function errorsOf(scope: EntryScope, changes: Changes, id?: number): Promise<FieldError[]> {
  const errors = [...changes.errors, ...(await resolveLinks(scope, changes.stored, id)).errors];
  return scope.entity.keys.flatMap((key) => errors.filter(({ field }) => field === key.handle));
}

/** What is wrong is found before the transaction, so that a bad post never waits for the write lock. */
function writing<T>(
  scope: EntryScope,
  id: number | undefined,
  input: Input,
  work: (changes: Changes) => Promise<T>,
): Promise<T> {
  const keys = id === undefined ? scope.entity.keys : keysNamedIn(scope, input);
  return withChanges(scope, keys, input, async (changes) => {
    if (changes.errors.length > 0) throw new InvalidEntry(await errorsOf(scope, changes, id));
    const { db, sharingCommit } = scope.connection;
    return id === undefined ? sharingCommit(() => work(changes)) : db.transaction().execute(() => work(changes));
  });
}

export function checkEntry(scope: EntryScope, input: Input, id: number | undefined): Promise<FieldError[]> {
  const keys = id === undefined ? scope.entity.keys : keysNamedIn(scope, input);
  return withChanges(scope, keys, input, (changes) => errorsOf(scope, changes, id));
}

/** Inside a transaction: lets go of the files that `data` holds under these handles. */
export async function releaseFiles(scope: EntryScope, data: Data, handles: string[]): Promise<void> {
  for (const key of scope.entity.keys) {
    if (!handles.includes(key.handle) || !scope.model.typeOf(key).uploads) continue;
    for (const id of idsIn(own(data, key.handle))) await releaseFile(scope, id);
  }
}

export async function createEntry(scope: EntryScope, given: Input, options: WriteOptions): Promise<Entry> {
  const { connection, access, entity } = scope;
  const input = { ...given };
  await access.hook?.(entity.handle, 'beforeCreate', { entity, input });
  return writing(scope, undefined, input, async (changes) => {
    const data = await accept(scope, changes);
    const [now, spam] = [Date.now(), options.spam ? 1 : 0];
    const slug = await freeSlug(scope, data, spam);
    const lang = (options.lang && usableTag(options.lang)) || null;
    const values = { entity: entity.handle, data: serialise(data), slug, lang, spam, created_at: now, updated_at: now };
    const [row] = (await insertEntryRows(connection, [values])) as [EntryRow];
    await addTerms(scope, [row]);
    noteWrite(scope);
    const entry = await entryOf(scope, row);
    connection.afterCommit(() => access.emit('entry:created', { entry }));
    await access.hook?.(entity.handle, 'afterCreate', { entry });
    await options.within?.(entry);
    return entry;
  });
}

/** Inside a transaction: stores checked values over those of `old`. Values of undeclared fields stay as they are. */
export async function changeRow(scope: EntryScope, old: EntryRow, stored: Data, spam = old.spam): Promise<Entry> {
  const { connection, access, entity } = scope;
  const previous = await entryOf(scope, old);
  const data = { ...dataOf(entity, old), ...stored };
  const slug = old.slug ?? (await freeSlug(scope, data, spam));
  const row = await connection.db
    .updateTable('precast_entries')
    .set({ data: serialise(data), slug, spam, revision: old.revision + 1, updated_at: Date.now() })
    .where('id', '=', old.id)
    .returningAll()
    .executeTakeFirstOrThrow();
  await writeTerms(scope, [row]);
  await releaseFiles(scope, dataOf(entity, old), Object.keys(stored));
  noteWrite(scope);
  const change = { entry: await entryOf(scope, row), previous };
  connection.afterCommit(() => access.emit('entry:updated', change));
  await access.hook?.(entity.handle, 'afterUpdate', change);
  return change.entry;
}

/** Changes the first entry of the selection. */
export async function updateEntry(
  scope: EntryScope,
  selection: Selection,
  given: Input,
  { revision, spam, within }: WriteOptions & { revision?: number | string },
): Promise<Entry | undefined> {
  const [found] = await selectRows(scope, selection);
  if (!found) return undefined;
  const input = { ...given };
  await scope.access.hook?.(scope.entity.handle, 'beforeUpdate', { entry: await entryOf(scope, found), input });
  return writing(scope, found.id, input, async (changes) => {
    const [old] = await selectRows(scope, selection);
    if (!old) return undefined;
    if (revision !== undefined && Number(revision) !== old.revision) {
      throw new InvalidEntry([{ field: 'revision', message: localOf(scope).t('validation.stale') }]);
    }
    const stored = await accept(scope, changes, old.id);
    // Spam holds nothing exclusively, so its links are checked when it stops being spam.
    const links =
      old.spam && spam === false && (await resolveLinks(scope, { ...dataOf(scope.entity, old), ...stored }, old.id));
    if (links && links.errors.length > 0) throw new InvalidEntry(links.errors);
    const entry = await changeRow(scope, old, stored, spam === undefined ? old.spam : Number(spam));
    await within?.(entry);
    return entry;
  });
}
