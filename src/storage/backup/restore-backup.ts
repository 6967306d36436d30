import { rm, writeFile } from 'node:fs/promises';
import { sql } from 'kysely';
import { messageOf, SiteError } from '../../diagnostics/problem.ts';
import type { Connection } from '../database/connection.ts';
import { locationsOf } from '../files/content.ts';
import { diskStore } from '../files/stores/disk.ts';
import { byteStoreOf } from '../files/stores/open.ts';
import { withScratch } from '../files/stores/scratch.ts';
import { noteLoose, removeLoose } from '../files/sweep.ts';
import { readArchive } from './archive.ts';
import type { Backup } from './check-backup.ts';
import { subjectOf, withoutExtensions } from './extensions.ts';
import { isCore, KEY, type Load, NOT_COPIED, rowsName, type Table, UPLOAD_NAME } from './format.ts';
import { loadTables } from './load-tables.ts';
import { withSnapshot } from './snapshot.ts';
import { type Translation, toPostgres } from './to-postgres.ts';
import { storedKey } from './write-backup.ts';

/** Only starting a server fills these, so their rows are nobody's data. */
const BOOKKEEPING = [...NOT_COPIED, 'precast_stamps', 'precast_entities', 'precast_plugins', 'precast_rates'];

function definitionsFor({ kind }: Connection, { file, description }: Backup): Translation {
  if (description.kind === kind) return { ...description, omitted: [] };
  if (kind === 'postgres') return toPostgres(description);
  if (description.create.length === 0) {
    return { create: [], finish: [], omitted: description.finish.map((view) => `the view ${subjectOf(view)}`) };
  }
  throw new SiteError(
    `${file} has tables that plugins made in PostgreSQL, which SQLite cannot take. Set PRECAST_DATABASE_URL.`,
  );
}

async function refuseToOverwrite(connection: Connection, present: Table[], { key }: Backup): Promise<void> {
  const held: string[] = [];
  for (const { name } of present.filter((table) => !BOOKKEEPING.includes(table.name))) {
    if ((await sql`select 1 from ${sql.id(name)} limit 1`.execute(connection.db)).rows.length > 0) held.push(name);
  }
  if (key && key !== ((await storedKey(connection)) ?? key)) held.push('another key');
  if (held.length === 0) return;
  throw new SiteError(
    `This site already has data (${held.join(', ')}). Nothing was changed. ` +
      'Save it with "precast backup", and add --force to replace it.',
  );
}

/** Stores the uploads, whose random names no other content has. Gives a local file for each other entry. */
async function unpack(connection: Connection, file: string, newPath: () => string): Promise<Map<string, string>> {
  const paths = new Map<string, string>();
  for await (const { name, content } of readArchive(file)) {
    const path = newPath();
    await writeFile(path, content, { mode: 0o600 });
    paths.set(name, path);
    if (!UPLOAD_NAME.test(name)) continue;
    await byteStoreOf(connection).put(name, path);
    await rm(path);
  }
  return paths;
}

async function ownedContent({ db }: Connection): Promise<string[]> {
  const versions = await db.selectFrom('precast_file_versions').select(['location', 'width', 'height']).execute();
  return versions.flatMap(locationsOf);
}

/** Inside a transaction. Gives the content that no file owns any more, and what was left out. */
async function replaceData(
  connection: Connection,
  present: Table[],
  load: Load,
  unpacked: string[],
): Promise<{ loose: string[]; omitted: string[] }> {
  const { db } = connection;
  const before = await ownedContent(connection);
  const omitted = await loadTables(connection, present, await withoutExtensions(connection, load));
  const owned = new Set(await ownedContent(connection));
  for (const { location } of await db.selectFrom('precast_loose_files').select('location').execute()) {
    if (owned.has(location)) await db.deleteFrom('precast_loose_files').where('location', '=', location).execute();
  }
  const loose = [...before, ...unpacked].filter((location) => !owned.has(location));
  await noteLoose(connection, loose);
  return { loose, omitted };
}

/** The database changes in one transaction, once the uploads are there. Gives what could not be carried over. */
export async function restoreBackup(connection: Connection, backup: Backup, force: boolean): Promise<string[]> {
  const { db, folder, kind } = connection;
  const { file, description, key } = backup;
  const { create, finish, omitted } = definitionsFor(connection, backup);
  const present = await withSnapshot(connection, async (snapshot) => snapshot.description.tables);
  if (!force) await refuseToOverwrite(connection, present, backup);
  const unknown = description.tables.find(({ name }) => isCore(name) && !present.some((each) => each.name === name));
  if (unknown) throw new SiteError(`${file} has the table ${unknown.name}, which this release lacks. Upgrade Precast.`);

  return withScratch(folder, async (newPath) => {
    const paths = await unpack(connection, file, newPath);
    const tables = description.tables.map((table, index) => ({ ...table, path: paths.get(rowsName(index)) ?? '' }));
    const uploads = [...paths.keys()].filter((name) => UPLOAD_NAME.test(name));
    const replace = async () => {
      // Asked again under the lock, since a server may have stored something meanwhile.
      if (!force) await refuseToOverwrite(connection, present, backup);
      if (key) await db.deleteFrom('precast_secret').execute();
      if (key && kind === 'postgres') await db.insertInto('precast_secret').values({ key }).execute();
      return replaceData(connection, present, { create, finish, tables }, uploads);
    };
    const replaced = await db
      .transaction()
      .execute(replace)
      .catch((cause: unknown) => {
        if (cause instanceof SiteError) throw cause;
        throw new SiteError(`Could not restore ${file}, so the database is as it was: ${messageOf(cause)}`, { cause });
      });
    const keyPath = paths.get(KEY);
    if (keyPath) await diskStore(folder).put(KEY, keyPath);
    for (const location of replaced.loose) await removeLoose(connection, [location]);
    return [...omitted, ...replaced.omitted];
  });
}
