import { readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Connection } from '../database/connection.ts';
import { byteStoreOf } from './stores/open.ts';
import { UPLOADS } from './stores/upload-folder.ts';

// Content that no file owns is noted in the database first, and only what is noted is ever swept. Comparing a listing
// with the rows would instead have a server with the wrong database, an empty one say, delete every upload.

/** Longer than any upload takes, and than the clocks of servers differ. */
const GRACE = 24 * 60 * 60 * 1000;
const MOST_A_SWEEP = 1000;
const SWEEP_EVERY = 60 * 60 * 1000;

/** Before content is written, or in the transaction that deletes its file. */
export async function noteLoose({ db }: Connection, locations: string[]): Promise<void> {
  for (const location of locations) {
    await db
      .insertInto('precast_loose_files')
      .values({ location, noted_at: Date.now(), swept: 0 })
      .onConflict((conflict) => conflict.column('location').doNothing())
      .execute();
  }
}

/** In the transaction that gives the content its row. Of this and a sweep, only one can have the note. */
export async function claimLoose({ db }: Connection, location: string): Promise<void> {
  const note = db.deleteFrom('precast_loose_files').where((eb) => eb.and({ location, swept: 0 }));
  if (await note.returning('location').executeTakeFirst()) return;
  throw new Error('The upload waited too long to be saved, and has been removed. Send it again.');
}

/** Never fails: what cannot be removed now stays noted. */
export async function removeLoose(connection: Connection, locations: string[]): Promise<void> {
  await Promise.allSettled(
    locations.map(async (location) => {
      await byteStoreOf(connection).remove(location);
      await connection.db.deleteFrom('precast_loose_files').where('location', '=', location).execute();
    }),
  );
}

async function removeOld(folder: string, ending: string, before: number): Promise<void> {
  const names = await readdir(folder).catch(() => []);
  for (const path of names.filter((name) => name.endsWith(ending)).map((name) => join(folder, name))) {
    const found = await stat(path).catch(() => undefined);
    // A copy can have its source's time of modification.
    if (found && Math.max(found.mtimeMs, found.ctimeMs) < before) await rm(path, { force: true, recursive: true });
  }
}

/** Removes what killed processes left behind. Any number of servers may do so at once. */
async function sweepFiles(connection: Connection): Promise<void> {
  const { db, folder } = connection;
  const before = Date.now() - GRACE;
  const old = db.selectFrom('precast_loose_files').select('location').where('noted_at', '<', before);
  for (const { location } of await old.limit(MOST_A_SWEEP).execute()) {
    const note = db.updateTable('precast_loose_files').set({ swept: 1 }).where('location', '=', location);
    if (await note.returning('location').executeTakeFirst()) await removeLoose(connection, [location]);
  }
  await removeOld(join(folder, 'incoming'), '', before);
  for (const name of [UPLOADS, 'thumbnails']) await removeOld(join(folder, name), '.tmp', before);
}

/** Sweeps now and every hour, until the function that it gives is called. A sweep that fails waits for the next. */
export function keepSweeping(connection: Connection): () => void {
  const sweep = (): void => void sweepFiles(connection).catch(() => {});
  const timer = setInterval(sweep, SWEEP_EVERY).unref();
  sweep();
  return () => clearInterval(timer);
}
