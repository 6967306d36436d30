import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import type { Database } from '../api/database.ts';
import type { EntryQuery } from '../api/entries.ts';
import type { Files } from '../api/files.ts';
import type { UndeclaredEntity } from '../api/inventory.ts';
import type { CacheDriver } from '../api/services.ts';
import type { Permission, Users } from '../api/users.ts';
import { SiteError } from '../diagnostics/problem.ts';
import { unknown } from '../diagnostics/suggest.ts';
import type { Model } from '../fields/model.ts';
import type { Access } from './access.ts';
import { type CacheClears, createCacheClears } from './cache/clears.ts';
import { databaseCache } from './cache/driver.ts';
import type { Connection } from './database/connection.ts';
import { Unavailable } from './database/lock.ts';
import { databaseOf } from './database/url.ts';
import { createEntryQuery } from './entries/query.ts';
import { createFiles } from './files/files.ts';
import type { StoragePlace } from './files/stores/byte-store.ts';
import { keepSweeping } from './files/sweep.ts';
import { createGuardStores, type GuardStores } from './guards/stores.ts';
import { createHealth, type StorageHealth } from './health.ts';
import { createJobStore, type JobStore } from './jobs/store.ts';
import { createSettingStore, type SettingStore } from './plugins/settings.ts';
import { createReceiptStore, type ReceiptStore } from './receipts/receipts.ts';
import { createUsers } from './users/users.ts';

export type { Access };

/** A site's database and uploads. Nothing is loaded or created until it is opened, which queries do by themselves. */
export interface Storage extends GuardStores {
  /** Whether there is a database, so that opening it would create nothing. */
  exists(): boolean;
  /** Brings the schema up to date. Storage from a newer release is refused, untouched. */
  open(): Promise<void>;
  /** Opens it for `work` without fitting stored entries to the model, except those of an entity that `work` queries. */
  unfitted<T>(work: (connection: Connection) => Promise<T>): Promise<T>;
  /** Calls `listener` if `unfitted` work begins to fit so many entries that it will take a while. */
  onLongFitting(listener: () => void): void;
  readonly settings: SettingStore;
  readonly receipts: ReceiptStore;
  readonly health: StorageHealth;
  readonly cacheClears: CacheClears;
  readonly jobs: JobStore;
  close(): Promise<void>;
  /** A stamp that changes whenever that data does, in any process. The names are those given to `Access.read`. */
  version(name: string): string;
  entries(entity: string, access: Access): EntryQuery;
  undeclaredEntities(): Promise<UndeclaredEntity[]>;
  files(access: Access): Files;
  users(access: Access, permissions: Permission[]): Users;
  /** A pool's cache in the database, if that is one for several servers. */
  sharedCache(pool: string): CacheDriver | undefined;
  /** There once the storage is open. */
  readonly db: Database;
  readonly model: Model;
}

export function createStorage({ folder, s3, model, url }: StoragePlace & { model: Model; url?: string }): Storage {
  const database = databaseOf(folder, url);
  let opening: Promise<Connection> | undefined;
  let stopSweeping: (() => void) | undefined;
  let connection: Connection | undefined;
  let fitsOnUse = false;
  let onLongFitting: (() => void) | undefined;
  const settings = createSettingStore(connect);

  function connect(): Promise<Connection> {
    opening ??= import('./database/connect.ts')
      .then(async (module) => {
        connection = await module.connect(folder, fitsOnUse ? undefined : model, database);
        connection.s3 = s3;
        connection.onLongFitting = () => onLongFitting?.();
        stopSweeping = keepSweeping(connection);
        return connection;
      })
      .catch((error: unknown) => {
        opening = undefined;
        throw error;
      });
    return opening;
  }

  const exists = (): boolean => connection !== undefined || database.kind === 'postgres' || existsSync(database.path);

  return {
    model,
    ...createGuardStores(connect, folder),
    exists,
    health: createHealth({ folder, s3, exists, connect, isLocal: database.kind === 'sqlite' }),
    sharedCache: (pool) =>
      database.kind === 'postgres' ? databaseCache(async () => (await connect()).db, pool) : undefined,
    async open() {
      await connect();
    },
    async unfitted(work) {
      fitsOnUse = true;
      try {
        return await work(await connect());
      } finally {
        fitsOnUse = false;
      }
    },
    onLongFitting(listener) {
      onLongFitting = listener;
    },
    settings,
    receipts: createReceiptStore(connect),
    cacheClears: createCacheClears(settings),
    jobs: createJobStore(connect),
    async close() {
      await opening?.catch(() => undefined);
      stopSweeping?.();
      const db = connection?.db;
      opening = undefined;
      connection = undefined;
      await db?.destroy();
    },
    version(name) {
      // A stamp that never repeats keeps a result out of every cache. That is right when the database cannot
      // answer, and inside a transaction, whose reads may yet be rolled back.
      try {
        return connection && !connection.inTransaction() ? connection.stampOf(name) : randomUUID();
      } catch {
        return randomUUID();
      }
    },
    entries(handle, access) {
      const entity = model.entities.get(handle);
      if (!entity) throw new SiteError(unknown('entity', String(handle), model.entities.keys()));
      const connectFitted = async (): Promise<Connection> => {
        await (await import('./entries/schema.ts')).fitEntries(await connect(), model, [entity]);
        return connect();
      };
      return createEntryQuery(fitsOnUse ? connectFitted : connect, access, model, entity);
    },
    undeclaredEntities: async () =>
      (await import('./entries/undeclared.ts')).undeclaredEntities(await connect(), model),
    files: (access) => createFiles(connect, access, model),
    users: (access, permissions) => createUsers(connect, access, model, permissions),
    get db() {
      if (!connection) throw new Unavailable('The database is not open. Wait for storage.open() before using db.');
      return connection.db;
    },
  };
}
