export type { Log } from '../diagnostics/log.ts';

/**
 * Settings from `config/`. A key is `handle::group.item`; inside a plugin, `group.item` is its own.
 * @example ctx.config.get('list.size', 10); ctx.config.get('site::title')
 */
export interface Config {
  /** The value, or for a parent its children. */
  get<T = unknown>(key: string): T | undefined;
  get<T>(key: string, fallback: T): T;
  has(key: string): boolean;
  /** Holds for this request or render only. */
  set(key: string, value: unknown): void;
  /** Hides the key for this request or render only. */
  clear(key: string): void;
  /** Writes to `config/saved/`. For commands and build-time tools: a running site may not. */
  save(key: string, value: unknown): void;
}

/** Seconds from now, or the moment at which a value expires. */
export type Lifetime = number | Date;

export interface CachePool {
  get<T = unknown>(key: string): Promise<T | undefined>;
  set(key: string, value: unknown, lifetime?: Lifetime): Promise<void>;
  delete(key: string): Promise<void>;
  /** Deletes every key that starts with `prefix`, or all of them. */
  clear(prefix?: string): Promise<void>;
  /** The kept value, else what `make` gives. It runs once however many callers wait, and again when what it read changes. */
  remember<T>(key: string, lifetime: Lifetime, make: () => T | Promise<T>): Promise<T>;
}

export interface Cache {
  /** Lasts for one request or one page's render. */
  readonly request: CachePool;
  /** Lasts while the process runs, and drops what was used least recently when full. */
  readonly memory: CachePool;
  /** Kept across runs: on disk, or in the database when that is PostgreSQL. */
  readonly expensive: CachePool;
  /** Empties the pools and the cached blocks, in every server of the site. */
  clear(): Promise<void>;
}

/** Where a pool keeps its values. It may forget any of them at any time. */
export interface CacheDriver {
  /** Undefined when missing or expired. */
  get(key: string): unknown | Promise<unknown>;
  /** `expires` is in milliseconds since 1970, or `Infinity`. */
  set(key: string, value: unknown, expires: number): void | Promise<void>;
  delete(key: string): void | Promise<void>;
  clear(prefix: string): void | Promise<void>;
}
