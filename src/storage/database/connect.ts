import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { messageOf, SiteError } from '../../diagnostics/problem.ts';
import type { Model } from '../../fields/model.ts';
import { fitEntries } from '../entries/schema.ts';
import { createFolder, UPLOADS } from '../files/stores/upload-folder.ts';
import { shareSecretKey } from '../guards/secret-key.ts';
import type { Connection } from './connection.ts';
import type { Engine } from './engine.ts';
import { Busy, retryWhileBusy, Unavailable } from './lock.ts';
import { migrate, schemaVersion } from './migrations.ts';
import { createTransactions } from './transactions.ts';
import { type DatabasePlace, databaseOf } from './url.ts';

async function openEngine(place: DatabasePlace): Promise<Engine> {
  if (place.kind === 'postgres') return (await import('./postgres/open.ts')).openPostgres(place);
  return (await import('./sqlite/open.ts')).openSqlite(place.path);
}

async function connectTo(folder: string, place: DatabasePlace): Promise<Connection> {
  const engine = await openEngine(place);
  const transactions = createTransactions(engine.dialect);
  const { db } = transactions;
  try {
    // This comes first because even the journal mode is a change to a database that we may have to refuse.
    // Servers that start together can collide in creating the table of versions, and then do so in turn.
    await schemaVersion(db).catch((error: unknown) => {
      if (error instanceof Unavailable && !(error instanceof Busy)) throw error;
      return retryWhileBusy(() => db.transaction().execute(schemaVersion));
    });
    await engine.prepare(db);
    await retryWhileBusy(() => migrate(db));
    await createFolder(join(folder, UPLOADS));
    await engine.followStamps(db);
  } catch (error) {
    await db.destroy();
    throw error;
  }
  return {
    ...transactions,
    kind: place.kind,
    totals: new Map(),
    folder,
    stampOf: engine.stampOf,
    async touch(name) {
      const stamp = randomUUID();
      await db
        .insertInto('precast_stamps')
        .values({ name, stamp })
        .onConflict((conflict) => conflict.column('name').doUpdateSet({ stamp }))
        .execute();
    },
  };
}

/** Brings the schema up to date, and does no more. */
export function connectBare(folder: string, place = databaseOf(folder)): Promise<Connection> {
  return connectTo(folder, place).catch((cause: unknown) => {
    if (cause instanceof SiteError || cause instanceof Unavailable) throw cause;
    const wanted = place.kind === 'sqlite' ? 'is a SQLite database' : 'exists, and lets this user create tables';
    const remedy = `Check that the folder can be written, and that ${place.name} ${wanted}.`;
    throw new SiteError(`Could not open the storage in ${folder}: ${messageOf(cause)}. ${remedy}`, { cause });
  });
}

/** With a model, stored entries are fitted to its fields first, and the storage is refused if they cannot be. */
export async function connect(folder: string, model?: Model, place = databaseOf(folder)): Promise<Connection> {
  const connection = await connectBare(folder, place);
  try {
    if (place.kind === 'postgres') await retryWhileBusy(() => shareSecretKey(connection.db, folder));
    if (model) await retryWhileBusy(() => fitEntries(connection, model));
    return connection;
  } catch (error) {
    await connection.db.destroy();
    throw error;
  }
}
