import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

export interface UserTables {
  /** What an account has beside its entry: an address that the database keeps unique, and a hash that no query finds. */
  precast_users: { id: number; email: string; password: string | null };
  /** `permissions` is JSON: a list of handles. */
  precast_groups: { handle: string; name: string; permissions: string };
  precast_tickets: { hash: string; purpose: string; user_id: number; expires_at: number };
}

const required = (column: ColumnDefinitionBuilder) => column.notNull();

export async function createUserTables({ schema }: Pick<Kysely<UserTables>, 'schema'>): Promise<void> {
  await schema
    .createTable('precast_users')
    .addColumn('id', 'integer', (column) => column.primaryKey().references('precast_entries.id').onDelete('cascade'))
    .addColumn('email', 'text', (column) => column.notNull().unique())
    .addColumn('password', 'text')
    .execute();
  await schema
    .createTable('precast_groups')
    .addColumn('handle', 'text', (column) => column.primaryKey())
    .addColumn('name', 'text', required)
    .addColumn('permissions', 'text', required)
    .execute();
  await schema
    .createTable('precast_tickets')
    .addColumn('hash', 'text', (column) => column.primaryKey())
    .addColumn('purpose', 'text', required)
    .addColumn('user_id', 'integer', (column) => column.notNull().references('precast_users.id').onDelete('cascade'))
    .addColumn('expires_at', 'bigint', required)
    .execute();
  await schema.createIndex('precast_tickets_by_user').on('precast_tickets').column('user_id').execute();
  await schema.createIndex('precast_tickets_by_expiry').on('precast_tickets').column('expires_at').execute();
}
