import type { Cache, CachePool, Lifetime } from '../../api/services.ts';
import type { PoolName } from '../../config/settings/settings.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import { digest } from '../../formats/hash.ts';
import { clearCaches } from '../reads/clear-caches.ts';
import type { Frame } from '../reads/frame.ts';
import { Reads } from '../reads/reads.ts';
import { reuse } from '../reads/reuse.ts';
import { copyOf, isData } from '../reads/shared-value.ts';
import type { Kept, Pool } from '../site/caches.ts';

function expiryOf(lifetime: Lifetime | undefined): number {
  const expires = lifetime instanceof Date ? lifetime.getTime() : Date.now() + (lifetime ?? Infinity) * 1000;
  if (Number.isNaN(expires)) throw new SiteError('a cache lifetime is a number of seconds or a Date.');
  return expires;
}

function poolOf(frame: Frame, name: PoolName, { driver, pending }: Pool): CachePool {
  // Nothing in the request pool outlives the visit that it was made for, so it can hold anything of it.
  const forOneVisit = name === 'request';
  return {
    async get<T>(key: string) {
      const kept = (await driver.get(key)) as Kept | undefined;
      if (kept && forOneVisit) frame.readLocal();
      return (kept?.inputs ? copyOf(kept.value) : kept?.value) as T | undefined;
    },
    async set(key, value, lifetime) {
      await driver.set(key, { value } satisfies Kept, expiryOf(lifetime));
    },
    async delete(key) {
      await driver.delete(key);
      await driver.clear(`${key}\0`);
    },
    async clear(prefix = '') {
      await driver.clear(prefix);
    },
    async remember(key, lifetime, make) {
      if (typeof make !== 'function') throw new TypeError('remember takes a key, a lifetime, and then a function');
      // `make` can close over anything that was read before it. What that took from the visit joins the key, so the
      // value is shared only between visits that agree on it. The time is nobody's own.
      const before = new Reads();
      before.addCauses(frame.reads);
      before.local = before.page = false;
      for (const [stored, version] of frame.reads.stored) before.addStored(stored, version);
      const seen = [...frame.reads.visit].filter(([what]) => what !== 'now');
      if (!forOneVisit && !isData(seen)) return make();
      const { lang } = frame.run;
      const apart = [...(forOneVisit ? [] : seen), ...(lang === frame.site.settings.lang ? [] : [lang])];
      return reuse(
        frame,
        {
          driver,
          pending,
          key: apart.length === 0 ? key : `${key}\0${digest(JSON.stringify(apart))}`,
          label: `the value of remember(${JSON.stringify(key)})`,
          expires: () => expiryOf(lifetime),
          perPage: false,
          before,
          keyedBy: () => forOneVisit,
        },
        make,
      );
    },
  };
}

/** `ctx.cache`. */
export function cacheOf(frame: Frame): Cache {
  const { site, run } = frame;
  return {
    get request() {
      run.requestPool ??= site.caches.newPool('request');
      return poolOf(frame, 'request', run.requestPool);
    },
    clear: () => clearCaches(site),
    get memory() {
      return poolOf(frame, 'memory', site.caches.pool('memory'));
    },
    get expensive() {
      return poolOf(frame, 'expensive', site.caches.pool('expensive'));
    },
  };
}
