import type { Extensions } from '../api/extensions.ts';
import type { CacheDriver } from '../api/services.ts';
import type { PoolSettings } from '../config/settings/settings.ts';
import { revealSecrets } from '../config/tree.ts';
import { SiteError } from '../diagnostics/problem.ts';
import { unknown } from '../diagnostics/suggest.ts';
import { own } from '../formats/json.ts';
import type { ExtensionTable } from '../host/extensions.ts';
import { fileCache } from './file.ts';
import { memoryCache } from './memory.ts';

export const NO_CACHE: CacheDriver = { get() {}, set() {}, delete() {}, clear() {} };

type Maker = Extensions['cacheDrivers'];

/** The maker of the driver that a pool's settings name. `file` writes to `folder`, as does `storage` with no `shared`. */
export function driverMaker(extensions: ExtensionTable, name: string, folder: string, shared?: CacheDriver): Maker {
  const makers: Record<string, Maker> = Object.assign(
    {
      memory: memoryCache,
      file: () => fileCache(folder),
      storage: () => shared ?? fileCache(folder),
      none: () => NO_CACHE,
    },
    ...Array.from(extensions.get('cacheDrivers') ?? [], ({ handle, definition }) => ({ [handle]: definition })),
  );
  const maker = own(makers, name);
  if (!maker) throw new SiteError(unknown('cache driver', name, Object.keys(makers)));
  return maker;
}

/** A build never reads a secret, so there a driver that needs one keeps nothing. */
export function openDriver(maker: Maker, settings: PoolSettings, building: boolean): CacheDriver {
  if (building && JSON.stringify(settings).includes('${secret:')) return NO_CACHE;
  return maker(revealSecrets(settings, process.env) as PoolSettings);
}
