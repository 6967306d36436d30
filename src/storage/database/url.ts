import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SiteError } from '../../diagnostics/problem.ts';

/** Where the database is. `name` is for messages, and holds no password. */
export type DatabasePlace = { name: string } & ({ kind: 'sqlite'; path: string } | { kind: 'postgres'; url: string });

/** What `PRECAST_DATABASE_URL` names, else the file in the storage folder. A relative path starts at the site. */
export function databaseOf(folder: string, url = process.env.PRECAST_DATABASE_URL): DatabasePlace {
  const given = url?.trim() || resolve(join(folder, 'precast.db'));
  if (/^postgres(?:ql)?:\/\//i.test(given)) {
    const name = given.replace(/\/\/.*@/s, '//').replace(/[?#].*/s, '');
    return { kind: 'postgres', url: given, name };
  }
  const written = /^file:\/\/\//i.test(given) ? fileURLToPath(given) : given.replace(/^(?:sqlite|file):(?:\/\/)?/i, '');
  // One letter and a colon is a drive. Anything else that is not a path must not quietly become an empty database.
  if (/^$|^:|^[a-z][\w+.-]+:|^\w+=|:\/\//i.test(written)) {
    throw new SiteError(
      'PRECAST_DATABASE_URL is neither a PostgreSQL URL nor a SQLite file. ' +
        'Write postgres://user:password@host/database, or a path such as /var/lib/site/precast.db.',
    );
  }
  const path = resolve(dirname(folder), written);
  return { kind: 'sqlite', path, name: path };
}
