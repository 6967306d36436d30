import type { Connection } from '../database/connection.ts';
import { createOutbox, type OutboxStore } from '../mail/outbox.ts';
import { type BanStore, createBanStore } from './bans.ts';
import { createRateStore, type RateStore } from './rates.ts';
import { readSecretKey } from './secret-key.ts';

/** The part of the storage that is behind `ctx.security` and `ctx.mail`. */
export interface GuardStores {
  readonly bans: BanStore;
  readonly rates: RateStore;
  readonly outbox: OutboxStore;
  secretKey(): string;
}

export function createGuardStores(connect: () => Promise<Connection>, folder: string): GuardStores {
  let key: string | undefined;
  return {
    bans: createBanStore(connect),
    rates: createRateStore(connect),
    outbox: createOutbox(connect),
    secretKey: () => (key ??= readSecretKey(folder)),
  };
}
