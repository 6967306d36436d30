import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SiteError } from '../diagnostics/problem.ts';
import { kindOf } from '../formats/files/list-files.ts';
import { plural } from '../formats/plural.ts';
import { checkBackup } from '../storage/backup/check-backup.ts';
import { restoreBackup } from '../storage/backup/restore-backup.ts';
import { writeBackup } from '../storage/backup/write-backup.ts';
import { connectBare } from '../storage/database/connect.ts';
import type { Connection } from '../storage/database/connection.ts';
import { databaseOf } from '../storage/database/url.ts';
import type { StoragePlace } from '../storage/files/stores/byte-store.ts';
import { openForCommand } from './open-site.ts';
import { printWarnings } from './terminal.ts';

/** The settings are those of the build in `dist/`, as they are for the server. */
async function findStorage(): Promise<StoragePlace> {
  const { site, close } = await openForCommand('build');
  await close();
  return { folder: join(site.root, 'storage'), s3: site.settings.s3 };
}

/** Not the site's own connection, which would first fit the stored entries to this build's fields. */
async function withStorage<T>(place: StoragePlace, work: (connection: Connection) => Promise<T>): Promise<T> {
  const connection = Object.assign(await connectBare(place.folder), place);
  return work(connection).finally(() => connection.db.destroy());
}

export async function backup(file: string, { force }: { force?: boolean }): Promise<void> {
  if (existsSync(file) && kindOf(file) !== 'file') throw new SiteError(`${file} is not a file. Name a file to write.`);
  if (existsSync(file) && !force)
    throw new SiteError(`${file} exists. Name another file, or add --force to replace it.`);
  if (!existsSync(dirname(file))) throw new SiteError(`There is no folder ${dirname(file)}. Create it first.`);
  const place = await findStorage();
  const database = databaseOf(place.folder);
  if (database.kind === 'sqlite' && !existsSync(database.path)) {
    throw new SiteError(`There is nothing to back up: ${database.path} does not exist. Is PRECAST_DATABASE_URL set?`);
  }
  const { rows, uploads, missing } = await withStorage(place, (connection) => writeBackup(connection, file));
  console.log(`Wrote ${file}: ${plural(rows, 'row')} and ${plural(uploads, 'upload')}.`);
  if (process.env.PRECAST_SECRET) console.log('PRECAST_SECRET is not in it. Keep that safe too.');
  if (missing.length > 0) {
    throw new SiteError(
      missing.map((location) => ({ message: `${location} is missing from the site, so the backup lacks it.` })),
    );
  }
}

export async function restore(file: string, { force }: { force?: boolean }): Promise<void> {
  const checked = await checkBackup(file);
  const place = await findStorage();
  const omitted = await withStorage(place, (connection) => restoreBackup(connection, checked, force === true));
  const warnings = omitted.map((what) => `not carried over: ${what}. Its plugin or extension must make it again.`);
  const given = process.env.PRECAST_SECRET?.trim();
  if (given && checked.key && given !== checked.key) {
    warnings.push(
      'PRECAST_SECRET hides the restored key. Unset it, unless the site also had it when it was backed up.',
    );
  }
  printWarnings(warnings.map((message) => ({ message })));
  console.log(`Restored the backup of ${checked.label.createdAt}. Restart any server that is running.`);
}
