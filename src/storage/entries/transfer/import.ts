import { type Problem, SiteError } from '../../../diagnostics/problem.ts';
import { isLink } from '../../../fields/entity.ts';
import { InvalidValue } from '../../../fields/invalid-value.ts';
import { own } from '../../../formats/json.ts';
import { continueIds } from '../../database/ids.ts';
import { discardFile, findFiles, prepareFile, recordFile } from '../files.ts';
import { resolveLinks } from '../links.ts';
import { type Data, dataOf, type EntryRow, type EntryScope, findRows, idsIn, serialise } from '../rows.ts';
import { noteWrite } from '../schema.ts';
import { freeSlug } from '../slugs.ts';
import { writeTerms } from '../terms.ts';
import { releaseFiles } from '../write/save.ts';
import { checkRows, type Incoming } from './import-rows.ts';
import type { Table } from './import-table.ts';

export interface Imported {
  added: number;
  updated: number;
  unchanged: number;
  /** Exported entries whose id another entry has here. */
  renumbered: number;
}

/** A row of the file, and what it has become. */
interface Written {
  item: Incoming;
  row: EntryRow;
}

/** Puts the ids of stored files in the place of their locations, and drops those that the entry holds already. */
async function attachFiles(scope: EntryScope, { stored, old, problem }: Incoming, problems: Problem[]): Promise<void> {
  const { connection, model, entity } = scope;
  for (const key of entity.keys.filter((key) => model.typeOf(key).uploads && own(stored, key.handle))) {
    const location = String(stored[key.handle]);
    const version = connection.db
      .selectFrom('precast_file_versions')
      .select('file_id')
      .where('location', '=', location);
    const id = (await version.executeTakeFirst())?.file_id ?? 0;
    delete stored[key.handle];
    if (old && own(dataOf(entity, old), key.handle) === id) continue;
    try {
      const file = (await findFiles(scope, [id])).get(id);
      if (!file) throw new InvalidValue('is not a file in this storage. Empty it, or copy storage/ to move files too.');
      const prepared = await prepareFile(scope, key, file);
      stored[key.handle] = await recordFile(scope, prepared).finally(() => discardFile(scope, prepared));
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      problems.push(problem(`${key.handle}: "${location}" ${error.message}`));
    }
  }
}

async function insert(scope: EntryScope, item: Incoming, id: number | undefined): Promise<EntryRow> {
  const { stored, createdAt = Date.now(), updatedAt = createdAt } = item;
  const spam = item.spam ? 1 : 0;
  const slug = await freeSlug(scope, stored, spam, item.slug);
  const row = { entity: scope.entity.handle, data: serialise(stored), slug, spam };
  return scope.connection.db
    .insertInto('precast_entries')
    .values({ ...row, id, created_at: createdAt, updated_at: updatedAt })
    .returningAll()
    .executeTakeFirstOrThrow();
}

/** Undefined if the entry is as the file has it. */
async function update(scope: EntryScope, item: Incoming, old: EntryRow): Promise<EntryRow | undefined> {
  const before = dataOf(scope.entity, old);
  const data = { ...before, ...item.stored };
  const spam = Number(item.spam ?? old.spam);
  await releaseFiles(scope, before, Object.keys(item.stored));
  if (serialise(data) === serialise(before) && spam === old.spam) return undefined;
  const slug = old.slug ?? (await freeSlug(scope, data, spam));
  return scope.connection.db
    .updateTable('precast_entries')
    .set({ data: serialise(data), slug, spam, revision: old.revision + 1, updated_at: Date.now() })
    .where('id', '=', old.id)
    .returningAll()
    .executeTakeFirstOrThrow();
}

/** Links are checked once every row is there, since one can name a later row of the same file. */
async function link(scope: EntryScope, written: Written[], problems: Problem[]): Promise<void> {
  const { connection, entity } = scope;
  const ids = new Map(written.map(({ item, row }) => [item.id, row.id]));
  for (const { item, row } of written) {
    const stored: Data = { ...item.stored };
    for (const { handle } of entity.keys.filter((key) => isLink(key) && key.entity === entity.handle)) {
      const linked = idsIn(own(stored, handle));
      if (linked.length > 0) stored[handle] = [stored[handle] ?? []].flat().map((id) => ids.get(id as number) ?? id);
    }
    const { resolved, errors } = await resolveLinks(scope, stored, row.id, row.spam === 1);
    problems.push(...errors.map(({ message }) => item.problem(message)));
    const data = serialise({ ...dataOf(entity, row), ...resolved });
    if (data !== row.data)
      await connection.db.updateTable('precast_entries').set({ data }).where('id', '=', row.id).execute();
    await writeTerms(scope, [{ ...row, data }]);
  }
}

/** Stores all the rows of a table or, throwing a `SiteError` with every problem, none. */
export function importEntries(scope: EntryScope, table: Table, readDate: (input: unknown) => Date): Promise<Imported> {
  const { connection, entity } = scope;
  return connection.db.transaction().execute(async () => {
    const { incoming, problems } = await checkRows(scope, table, readDate);
    for (const item of incoming) await attachFiles(scope, item, problems);
    if (problems.length > 0) throw new SiteError(problems);

    const wanted = incoming.flatMap(({ id, old }) => (old ? [] : (id ?? [])));
    const taken = new Set((await findRows(connection.db, wanted)).map(({ id }) => id));
    const keepsId = ({ id }: Incoming): boolean => id !== undefined && !taken.has(id);
    const written: Written[] = [];
    async function write(item: Incoming, id?: number): Promise<void> {
      const row = await (item.old ? update(scope, item, item.old) : insert(scope, item, id));
      if (row) written.push({ item, row });
    }
    // Those that keep their ids go first, before any of the ids is given out.
    for (const item of incoming.filter(keepsId)) await write(item, item.id);
    await continueIds(connection.db);
    for (const item of incoming.filter((item) => !keepsId(item))) await write(item);
    if (entity.keys.some(isLink)) await link(scope, written, problems);
    else
      await writeTerms(
        scope,
        written.map(({ row }) => row),
      );
    if (problems.length > 0) throw new SiteError(problems);

    noteWrite(scope);
    const added = incoming.filter(({ old }) => !old).length;
    return {
      added,
      updated: written.length - added,
      unchanged: incoming.length - written.length,
      renumbered: taken.size,
    };
  });
}
