import type { StoragePlace } from '../files/stores/byte-store.ts';
import type { Transactions } from './transactions.ts';
import type { DatabasePlace } from './url.ts';

/** Open storage. */
export interface Connection extends Transactions, StoragePlace {
  kind: DatabasePlace['kind'];
  /** Recent counts of entries, by query and by the stamps of what it read. */
  totals: Map<string, number>;
  /** Called before so many entries are fitted to new fields that it will take a while. */
  onLongFitting?(): void;
  /** The stamp that the last committed change left on this data. */
  stampOf(name: string): string;
  /** Inside a transaction: gives the data a new stamp. It is random, so a restored database repeats none. */
  touch(name: string): Promise<void>;
}
