import { randomUUID } from 'node:crypto';
import type { Pool } from 'pg';
import type { Tables } from '../tables.ts';

/** In milliseconds. Asking needs nothing of a connection pooler, and misses nothing while a connection is down. */
const ASK_EVERY = 250;
const TRUST_FOR = 900;

/** A copy of the stamps in memory, since a render cannot wait for them. */
export interface StampCopy {
  /** One that never repeats if the copy may be out of date, which keeps a result out of every cache. */
  stampOf(name: string): string;
  /** Whether the last question was left unanswered, and not just refused. */
  isSilent(): boolean;
  follow(): Promise<void>;
  /** After a commit, so that this server sees its own writes at once. Never rejects. */
  refresh(): Promise<void>;
  close(): Promise<void>;
}

/** `pool` is its own, so that busy requests cannot keep it waiting. */
export function copyStamps(pool: Pool): StampCopy {
  let copy: { askedAt: number; stamps?: Map<string, string>; isSilent?: boolean } = { askedAt: 0 };
  let timer: NodeJS.Timeout | undefined;

  async function read(): Promise<void> {
    const askedAt = performance.now();
    const stamps = await pool.query<Tables['precast_stamps']>('select name, stamp from precast_stamps').then(
      ({ rows }) => new Map(rows.map(({ name, stamp }) => [name, stamp])),
      () => undefined,
    );
    const isSilent = !stamps && performance.now() - askedAt > TRUST_FOR;
    if (askedAt > copy.askedAt) copy = { askedAt, stamps, isSilent };
  }

  async function poll(): Promise<void> {
    await read();
    if (!pool.ending) timer = setTimeout(poll, ASK_EVERY).unref();
  }

  return {
    stampOf(name) {
      const { askedAt, stamps } = copy;
      return stamps && performance.now() - askedAt < TRUST_FOR ? (stamps.get(name) ?? 'empty') : randomUUID();
    },
    isSilent: () => copy.isSilent === true,
    follow: poll,
    refresh: async () => timer && read(),
    close() {
      clearTimeout(timer);
      return pool.end();
    },
  };
}
