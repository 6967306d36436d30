import type { ColumnDefinitionBuilder, Generated } from 'kysely';
import type { Sql } from './tables.ts';

export interface EntryTables {
  precast_entries: {
    id: Generated<number>;
    entity: string;
    /** JSON: stored values by field handle, also of fields that are no longer declared. */
    data: string;
    revision: Generated<number>;
    spam: Generated<number>;
    created_at: number;
    updated_at: number;
  };
  precast_terms: {
    entry_id: number;
    entity: string;
    field: string;
    position: number;
    number: number;
    sort_key: string;
    exact: string;
    folded: string;
  };
}

const required = (column: ColumnDefinitionBuilder) => column.notNull();

export async function createEntryTables(db: Sql): Promise<void> {
  await db.schema
    .createTable('precast_entries')
    .addColumn('id', 'integer', (column) => column.primaryKey().autoIncrement())
    .addColumn('entity', 'text', required)
    .addColumn('data', 'text', required)
    .addColumn('revision', 'integer', (column) => column.notNull().defaultTo(1))
    .addColumn('spam', 'integer', (column) => column.notNull().defaultTo(0))
    .addColumn('created_at', 'bigint', required)
    .addColumn('updated_at', 'bigint', required)
    .execute();
  for (const column of ['id', 'created_at', 'updated_at']) {
    await db.schema
      .createIndex(`precast_entries_by_${column}`)
      .on('precast_entries')
      .columns(['entity', column])
      .execute();
  }
  await db.schema
    .createTable('precast_terms')
    .addColumn('entry_id', 'integer', (column) => column.notNull().references('precast_entries.id').onDelete('cascade'))
    .addColumn('entity', 'text', required)
    .addColumn('field', 'text', required)
    .addColumn('position', 'integer', required)
    .addColumn('number', 'double precision', required)
    .addColumn('sort_key', 'text', required)
    .addColumn('exact', 'text', required)
    .addColumn('folded', 'text', required)
    .addPrimaryKeyConstraint('precast_terms_by_entry', ['entry_id', 'field', 'position'])
    .execute();
  await db.schema
    .createIndex('precast_terms_by_value')
    .on('precast_terms')
    .columns(['entity', 'field', 'number', 'sort_key', 'entry_id'])
    .execute();
}
