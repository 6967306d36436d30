import type { Connection } from './connection.ts';

/** How a process tells every server of the site to empty the caches that only that server can reach. */
export interface CacheClears {
  announce(): Promise<void>;
  /** Whether one was announced since the last call. */
  isDue(): Promise<boolean>;
}

export function createCacheClears(connect: () => Promise<Connection>): CacheClears {
  let seen: string | undefined;
  return {
    async announce() {
      const { db, touch } = await connect();
      await db.transaction().execute(() => touch('cache'));
    },
    async isDue() {
      const stamp = (await connect()).stampOf('cache');
      const isNew = seen !== undefined && seen !== stamp;
      seen = stamp;
      return isNew;
    },
  };
}
