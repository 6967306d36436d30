import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import type { CacheDriver } from '../../api/services.ts';
import { driverMaker, NO_CACHE, openDriver } from '../../cache/drivers.ts';
import { memoryCache } from '../../cache/memory.ts';
import type { PoolName, Settings } from '../../config/settings/settings.ts';
import { type ConfigTree, mergeConfig } from '../../config/tree.ts';
import type { Body } from '../../content/page-meta.ts';
import type { LogSink } from '../../diagnostics/log.ts';
import type { Report } from '../../diagnostics/problem.ts';
import { createQueue, type Queue } from '../../images/queue.ts';
import type { Storage } from '../../storage/storage.ts';
import type { Baked } from '../blocks/blocks.ts';
import type { ListOutputs } from '../context/inventory.ts';
import { type PageEntry, PageIndex } from '../pages/page-index.ts';
import type { Flight } from '../reads/reuse.ts';
import { loadRegistry, type Registry } from './registry.ts';
import type { Snapshot } from './snapshot.ts';

/** Kept values, and those being made. */
export interface Pool {
  driver: CacheDriver;
  flights: Map<string, Flight>;
}

/** How a build and a server differ in reaching the world. */
export interface Surroundings {
  mode: 'build' | 'serve' | 'command';
  /** The site's folder. */
  root: string;
  /** Where the `file` cache driver writes. */
  cacheFolder: string;
  log: LogSink;
  readBody(page: PageEntry): Body | undefined;
  /** A source file's text, by its path from `root`. */
  readFile(path: string): string | undefined;
  /** Wraps the output of each live block, so that the dev server can point it out. */
  outline?: (block: string, html: string) => string;
}

/** A site with its plugins loaded: what the one renderer works on, in a build's thread or in a server. */
export interface Site extends Registry, Omit<Surroundings, 'readBody'> {
  building: boolean;
  snapshot: Snapshot;
  settings: Settings;
  config: ConfigTree;
  pages: PageIndex;
  setPages(entries: PageEntry[]): void;
  /** The page that has this path among its `aliases`. */
  aliasOf(path: string): PageEntry | undefined;
  bodyOf(page: PageEntry): Body | undefined;
  /** Where a file in `content/` that is not a page is published. */
  publicPathOf(file: string): string | undefined;
  /** Only a server has any. */
  storage?: Storage;
  /** The plugins' `serverFiles`, opened, by `<plugin>.<name>`. A build has none. */
  serverFiles?: { get(id: string): Promise<unknown>; close(): Promise<void> };
  /** Only a release has it. */
  listOutputs?: ListOutputs;
  /** Changes whenever that stored data does. */
  versionOf(name: string): string;
  pool(name: PoolName): Pool;
  newPool(name: PoolName): Pool;
  /** Blocks' output and records. */
  blockPool: Pool;
  /** The holes, each with its page, that read the visit last time. No copy of one is looked for. */
  personal: Set<string>;
  /** In a build, the blocks that are the same on every page. */
  baked: Map<string, Baked>;
  fingerprints: Map<string, string>;
  /** For the images that requests have it decode. */
  imageQueue: Queue;
}

export async function openSite(snapshot: Snapshot, surroundings: Surroundings, report: Report): Promise<Site> {
  const registry = await loadRegistry(surroundings.root, snapshot, report);
  const { settings } = snapshot;
  const building = surroundings.mode === 'build';
  const defaults = Object.fromEntries(registry.plugins.map(({ handle, definition }) => [handle, definition.config]));
  const pools: Partial<Record<PoolName, Pool>> = {};
  let files: Map<string, string> | undefined;
  let aliases = new Map<string, PageEntry>();
  let last: { page: PageEntry; body: Body | undefined } | undefined;

  const site: Site = {
    ...registry,
    ...surroundings,
    building,
    snapshot,
    settings,
    config: mergeConfig(snapshot.config, defaults),
    pages: new PageIndex([], { model: registry.model, bodyOf: surroundings.readBody }),
    personal: new Set(),
    baked: new Map(),
    fingerprints: new Map(),
    imageQueue: createQueue(1),
    setPages(entries) {
      site.pages = new PageIndex(entries, site);
      site.model.setPages((path) => site.pages.get(path) !== undefined);
      aliases = new Map();
      for (const entry of entries) for (const alias of entry.aliases ?? []) aliases.set(alias, entry);
      site.baked.clear();
      site.fingerprints.clear();
    },
    aliasOf: (path) => aliases.get(path),
    bodyOf(page) {
      // A layout asks for its page's body once for each area.
      if (last?.page !== page) last = { page, body: surroundings.readBody(page) };
      return last.body;
    },
    publicPathOf(file) {
      files ??= new Map(snapshot.files.map((each) => [each.normalize(), publicPathOf(each)]));
      return files.get(file);
    },
    versionOf(name) {
      // A secret is the same for as long as the process runs.
      if (name.startsWith('secret:')) return String(performance.timeOrigin);
      // Not the database's stamp: the copy that a render reads can be a moment behind it.
      if (name === 'settings' && site.storage) return site.storage.settings.copy().stamp;
      return site.storage && name !== 'db' ? site.storage.version(name) : randomUUID();
    },
    newPool(name) {
      const pool = settings.cache.pools[name];
      // The request pool can hold anything of one visit, so it never goes where another request could look.
      const kind = name === 'request' && pool.driver !== 'none' ? 'memory' : pool.driver;
      const folder = join(surroundings.cacheFolder, name);
      const maker = driverMaker(registry.extensions, kind, folder, site.storage?.sharedCache(name));
      return { driver: settings.cache.enabled ? openDriver(maker, pool, building) : NO_CACHE, flights: new Map() };
    },
    pool: (name) => (pools[name] ??= site.newPool(name)),
    blockPool: { driver: memoryCache({}), flights: new Map() },
  };
  return site;
}

export function publicPathOf(file: string): string {
  return file.slice('content'.length).normalize();
}
