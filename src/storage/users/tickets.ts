import type { Account, Tickets } from '../../api/users.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import { deleteSomeBefore } from '../database/queries/delete-expired.ts';
import type { Tables } from '../database/tables.ts';
import { accountOf, type UserScope } from './scope.ts';
import { hashOf, newSecret } from './secrets.ts';

/** Anything else costs no query. */
const isSecret = (secret: unknown): secret is string => typeof secret === 'string' && /^[\w-]{43}$/.test(secret);

/** Tickets end with the clock, so even a look at one counts as a write, whose result is never reused. */
export function createTickets(scope: UserScope, purpose: string): Tickets {
  async function holderOf(row: Tables['precast_tickets'] | undefined): Promise<Account | undefined> {
    if (!row || Number(row.expires_at) <= Date.now()) return undefined;
    return accountOf(scope, await scope.entries.get(row.user_id));
  }

  return {
    async issue(id, lifetime) {
      if (!(lifetime > 0 && Number.isFinite(lifetime))) {
        throw new SiteError(`a ticket for "${purpose}" needs a lifetime in seconds, not ${JSON.stringify(lifetime)}.`);
      }
      const { db } = await scope.writing();
      const secret = newSecret();
      const row = { hash: hashOf(secret), purpose, user_id: id, expires_at: Math.ceil(Date.now() + lifetime * 1000) };
      await db.transaction().execute(async () => {
        await deleteSomeBefore(db, 'precast_tickets', Date.now());
        await db.insertInto('precast_tickets').values(row).execute();
      });
      return secret;
    },
    async holder(secret) {
      if (!isSecret(secret)) return undefined;
      const { db } = await scope.writing();
      const found = db.selectFrom('precast_tickets').where((eb) => eb.and({ hash: hashOf(secret), purpose }));
      return holderOf(await found.selectAll().executeTakeFirst());
    },
    async redeem(secret) {
      if (!isSecret(secret)) return undefined;
      const { db } = await scope.writing();
      const ending = db.deleteFrom('precast_tickets').where((eb) => eb.and({ hash: hashOf(secret), purpose }));
      return holderOf(await db.transaction().execute(() => ending.returningAll().executeTakeFirst()));
    },
    async revoke(id) {
      const { db } = await scope.writing();
      await db.deleteFrom('precast_tickets').where('user_id', '=', id).where('purpose', '=', purpose).execute();
    },
  };
}
