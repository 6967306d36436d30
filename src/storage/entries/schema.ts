import { setTimeout as sleep } from 'node:timers/promises';
import { SiteError } from '../../diagnostics/problem.ts';
import type { Model } from '../../fields/model.ts';
import { digest } from '../../formats/hash.ts';
import { own } from '../../formats/json.ts';
import { foldText } from '../../formats/keywords.ts';
import type { Connection } from '../database/connection.ts';
import { adoptFormerEntries, hasFormerEntries } from './former.ts';
import { changedKeys, fitRows, type Kinds, kindOf, type Misfits, refusalOf } from './refit.ts';
import { batchesOf, type EntryRow, type EntryScope, everyRow, findRows } from './rows.ts';

type Scope = Omit<EntryScope, 'access'>;

/** Rows that are fitted at a time, which is also how long other requests wait. */
const STEP = 50;
/** More rows than this take a noticeable time. */
const MANY = 500;
/** Milliseconds between steps, in which a writer on another connection finds the database free. */
const GAP = 5;
/** Milliseconds by which the clocks of servers may differ. */
const SKEW = 5000;

/** Changes with anything that the index is made from. */
function signatureOf({ model, entity }: Scope): string {
  const keys = entity.keys.map((key) => {
    const { name: _name, help: _help, ...settings } = key;
    const { columns, text, display } = model.typeOf(key);
    const topics = [...(model.trees.get(key.tree)?.topics.keys() ?? [])];
    return [settings, topics, [columns, text ?? display].map(String)];
  });
  return digest(JSON.stringify([keys, entity.slug, entity.renamed, String(foldText)]));
}

function recordOf({ connection, entity }: Scope) {
  return connection.db
    .selectFrom('precast_entities')
    .selectAll()
    .where('handle', '=', entity.handle)
    .executeTakeFirst();
}

async function kindsOf(scope: Scope): Promise<Kinds> {
  return JSON.parse((await recordOf(scope))?.kinds ?? '{}');
}

async function hasMany({ connection: { db }, entity }: Scope): Promise<boolean> {
  const ids = db
    .selectFrom('precast_entries')
    .select('id')
    .where('entity', 'in', [entity.handle, ...entity.formerHandles]);
  return (await ids.limit(1).offset(MANY).executeTakeFirst()) !== undefined;
}

/** True if fitting will at most index values anew, so that the build that is being served can go on reading them. */
async function keepsValues(scope: Scope): Promise<boolean> {
  const kinds = await kindsOf(scope);
  return changedKeys(scope, kinds).every(({ handle }) => !own(kinds, handle)) && !(await hasFormerEntries(scope));
}

/**
 * Indexes an entity's rows in short transactions, so that a site goes on taking posts. Gives the time since which rows
 * may have changed again, or nothing if it met a value that has to be moved or converted.
 */
async function indexInSteps(scope: Scope): Promise<number | undefined> {
  const { connection, entity } = scope;
  const since = Date.now() - SKEW;
  const kinds = await kindsOf(scope);
  const unfitted = [...Object.keys(entity.renamed), ...changedKeys(scope, kinds).map(({ handle }) => handle)];
  const isUnfitted = (row: EntryRow): boolean =>
    Object.keys(JSON.parse(row.data)).some((handle) => unfitted.includes(handle));

  async function step(ids: number[]): Promise<boolean> {
    const rows = await findRows(connection.db, ids);
    if (rows.some(isUnfitted)) return false;
    // If this process is killed, whichever build starts next finishes the index.
    await connection.db
      .updateTable('precast_entities')
      .set({ signature: '' })
      .where('handle', '=', entity.handle)
      .execute();
    await fitRows(scope, kinds, rows, new Map());
    return true;
  }

  for await (const rows of everyRow(connection.db, entity.handle, STEP)) {
    if (!(await connection.db.transaction().execute(() => step(rows.map(({ id }) => id))))) return undefined;
    if (rows.length === STEP) await sleep(GAP);
  }
  return since;
}

async function* rowsChangedSince({ connection: { db }, entity }: Scope, since: number): AsyncGenerator<EntryRow[]> {
  const ofEntity = db.selectFrom('precast_entries').select('id').where('entity', '=', entity.handle);
  const changed = await ofEntity.where('spam', 'in', [0, 1]).where('updated_at', '>=', since).execute();
  for (const batch of batchesOf(changed, STEP))
    yield findRows(
      db,
      batch.map(({ id }) => id),
    );
}

/** Inside a transaction: fits an entity's rows, or those changed `since`. Gives the reasons to roll that back. */
async function fitEntity(scope: Scope, since: number | undefined): Promise<string[]> {
  const { connection, model, entity } = scope;
  const signature = signatureOf(scope);
  if ((await recordOf(scope))?.signature === signature) return [];
  const kinds = await kindsOf(scope);
  const misfits: Misfits = new Map();
  const batches = since === undefined ? everyRow(connection.db, entity.handle, STEP) : rowsChangedSince(scope, since);
  for await (const rows of batches) await fitRows(scope, kinds, rows, misfits);

  for (const key of entity.keys) kinds[key.handle] = kindOf(model, key);
  const next = { signature, kinds: JSON.stringify(kinds) };
  await connection.db
    .insertInto('precast_entities')
    .values({ handle: entity.handle, ...next })
    .onConflict((conflict) => conflict.column('handle').doUpdateSet(next))
    .execute();
  await connection.touch(`entries:${entity.handle}`);
  return [...misfits].map(([key, lines]) => refusalOf(entity, key, lines));
}

/** Brings stored entries into line with their entities' fields, all or none. Throws if a value would be lost. */
export async function fitEntries(
  connection: Connection,
  model: Model,
  entities = [...model.entities.values(), model.users],
): Promise<void> {
  const changed: Scope[] = [];
  for (const entity of entities) {
    const scope = { connection, model, entity };
    const isFitted = (await recordOf(scope))?.signature === signatureOf(scope);
    if (!isFitted || (await hasFormerEntries(scope))) changed.push(scope);
  }
  if (changed.length === 0) return;
  if ((await Promise.all(changed.map(hasMany))).includes(true)) connection.onLongFitting?.();

  const indexed = new Map<Scope, number | undefined>();
  const canGoInSteps = !connection.inTransaction() && (await Promise.all(changed.map(keepsValues))).every(Boolean);
  if (canGoInSteps) for (const scope of changed) indexed.set(scope, await indexInSteps(scope));
  await connection.db.transaction().execute(async () => {
    const messages: string[] = [];
    // All of them first, since an association is fitted by what its target is called.
    for (const entity of model.entities.values()) await adoptFormerEntries({ connection, entity });
    for (const scope of changed) messages.push(...(await fitEntity(scope, indexed.get(scope))));
    if (messages.length > 0) throw new SiteError(messages.map((message) => ({ message })));
  });
}

/** Inside a transaction: makes cached reads stale. A write by an older build has the next start fit the entries again. */
export function noteWrite(scope: Scope): void {
  const { connection, entity } = scope;
  const name = `entries:${entity.handle}`;
  connection.beforeCommit(name, async () => {
    await connection.touch(name);
    await connection.db
      .updateTable('precast_entities')
      .set({ signature: '' })
      .where('handle', '=', entity.handle)
      .where('signature', '!=', signatureOf(scope))
      .execute();
  });
}
