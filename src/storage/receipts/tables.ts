import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

export interface ReceiptTables {
  /** The posts of the last few seconds. */
  precast_receipts: {
    /** A hash of the post and of the browser that sent it. */
    key: string;
    /** A hash of the post alone. */
    content: string;
    /** Random, and given to the browser with the answer. */
    ticket: string;
    /** Null while the post is being stored. */
    entry_id: number | null;
    expires_at: number;
  };
}

const required = (column: ColumnDefinitionBuilder) => column.notNull();

export async function createReceiptTables({ schema }: Pick<Kysely<ReceiptTables>, 'schema'>): Promise<void> {
  await schema
    .createTable('precast_receipts')
    .addColumn('key', 'text', (column) => column.primaryKey())
    .addColumn('content', 'text', required)
    .addColumn('ticket', 'text', required)
    .addColumn('entry_id', 'integer')
    .addColumn('expires_at', 'bigint', required)
    .execute();
  for (const column of ['ticket', 'expires_at']) {
    await schema.createIndex(`precast_receipts_by_${column}`).on('precast_receipts').column(column).execute();
  }
}
