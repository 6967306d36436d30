import type { Ban, Bans } from '../../api/security.ts';
import { InvalidValue } from '../../fields/invalid-value.ts';
import { indexRanges, parseRange } from '../../security/ip.ts';
import type { Connection } from '../database/connection.ts';
import { deleteBefore } from '../database/queries/delete-expired.ts';
import type { Sql } from '../database/tables.ts';

export interface BanStore extends Bans {
  /** Answers from a copy in memory, which is as new as the last `refresh` or the last change by this process. */
  covers(address: string): boolean;
  refresh(): Promise<void>;
  /** Deletes the bans that have expired. */
  sweep(): Promise<void>;
}

function spellingOf(address: string): string {
  const range = parseRange(String(address));
  if (range) return range.text;
  throw new InvalidValue(`"${address}" is not an address or a range, such as 203.0.113.7 or 2001:db8::/32`);
}

const indexOf = (bans: Ban[]): ((address: string) => number[]) =>
  indexRanges(bans.map(({ address, expiresAt }) => [address, expiresAt?.getTime() ?? Infinity]));

export function createBanStore(connect: () => Promise<Connection>): BanStore {
  const database = async (): Promise<Sql> => (await connect()).db;
  let copy = { stamp: '', expiriesOf: indexOf([]) };

  async function all(): Promise<Ban[]> {
    const rows = await (await database())
      .selectFrom('precast_bans')
      .selectAll()
      .where((eb) => eb('expires_at', 'is', null).or('expires_at', '>', Date.now()))
      .orderBy('created_at', 'desc')
      .execute();
    return rows.map((row) => ({
      address: row.address,
      reason: row.reason ?? undefined,
      createdAt: new Date(Number(row.created_at)),
      expiresAt: row.expires_at === null ? undefined : new Date(Number(row.expires_at)),
    }));
  }

  async function refresh(): Promise<void> {
    const stamp = (await connect()).stampOf('bans');
    if (stamp !== copy.stamp) copy = { stamp, expiriesOf: indexOf(await all()) };
  }

  async function change<T>(work: () => Promise<T>): Promise<T> {
    const connection = await connect();
    return connection.db.transaction().execute(async () => {
      await connection.touch('bans');
      connection.afterCommit(refresh);
      return work();
    });
  }

  const covers = (address: string): boolean => copy.expiriesOf(address).some((expiry) => expiry > Date.now());

  return {
    all,
    covers,
    refresh,
    async has(address) {
      // The copy never holds what may yet be rolled back.
      if ((await connect()).inTransaction()) return indexOf(await all())(String(address)).length > 0;
      await refresh();
      return covers(String(address));
    },
    async add(written, { lifetime, reason } = {}) {
      const address = spellingOf(written);
      const expiry = lifetime === undefined ? null : new Date(Date.now() + lifetime * 1000).getTime();
      if (expiry !== null && !(expiry > 0 && Number(lifetime) > 0)) {
        throw new InvalidValue('the lifetime of a ban must be a number of seconds above 0');
      }
      const details = { reason: reason?.replaceAll('\0', '') ?? null, created_at: Date.now(), expires_at: expiry };
      await change(async () =>
        (await database())
          .insertInto('precast_bans')
          .values({ address, ...details })
          .onConflict((conflict) => conflict.column('address').doUpdateSet(details))
          .execute(),
      );
    },
    async remove(written) {
      const address = spellingOf(written);
      const { numDeletedRows } = await change(async () =>
        (await database()).deleteFrom('precast_bans').where('address', '=', address).executeTakeFirstOrThrow(),
      );
      return numDeletedRows > 0;
    },
    async sweep() {
      await deleteBefore(await database(), 'precast_bans', Date.now());
    },
  };
}
