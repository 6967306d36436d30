import type { Connection } from '../database/connection.ts';
import { databaseOf } from '../database/url.ts';
import type { Snapshot } from './format.ts';
import { withPostgresSnapshot } from './postgres-snapshot.ts';
import { withSqliteSnapshot } from './sqlite-snapshot.ts';

/** Gives `work` the database as it is now, however others go on writing to it. */
export function withSnapshot<T>({ db, folder }: Connection, work: (snapshot: Snapshot) => Promise<T>): Promise<T> {
  const place = databaseOf(folder);
  return place.kind === 'sqlite' ? withSqliteSnapshot(place.path, work) : withPostgresSnapshot(db, work);
}
