import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

/** What several servers keep in the database, where one server keeps it in files. */
export interface SharedTables {
  /** `id` is a hash of the key, which can be too long for an index. */
  precast_cache: { id: string; key: Uint8Array; value: Uint8Array; expires_at: number };
  /** One row at most. */
  precast_secret: { key: string };
}

const required = (column: ColumnDefinitionBuilder) => column.notNull();

export async function createSharedTables({ schema }: Pick<Kysely<SharedTables>, 'schema'>): Promise<void> {
  await schema
    .createTable('precast_cache')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('key', 'blob', required)
    .addColumn('value', 'blob', required)
    .addColumn('expires_at', 'bigint', required)
    .execute();
  await schema
    .createTable('precast_secret')
    .addColumn('key', 'text', (column) => column.primaryKey())
    .execute();
}
