import type { RateResult } from '../../api/security.ts';
import { messageOf } from '../../diagnostics/problem.ts';
import type { Site } from '../../render/site/site.ts';
import { countInMemory } from '../../storage/guards/rates.ts';
import { type Gate, gateOf } from './gate.ts';

/** The guards of one release. */
export interface Guards {
  admit: Gate;
  /** Counts a request that can change something against its address. Undefined if there is no limit. */
  countPost(ip: string): Promise<RateResult | undefined>;
}

/** Loads the bans, if the site has stored anything at all. It creates no storage. */
export async function openGuards(site: Site): Promise<Guards> {
  const { storage, settings, log } = site;
  const failed = (what: string) => (error: unknown) => void log('error', `${what}: ${messageOf(error)}`, { error });
  if (storage?.exists()) await storage.bans.refresh().catch(failed('the bans cannot be read'));

  const { rateLimit } = settings.security;
  const rate = rateLimit && { attempts: rateLimit.posts, seconds: rateLimit.seconds };
  const countHere = rate && countInMemory(rate);
  return {
    admit: gateOf(site),
    async countPost(ip) {
      if (!rate || !countHere) return undefined;
      // The count in memory keeps a flood off the database, and is the limit while the database is down.
      const here = countHere(ip);
      if (!here.allowed || !storage?.exists()) return here;
      return storage.rates.limiter('posts', rate).hit(ip).catch(failed('a post could not be counted'));
    },
  };
}
