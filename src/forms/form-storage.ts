import type { EntryQuery } from '../api/entries.ts';
import type { StorageHealth } from '../storage/health.ts';
import type { ReceiptStore } from '../storage/receipts/receipts.ts';
import type { Access, Storage } from '../storage/storage.ts';

/** What a post needs of the storage, beyond what `ctx` gives to every plugin. */
export interface FormStorage {
  /** Its writes do not run `beforeCreate` or `beforeUpdate`, which a form has run before its checks. */
  entries(handle: string): EntryQuery;
  receipts(): ReceiptStore;
  health(): StorageHealth;
}

/** `open` records a read of stored data, and gives the storage. */
export function formStorageOf(open: (name: string) => Storage, access: Access): FormStorage {
  const hook: Access['hook'] = async (entity, name, change) => {
    if (name !== 'beforeCreate' && name !== 'beforeUpdate') await access.hook?.(entity, name, change);
  };
  return {
    entries: (handle) => open(`entries:${handle}`).entries(handle, { ...access, hook }),
    receipts: () => open('receipts').receipts,
    health: () => open('health').health,
  };
}
