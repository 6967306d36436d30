import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Connection } from '../database/connection.ts';
import { deleteSomeBefore } from '../database/queries/delete-expired.ts';
import type { Sql } from '../database/tables.ts';

/** Seconds for which the same post from the same browser counts as a repeat. */
export const REPEAT_SECONDS = 10;
/** Milliseconds for which a repeat waits for the first post. Then both go on, since its server may have died. */
const PATIENCE = 5000;
const LOOK_EVERY = 20;

/** What tells one post from another. */
export interface Fingerprint {
  /** A hash of the post and of the browser that sent it. */
  key: string;
  /** A hash of the post alone. */
  content: string;
  /** What the browser was given for an earlier post. */
  ticket: string | undefined;
}

export interface Receipt {
  entryId: number;
  ticket: string;
}

/** Stores a post. It calls `sign` with the entry's id, inside the entry's transaction. */
export type StorePost = (sign: (entryId: number) => Promise<void>) => Promise<unknown>;

export interface ReceiptStore {
  /** Of all the servers' calls for one post, only one has `store` commit. Each gives the receipt of that one. */
  once(post: Fingerprint, store: StorePost): Promise<Receipt>;
  /** A browser has shown that it holds this ticket. The same post without the ticket is then another visitor's. */
  acknowledge(ticket: string): Promise<void>;
}

/** Rolls back the later of two posts that went on side by side. */
class Overtaken extends Error {}

function find(db: Sql, { key, content, ticket = '' }: Fingerprint) {
  return db
    .selectFrom('precast_receipts')
    .select(['entry_id', 'ticket'])
    .where((eb) => eb.or([eb('key', '=', key), eb.and({ ticket, content })]))
    .where('expires_at', '>', Date.now())
    .executeTakeFirst();
}

/** Makes repeats wait, so that a captcha is spent and a hook is run once. False if another post was quicker. */
function announce(
  { db, sharingCommit, beforeCommit }: Connection,
  { key, content }: Fingerprint,
  ticket: string,
): Promise<boolean> {
  return sharingCommit(async () => {
    beforeCommit('receipts', async () => void (await deleteSomeBefore(db, 'precast_receipts', Date.now())));
    const announced = { content, ticket, entry_id: null, expires_at: Date.now() + PATIENCE };
    const added = await db
      .insertInto('precast_receipts')
      .values({ key, ...announced })
      .onConflict((conflict) =>
        conflict.column('key').doUpdateSet(announced).where('precast_receipts.expires_at', '<=', Date.now()),
      )
      .returning('key')
      .executeTakeFirst();
    return added !== undefined;
  });
}

async function sign(db: Sql, { key, content }: Fingerprint, { entryId, ticket }: Receipt): Promise<void> {
  const stored = { ticket, entry_id: entryId, expires_at: Date.now() + REPEAT_SECONDS * 1000 };
  const signed = await db
    .insertInto('precast_receipts')
    .values({ key, content, ...stored })
    .onConflict((conflict) => conflict.column('key').doUpdateSet(stored).where('precast_receipts.entry_id', 'is', null))
    .returning('key')
    .executeTakeFirst();
  if (!signed) throw new Overtaken();
}

/** Undefined if the same post got there first. */
async function attempt(connection: Connection, post: Fingerprint, store: StorePost): Promise<Receipt | undefined> {
  const { db } = connection;
  const ticket = randomUUID();
  if (!(await announce(connection, post, ticket))) return undefined;
  let receipt: Receipt | undefined;
  try {
    await store((entryId) => {
      receipt = { entryId, ticket };
      return sign(db, post, receipt);
    });
    return receipt;
  } catch (error) {
    if (error instanceof Overtaken) return undefined;
    // If this fails too, the announcement runs out by itself.
    const withdrawal = db.deleteFrom('precast_receipts').where('ticket', '=', ticket).where('entry_id', 'is', null);
    await withdrawal.execute().catch(() => undefined);
    throw error;
  }
}

export function createReceiptStore(connect: () => Promise<Connection>): ReceiptStore {
  return {
    async once(post, store) {
      const connection = await connect();
      for (;;) {
        const earlier = await find(connection.db, post);
        if (earlier?.entry_id) return { entryId: earlier.entry_id, ticket: earlier.ticket };
        const receipt = earlier ? undefined : await attempt(connection, post, store);
        if (receipt) return receipt;
        await sleep(LOOK_EVERY);
      }
    },
    async acknowledge(ticket) {
      const { db, sharingCommit } = await connect();
      const found = await db
        .selectFrom('precast_receipts')
        .select('key')
        .where('ticket', '=', ticket)
        .executeTakeFirst();
      if (!found || found.key === ticket) return;
      await sharingCommit(() =>
        db.updateTable('precast_receipts').set({ key: ticket }).where('ticket', '=', ticket).execute(),
      );
    },
  };
}
