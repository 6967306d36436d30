import { createHash } from 'node:crypto';
import type { RateLimiter, RateResult } from '../../api/security.ts';
import { networkOf } from '../../security/ip.ts';
import type { Connection } from '../database/connection.ts';
import { deleteBefore } from '../database/queries/delete-expired.ts';
import type { Sql } from '../database/tables.ts';

export interface Rate {
  attempts: number;
  seconds: number;
}

export interface RateStore {
  limiter(name: string, rate: Rate): RateLimiter;
  /** Deletes the counts whose time is up. */
  sweep(): Promise<void>;
}

const MOST_KEYS = 50_000;

function resultOf(rate: Rate, hits: number, resetsAt: number): RateResult {
  return { allowed: hits <= rate.attempts, retryAfter: Math.max(1, Math.ceil((resetsAt - Date.now()) / 1000)) };
}

/** Counts in this process alone, in bounded memory. */
export function countInMemory(rate: Rate): (key: string) => RateResult {
  const counts = new Map<string, { hits: number; resetsAt: number }>();
  return (given) => {
    const now = Date.now();
    // Every count lasts as long, so the first in the map is the first to end.
    for (const [key, { resetsAt }] of counts) {
      if (resetsAt > now && counts.size < MOST_KEYS) break;
      counts.delete(key);
    }
    const key = networkOf(given);
    const count = counts.get(key) ?? { hits: 0, resetsAt: now + rate.seconds * 1000 };
    counts.set(key, count);
    return resultOf(rate, ++count.hits, count.resetsAt);
  };
}

export function createRateStore(connect: () => Promise<Connection>): RateStore {
  const database = async (): Promise<Sql> => (await connect()).db;
  return {
    limiter(name, rate) {
      // Hashed, since a key can be of any length, and can be a password typed into the wrong box.
      const keyOf = (key: string): string =>
        createHash('sha256')
          .update(JSON.stringify([name, networkOf(String(key))]))
          .digest('base64url');
      return {
        async hit(key) {
          const db = await database();
          const now = Date.now();
          const fresh = { hits: 1, resets_at: Math.ceil(now + rate.seconds * 1000) };
          // One statement, so that attempts made side by side are all counted.
          const count = db
            .insertInto('precast_rates')
            .values({ key: keyOf(key), ...fresh })
            .onConflict((conflict) =>
              conflict.column('key').doUpdateSet((eb) => {
                const running = eb.case().when('precast_rates.resets_at', '>', now);
                return {
                  hits: running
                    .then(eb('precast_rates.hits', '+', 1))
                    .else(eb.ref('excluded.hits'))
                    .end(),
                  resets_at: running.then(eb.ref('precast_rates.resets_at')).else(eb.ref('excluded.resets_at')).end(),
                };
              }),
            )
            .returning(['hits', 'resets_at']);
          const row = await count.executeTakeFirstOrThrow();
          return resultOf(rate, row.hits, Number(row.resets_at));
        },
        async reset(key) {
          await (await database()).deleteFrom('precast_rates').where('key', '=', keyOf(key)).execute();
        },
      };
    },
    async sweep() {
      await deleteBefore(await database(), 'precast_rates', Date.now());
    },
  };
}
