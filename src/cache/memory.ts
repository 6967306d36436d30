import { createRequire } from 'node:module';
import { types } from 'node:util';
import type NodeCache from 'node-cache';
import type { CacheDriver } from '../api/services.ts';

interface Kept {
  value: unknown;
  expires: number;
}

/** Keeps values by reference, and drops the least recently used once there are too many or they are too large. */
export function memoryCache(settings: { maxKeys?: number; maxBytes?: number }): CacheDriver {
  const { maxKeys = 10_000, maxBytes = 64 * 1024 * 1024 } = settings;
  // node-cache evicts nothing, so the order of use is kept here, oldest first.
  const sizes = new Map<string, number>();
  let bytes = 0;
  let store: NodeCache | undefined;

  const remove = (key: string): void => {
    bytes -= sizes.get(key) ?? 0;
    sizes.delete(key);
    store?.del(slot(key));
  };

  return {
    get(key) {
      const kept = store?.get<Kept>(slot(key));
      if (!kept) return undefined;
      if (kept.expires <= Date.now()) return remove(key);
      const size = sizes.get(key) ?? 0;
      sizes.delete(key);
      sizes.set(key, size);
      return kept.value;
    },
    set(key, value, expires) {
      remove(key);
      const size = 2 * key.length + estimateBytes(value, maxBytes);
      if (size > maxBytes || expires <= Date.now()) return;
      store ??= openStore();
      store.set<Kept>(slot(key), { value, expires });
      sizes.set(key, size);
      bytes += size;
      for (const oldest of sizes.keys()) {
        if (sizes.size <= maxKeys && bytes <= maxBytes) break;
        remove(oldest);
      }
    },
    delete: remove,
    clear(prefix) {
      for (const key of sizes.keys()) if (key.startsWith(prefix)) remove(key);
    },
  };
}

function openStore(): NodeCache {
  const Store: typeof NodeCache = createRequire(import.meta.url)('node-cache');
  return new Store({ useClones: false, checkperiod: 0 });
}

/** node-cache keeps its keys in a plain object, where `constructor` and `__proto__` are taken. */
function slot(key: string): string {
  return `:${key}`;
}

/** Getters and proxies are left unopened: opening one could count as a read of a page or of the visit. */
function estimateBytes(root: unknown, limit: number): number {
  const seen = new Set<object>();
  const waiting = [root];
  let bytes = 0;
  while (waiting.length > 0 && bytes <= limit) {
    const value = waiting.pop();
    bytes += typeof value === 'string' ? 16 + 2 * value.length : 16;
    if (typeof value !== 'object' || value === null || seen.has(value) || types.isProxy(value)) continue;
    seen.add(value);
    if (ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value)) bytes += value.byteLength;
    else if (Array.isArray(value) || value instanceof Map || value instanceof Set) {
      for (const item of value) waiting.push(item);
    } else {
      for (const key of Object.keys(value)) waiting.push(key, Object.getOwnPropertyDescriptor(value, key)?.value);
    }
  }
  return bytes;
}
