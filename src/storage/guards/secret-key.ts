import { randomBytes, randomUUID } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SiteError } from '../../diagnostics/problem.ts';
import { removeTree } from '../../formats/files/trees.ts';
import type { Sql } from '../database/tables.ts';

const SHORTEST = 16;

/** A link appears whole and never replaces a file, so processes that start together agree on one key. */
function createKeyFile(file: string, key = randomBytes(32).toString('base64url')): void {
  const draft = `${file}.${randomUUID()}.tmp`;
  const write = (path: string): void => writeFileSync(path, `${key}\n`, { flag: 'wx', mode: 0o600, flush: true });
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  try {
    write(draft);
    linkSync(draft, file);
  } catch {
    // Not every file system has links.
    if (!existsSync(file)) write(file);
  } finally {
    removeTree(draft);
  }
}

/** `PRECAST_SECRET`, else the key in the storage folder, which is made now if there is none. */
export function readSecretKey(folder: string): string {
  const given = process.env.PRECAST_SECRET;
  const file = join(folder, 'secret.key');
  if (!given && !existsSync(file)) createKeyFile(file);
  const key = (given || readFileSync(file, 'utf8')).trim();
  if (key.length >= SHORTEST) return key;
  throw new SiteError(
    given
      ? `PRECAST_SECRET is too short to be safe. Give it at least ${SHORTEST} random characters.`
      : `${file} is damaged. Restore it from a backup, or delete it and lose what was encrypted with it.`,
  );
}

/** Servers must sign alike. Without `PRECAST_SECRET`, the first puts its key in the database, and the rest copy it. */
export async function shareSecretKey(db: Sql, folder: string): Promise<void> {
  if (process.env.PRECAST_SECRET) return;
  const file = join(folder, 'secret.key');
  const read = () => db.selectFrom('precast_secret').select('key').executeTakeFirst();
  const offer = () => db.insertInto('precast_secret').values({ key: readSecretKey(folder) });
  const { key } =
    (await read()) ??
    (await db.transaction().execute(async () => (await read()) ?? offer().returningAll().executeTakeFirstOrThrow()));
  if (!existsSync(file)) createKeyFile(file, key);
  if (readSecretKey(folder) === key) return;
  throw new SiteError(
    `${file} is not the key that this database's other servers use. ` +
      'Move it away to have theirs copied here, or set the same PRECAST_SECRET on every server.',
  );
}
