import type { ColumnDefinitionBuilder, Generated, Kysely } from 'kysely';
import type { OutboxMail } from '../../api/mail.ts';

export interface GuardTables {
  precast_bans: { address: string; reason: string | null; created_at: number; expires_at: number | null };
  precast_rates: { key: string; hits: number; resets_at: number };
  precast_mail: {
    id: Generated<number>;
    /** JSON: an `OutgoingMail`. */
    letter: string;
    status: OutboxMail['status'];
    attempts: number;
    error: string | null;
    created_at: number;
    /** When to try it. While it is being sent, when to take its sender for dead. Null once it is sent or failed. */
    due_at: number | null;
  };
}

const required = (column: ColumnDefinitionBuilder) => column.notNull();

export async function createGuardTables({ schema }: Pick<Kysely<GuardTables>, 'schema'>): Promise<void> {
  await schema
    .createTable('precast_bans')
    .addColumn('address', 'text', (column) => column.primaryKey())
    .addColumn('reason', 'text')
    .addColumn('created_at', 'bigint', required)
    .addColumn('expires_at', 'bigint')
    .execute();
  await schema
    .createTable('precast_rates')
    .addColumn('key', 'text', (column) => column.primaryKey())
    .addColumn('hits', 'integer', required)
    .addColumn('resets_at', 'bigint', required)
    .execute();
  await schema
    .createTable('precast_mail')
    .addColumn('id', 'integer', (column) => column.primaryKey().autoIncrement())
    .addColumn('letter', 'text', required)
    .addColumn('status', 'text', required)
    .addColumn('attempts', 'integer', required)
    .addColumn('error', 'text')
    .addColumn('created_at', 'bigint', required)
    .addColumn('due_at', 'bigint')
    .execute();
  await schema.createIndex('precast_mail_by_due').on('precast_mail').column('due_at').execute();
}
