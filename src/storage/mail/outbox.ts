import type { Selectable } from 'kysely';
import type { Outbox, OutboxMail } from '../../api/mail.ts';
import type { Mailbox } from '../../security/mail-address.ts';
import type { Connection } from '../database/connection.ts';
import { deleteBefore } from '../database/queries/delete-expired.ts';
import { countingNumber, type Sql } from '../database/tables.ts';
import type { GuardTables } from '../guards/tables.ts';

/** Milliseconds for which a sender holds a mail, unless it renews its claim. */
export const LEASE = 30_000;
const KEEP_SENT = 7 * 86_400_000;

/** A mail, rendered and checked. */
export interface OutgoingMail {
  /** The same on every attempt, so that a mailbox can tell a mail that came twice. */
  messageId: string;
  to: Mailbox[];
  replyTo?: Mailbox;
  /** The sender's name is the site's title in this language. */
  lang?: string;
  subject: string;
  text?: string;
  html?: string;
}

/** A mail that this process alone may send. */
export interface Claim {
  id: number;
  letter: OutgoingMail;
  attempts: number;
  createdAt: Date;
  renew(): Promise<void>;
  sent(): Promise<void>;
  /** Tries again at `dueAt`, or never. `to` are those who are still owed the mail. */
  failed(error: string, dueAt: number | undefined, to: Mailbox[]): Promise<void>;
}

export interface OutboxStore {
  /** What plugins see of it. */
  readonly view: Outbox;
  add(letter: OutgoingMail): Promise<void>;
  /** Takes the mail that has been due for longest, if any is. */
  claim(): Promise<Claim | undefined>;
  /** Makes all waiting mail due now. */
  retryNow(): Promise<void>;
  /** Deletes the records of mail that was sent long ago. */
  sweep(): Promise<void>;
}

type Row = Selectable<GuardTables['precast_mail']>;

function mailOf(row: Row): OutboxMail {
  const { to, subject }: OutgoingMail = JSON.parse(row.letter);
  return {
    id: row.id,
    to: to.map(({ address }) => address),
    subject,
    status: row.status,
    attempts: row.attempts,
    error: row.error ?? undefined,
    createdAt: new Date(Number(row.created_at)),
    nextAttemptAt: row.status === 'waiting' ? new Date(Number(row.due_at)) : undefined,
  };
}

export function createOutbox(connect: () => Promise<Connection>): OutboxStore {
  const database = async (): Promise<Sql> => (await connect()).db;

  /** Each claim counts an attempt, so this changes nothing once another process has claimed the mail. */
  async function update({ id, attempts, status }: Row, changes: Partial<Omit<Row, 'id'>>): Promise<boolean> {
    const { numUpdatedRows } = await (await database())
      .updateTable('precast_mail')
      .set(changes)
      .where((eb) => eb.and({ id, attempts, status }))
      .executeTakeFirstOrThrow();
    return numUpdatedRows > 0;
  }

  function claimOf(row: Row): Claim {
    const letter: OutgoingMail = JSON.parse(row.letter);
    const set = async (changes: Partial<Row>): Promise<void> => void (await update(row, changes));
    // A body can hold a secret link, and is of no more use once it is sent.
    const record = JSON.stringify({ ...letter, text: undefined, html: undefined });
    return {
      id: row.id,
      letter,
      attempts: row.attempts,
      createdAt: new Date(Number(row.created_at)),
      renew: () => set({ due_at: Date.now() + LEASE }),
      sent: () => set({ status: 'sent', due_at: null, error: null, letter: record }),
      failed: (error, dueAt, to) =>
        set({
          status: dueAt === undefined ? 'failed' : 'waiting',
          due_at: dueAt ?? null,
          error,
          letter: JSON.stringify({ ...letter, to }),
        }),
    };
  }

  const view: Outbox = {
    async all({ status, limit = 100, offset = 0 } = {}) {
      const all = (await database()).selectFrom('precast_mail').selectAll().orderBy('id', 'desc');
      const rows = await (status ? all.where('status', '=', status) : all).limit(limit).offset(offset).execute();
      return rows.map(mailOf);
    },
    async count(status) {
      const all = (await database()).selectFrom('precast_mail').select((eb) => eb.fn.countAll().as('count'));
      return Number((await (status ? all.where('status', '=', status) : all).executeTakeFirstOrThrow()).count);
    },
    async retry(id) {
      const { numUpdatedRows } = await (await database())
        .updateTable('precast_mail')
        .set({ status: 'waiting', due_at: Date.now() })
        .where('id', '=', countingNumber(id) ?? 0)
        .where('status', 'in', ['waiting', 'failed'])
        .executeTakeFirstOrThrow();
      return numUpdatedRows > 0;
    },
    async delete(id) {
      const { numDeletedRows } = await (await database())
        .deleteFrom('precast_mail')
        .where('id', '=', countingNumber(id) ?? 0)
        .executeTakeFirstOrThrow();
      return numDeletedRows > 0;
    },
  };

  return {
    view,
    async add(letter) {
      const now = Date.now();
      await (await database())
        .insertInto('precast_mail')
        .values({ letter: JSON.stringify(letter), status: 'waiting', attempts: 0, created_at: now, due_at: now })
        .execute();
    },
    async claim() {
      const due = (await database()).selectFrom('precast_mail').selectAll().orderBy('due_at').orderBy('id').limit(1);
      for (;;) {
        const row = await due.where('due_at', '<=', Date.now()).executeTakeFirst();
        if (!row) return undefined;
        const taken = { status: 'sending', attempts: row.attempts + 1, due_at: Date.now() + LEASE } as const;
        if (await update(row, taken)) return claimOf({ ...row, ...taken });
      }
    },
    async retryNow() {
      const waiting = (await database()).updateTable('precast_mail').where('status', '=', 'waiting');
      await waiting.where('due_at', '>', Date.now()).set({ due_at: Date.now() }).execute();
    },
    async sweep() {
      await deleteBefore(await database(), 'precast_mail', Date.now() - KEEP_SENT);
    },
  };
}
