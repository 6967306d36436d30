import type { Kysely } from 'kysely';
import { type ColumnDefinitionBuilder, type Generated, sql } from 'kysely';

export interface EntryTables {
  /** What an entity's entries were last fitted to. */
  precast_entities: {
    handle: string;
    signature: string;
    /** JSON: the kind of value under each handle, also of fields that are no longer declared. */
    kinds: string;
  };
  precast_entries: {
    id: Generated<number>;
    entity: string;
    /** JSON: stored values by field handle, also of fields that are no longer declared. */
    data: string;
    slug: string | null;
    lang: string | null;
    revision: Generated<number>;
    spam: Generated<number>;
    created_at: number;
    updated_at: number;
  };
  /** The index of entries' values, which can be made again from `data`. */
  precast_terms: {
    entry_id: number;
    entity: string;
    spam: number;
    field: string;
    /** One of the key's columns. The main one is `''`. */
    part: string;
    position: number;
    number: number;
    sort_key: string;
    exact: string;
    folded: string;
    /** The field's text for keywords, in the first of its terms. */
    words: string;
  };
}

const required = (column: ColumnDefinitionBuilder) => column.notNull();

async function createTerms(db: Kysely<EntryTables>): Promise<void> {
  await db.schema
    .createTable('precast_terms')
    .addColumn('entry_id', 'integer', (column) => column.notNull().references('precast_entries.id').onDelete('cascade'))
    .addColumn('entity', 'text', required)
    .addColumn('spam', 'integer', required)
    .addColumn('field', 'text', required)
    .addColumn('part', 'text', required)
    .addColumn('position', 'integer', required)
    .addColumn('number', 'double precision', required)
    .addColumn('sort_key', 'text', required)
    .addColumn('exact', 'text', required)
    .addColumn('folded', 'text', required)
    .addColumn('words', 'text', required)
    .addPrimaryKeyConstraint('precast_terms_by_entry', ['entry_id', 'field', 'part', 'position'])
    .execute();
  await db.schema
    .createIndex('precast_terms_by_value')
    .on('precast_terms')
    .columns(['entity', 'spam', 'field', 'part', 'number', 'sort_key', 'entry_id', 'position'])
    .execute();
  await db.schema
    .createIndex('precast_terms_of_lists')
    .on('precast_terms')
    .columns(['entity', 'field', 'part'])
    .where(sql.ref('position'), '=', 1)
    .execute();
}

export async function createEntryTables(db: Kysely<EntryTables>): Promise<void> {
  await db.schema
    .createTable('precast_entities')
    .addColumn('handle', 'text', (column) => column.primaryKey())
    .addColumn('signature', 'text', required)
    .addColumn('kinds', 'text', required)
    .execute();
  await db.schema
    .createTable('precast_entries')
    // An id is never given out again, so a link to a deleted entry cannot come to show another.
    .addColumn('id', 'integer', (column) => column.primaryKey().autoIncrement())
    .addColumn('entity', 'text', required)
    .addColumn('data', 'text', required)
    .addColumn('slug', 'text')
    .addColumn('revision', 'integer', (column) => column.notNull().defaultTo(1))
    .addColumn('spam', 'integer', (column) => column.notNull().defaultTo(0))
    .addColumn('created_at', 'bigint', required)
    .addColumn('updated_at', 'bigint', required)
    .addUniqueConstraint('precast_entries_by_slug', ['entity', 'slug'])
    .execute();
  for (const column of ['id', 'created_at', 'updated_at']) {
    await db.schema
      .createIndex(`precast_entries_by_${column}`)
      .on('precast_entries')
      .columns(['entity', 'spam', column])
      .execute();
  }
  await createTerms(db);
}

export async function addEntryLanguage(db: Kysely<EntryTables>): Promise<void> {
  await db.schema.alterTable('precast_entries').addColumn('lang', 'text').execute();
}
