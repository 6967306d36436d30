import type { CacheDriver } from '../../api/services.ts';
import { memoryCache } from '../../cache/memory.ts';
import type { PoolName } from '../../config/settings/settings.ts';
import type { Reads } from '../reads/reads.ts';

/** A cached value with the reads that made it. */
export interface Kept {
  value: unknown;
  inputs?: [key: string, fingerprint: string][];
  stored?: [name: string, version: string][];
  visit?: [what: string, value: unknown][];
  page?: boolean;
}

/** A value being made. It settles with what can be shared of it: the value, the failure, or nothing. */
export interface Pending {
  maker: { abandoned: boolean };
  outcome: Promise<{ kept?: Kept; failure?: { error: unknown; reads: Reads }; path: string }>;
}

/** Kept values, and those being made. */
export interface Pool {
  driver: CacheDriver;
  pending: Map<string, Pending>;
}

/** What a build made of one use of a block. */
export interface Baked {
  html: string;
  reads: Reads;
}

/** Their texts can hold a visitor's words, so there is a limit. */
const MOST_WARNINGS = 100;

/** All that a site keeps from one render to the next. */
export class Caches {
  /** Blocks' output and records. */
  readonly blocks: Pool = { driver: memoryCache({}), pending: new Map() };
  /** In a build, the blocks that are the same on every page. */
  readonly baked = new Map<string, Baked>();
  readonly fingerprints = new Map<string, string>();
  /** The holes, each with its page, that read the visit last time. No copy of one is looked for. */
  readonly personalHoles = new Set<string>();
  /** In a build, the hooks that ran out of time. Waiting for one again on each page would take hours. */
  readonly stalledHooks = new Map<string, Error>();
  readonly #warned = new Set<string>();
  readonly #pools: Partial<Record<PoolName, Pool>> = {};
  readonly #openDriver: (name: PoolName) => CacheDriver;

  constructor(openDriver: (name: PoolName) => CacheDriver) {
    this.#openDriver = openDriver;
  }

  /** The pool of that name which all renders share. */
  pool(name: PoolName): Pool {
    this.#pools[name] ??= this.newPool(name);
    return this.#pools[name];
  }

  newPool(name: PoolName): Pool {
    return { driver: this.#openDriver(name), pending: new Map() };
  }

  /** True the first time for each warning. */
  isNews(warning: string): boolean {
    if (this.#warned.has(warning) || this.#warned.size >= MOST_WARNINGS) return false;
    this.#warned.add(warning);
    return true;
  }

  /** Drops what was worked out from the site's pages. */
  forgetPages(): void {
    this.baked.clear();
    this.fingerprints.clear();
  }
}
