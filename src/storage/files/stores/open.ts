import type { ByteStore, StoragePlace } from './byte-store.ts';
import { diskStore } from './disk.ts';
import { s3Store } from './s3.ts';

export function byteStoreOf({ folder, s3 }: StoragePlace): ByteStore {
  return s3 ? s3Store(s3) : diskStore(folder);
}
