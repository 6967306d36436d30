import type { Model } from '../../fields/model.ts';
import type { Plugin } from '../../host/plugins.ts';
import type { Connection } from '../database/connection.ts';
import { retryWhileBusy } from '../database/lock.ts';
import { dataOf, everyRow } from '../entries/rows.ts';
import { releaseFiles } from '../entries/write/save.ts';
import type { PluginTables } from './tables.ts';

export type Installed = Map<string, PluginTables['precast_plugins']>;

export async function readInstalled({ db }: Connection): Promise<Installed> {
  const rows = await db.selectFrom('precast_plugins').selectAll().orderBy('handle').execute();
  return new Map(rows.map((row) => [row.handle, row]));
}

export async function recordVersion({ db }: Connection, { handle, name }: Plugin, version: string): Promise<void> {
  await db
    .insertInto('precast_plugins')
    .values({ handle, version, source: name })
    .onConflict((conflict) => conflict.column('handle').doUpdateSet({ version, source: name }))
    .execute();
}

/** A transaction that no other process's install, upgrade or purge overlaps, however long those take. */
export function inTurn<T>(connection: Connection, work: (installed: Installed) => Promise<T>): Promise<T> {
  return retryWhileBusy(() => connection.db.transaction().execute(async () => work(await readInstalled(connection))));
}

/** Inside a transaction: deletes a plugin's entries, the files that only they hold, and its version. */
export async function erasePlugin(connection: Connection, model: Model, { handle, definition }: Plugin): Promise<void> {
  const { db } = connection;
  const access = { read() {}, write() {}, async emit() {} };
  for (const entity of [...model.entities.values()].filter((each) =>
    Object.hasOwn(definition.entities ?? {}, each.handle),
  )) {
    for await (const rows of everyRow(db, entity.handle)) {
      for (const data of rows.map((row) => dataOf(entity, row))) {
        await releaseFiles({ connection, access, model, entity }, data, Object.keys(data));
      }
    }
    await db.deleteFrom('precast_entries').where('entity', '=', entity.handle).execute();
    await db.deleteFrom('precast_entities').where('handle', '=', entity.handle).execute();
    await connection.touch(`entries:${entity.handle}`);
  }
  await db.deleteFrom('precast_plugins').where('handle', '=', handle).execute();
}
