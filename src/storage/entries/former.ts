import type { Connection } from '../database/connection.ts';
import type { Sql } from '../database/tables.ts';
import type { EntryScope } from './rows.ts';

type Scope = Pick<EntryScope, 'connection' | 'entity'>;
type Kinds = Record<string, { ids?: string }>;

/** An older build can have stored an entry under the old handle after the others were moved. */
export async function hasFormerEntries({ connection: { db }, entity }: Scope): Promise<boolean> {
  const handles = entity.formerHandles;
  if (handles.length === 0) return false;
  const record = db.selectFrom('precast_entities').select('handle').where('handle', 'in', handles);
  const entry = db.selectFrom('precast_entries').select('id').where('entity', 'in', handles).limit(1);
  return Boolean((await record.executeTakeFirst()) ?? (await entry.executeTakeFirst()));
}

async function moveRows(db: Sql, from: string, to: string): Promise<void> {
  const entries = db.updateTable('precast_entries').where('entity', '=', from);
  // Fitting gives a new slug to an entry whose own is taken under the new handle.
  const taken = db.selectFrom('precast_entries').select('slug').where('entity', '=', to);
  await entries.set({ slug: null }).where('slug', 'in', taken).execute();
  await entries.set({ entity: to }).execute();
  await db.updateTable('precast_terms').set({ entity: to }).where('entity', '=', from).execute();
}

/** Moves the record of what the values mean, and tells every association that its target has a new name. */
async function moveKinds(db: Sql, from: string, to: string): Promise<void> {
  const records = await db.selectFrom('precast_entities').select(['handle', 'kinds']).execute();
  const kindsOf = new Map(records.map(({ handle, kinds }): [string, Kinds] => [handle, JSON.parse(kinds)]));
  kindsOf.set(to, { ...kindsOf.get(to), ...kindsOf.get(from) });
  kindsOf.delete(from);
  await db.deleteFrom('precast_entities').where('handle', '=', from).execute();
  for (const [handle, kinds] of kindsOf) {
    const links = Object.values(kinds).filter(({ ids }) => ids === from);
    if (handle !== to && links.length === 0) continue;
    for (const link of links) link.ids = to;
    const unfitted = { signature: '', kinds: JSON.stringify(kinds) };
    await db
      .insertInto('precast_entities')
      .values({ handle, ...unfitted })
      .onConflict((conflict) => conflict.column('handle').doUpdateSet(unfitted))
      .execute();
  }
}

async function move(connection: Connection, from: string, to: string): Promise<void> {
  await moveRows(connection.db, from, to);
  await moveKinds(connection.db, from, to);
  await connection.touch(`entries:${from}`);
  await connection.touch(`entries:${to}`);
}

/** Gives an entity the entries that are stored under the handles in its `was`. They keep their ids. */
export async function adoptFormerEntries(scope: Scope): Promise<void> {
  const { connection, entity } = scope;
  if (!(await hasFormerEntries(scope))) return;
  await connection.db.transaction().execute(async () => {
    for (const former of entity.formerHandles) await move(connection, former, entity.handle);
  });
}
