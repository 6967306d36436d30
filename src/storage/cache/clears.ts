import { randomUUID } from 'node:crypto';
import { valueAt } from '../../config/tree.ts';
import type { SettingStore } from '../plugins/settings.ts';

/** No plugin can have this handle. */
export const OWN_NAMESPACE = 'precast';
const TOKEN = [OWN_NAMESPACE, 'cacheCleared'];

/** How a process tells every server of the site to empty the caches that only that server can reach. */
export interface CacheClears {
  announce(): Promise<void>;
  /** Whether the refreshed settings show one that was announced since the last call. */
  isDue(): boolean;
}

export function createCacheClears(settings: SettingStore): CacheClears {
  let seen: unknown;
  return {
    announce: () => settings.save(TOKEN, randomUUID()),
    isDue() {
      const token = valueAt(settings.copy().tree, TOKEN) ?? 'never';
      const isNew = seen !== undefined && seen !== token;
      seen = token;
      return isNew;
    },
  };
}
