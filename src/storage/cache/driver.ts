import { createHash } from 'node:crypto';
import type { CacheDriver } from '../../api/services.ts';
import { packValue, unpackValue } from '../../cache/value.ts';
import type { Sql } from '../database/tables.ts';

const SWEEP_EVERY = 60 * 60 * 1000;

/** A cache that all servers share. While the database is down it keeps nothing, and refuses to delete. */
export function databaseCache(database: () => Promise<Sql>, pool: string): CacheDriver {
  // UTF-8 would give two keys with different lone surrogates the same bytes.
  const bytesOf = (key: string): Buffer => Buffer.from(`${pool}:${key}`, 'utf16le');
  const idOf = (key: string): string => createHash('sha256').update(bytesOf(key)).digest('base64url');
  let sweptAt = 0;

  async function read(key: string): Promise<unknown> {
    const kept = (await database()).selectFrom('precast_cache').select('value').where('id', '=', idOf(key));
    const row = await kept.where('expires_at', '>', Date.now()).executeTakeFirst();
    return row && unpackValue(row.value);
  }

  async function write(key: string, value: unknown, expires: number): Promise<void> {
    const db = await database();
    const kept = { value: packValue(value), expires_at: Math.min(Math.ceil(expires), Number.MAX_SAFE_INTEGER) };
    await db
      .insertInto('precast_cache')
      .values({ id: idOf(key), key: bytesOf(key), ...kept })
      .onConflict((conflict) => conflict.column('id').doUpdateSet(kept))
      .execute();
    if (Date.now() - sweptAt < SWEEP_EVERY) return;
    sweptAt = Date.now();
    await db.deleteFrom('precast_cache').where('expires_at', '<', sweptAt).execute();
  }

  async function remove(key: string): Promise<void> {
    await (await database()).deleteFrom('precast_cache').where('id', '=', idOf(key)).execute();
  }

  return {
    get: (key) => read(key).catch(() => undefined),
    // The older value must not outlive a newer one that could not be kept.
    set: (key, value, expires) => write(key, value, expires).catch(() => remove(key).catch(() => undefined)),
    delete: remove,
    async clear(prefix) {
      const start = bytesOf(prefix);
      await (await database())
        .deleteFrom('precast_cache')
        .where((eb) => eb(eb.fn('substr', ['key', eb.lit(1), eb.val(start.length)]), '=', start))
        .execute();
    },
  };
}
