import type { ColumnDefinitionBuilder, Kysely } from 'kysely';
import type { Token } from '../../api/tokens.ts';

export interface TokenTables {
  precast_tokens: {
    id: string;
    hash: string;
    kind: Token['kind'];
    name: string;
    /** With spaces between them. */
    scopes: string;
    user_id: number | null;
    client_id: string | null;
    created_at: number;
    expires_at: number | null;
  };
}

const required = (column: ColumnDefinitionBuilder) => column.notNull();

export async function createTokenTables({ schema }: Pick<Kysely<TokenTables>, 'schema'>): Promise<void> {
  await schema
    .createTable('precast_tokens')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('hash', 'text', (column) => column.notNull().unique())
    .addColumn('kind', 'text', required)
    .addColumn('name', 'text', required)
    .addColumn('scopes', 'text', required)
    .addColumn('user_id', 'integer', (column) => column.references('precast_users.id').onDelete('cascade'))
    .addColumn('client_id', 'text')
    .addColumn('created_at', 'bigint', required)
    .addColumn('expires_at', 'bigint')
    .execute();
  await schema.createIndex('precast_tokens_by_user').on('precast_tokens').column('user_id').execute();
  await schema.createIndex('precast_tokens_by_expiry').on('precast_tokens').column('expires_at').execute();
}
