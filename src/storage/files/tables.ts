import type { ColumnDefinitionBuilder, Generated, Kysely } from 'kysely';

export interface FileTables {
  precast_files: {
    id: Generated<number>;
    version: number;
    public: number;
    /** 1 if it was imported for its own sake. Any other file goes with the last entry that holds it. */
    imported: number;
    /** How many fields of entries hold it. */
    holders: number;
    /** JSON: stored values by handle, also of keys that are no longer declared. */
    attributes: string;
    keywords: string;
  };
  precast_file_versions: {
    file_id: number;
    version: number;
    name: string;
    type: string;
    size: number;
    width: number | null;
    height: number | null;
    location: string;
    created_at: number;
  };
  /** The attributes as queries compare them, a row for each item of each column. */
  precast_file_terms: { file_id: number; field: string; position: number; number: number | null; text: string | null };
  /** Content that may be in the byte store, and that no version owns. `swept` is 1 once it is being removed. */
  precast_loose_files: { location: string; noted_at: number; swept: number };
}

const required = (column: ColumnDefinitionBuilder) => column.notNull();
const ofFile = (column: ColumnDefinitionBuilder) => column.notNull().references('precast_files.id').onDelete('cascade');

export async function createFileTables({ schema }: Pick<Kysely<FileTables>, 'schema'>): Promise<void> {
  await schema
    .createTable('precast_files')
    // An id is never used again, so a link to a deleted file cannot come to show another.
    .addColumn('id', 'integer', (column) => column.primaryKey().autoIncrement())
    .addColumn('version', 'integer', required)
    .addColumn('public', 'integer', required)
    .addColumn('imported', 'integer', required)
    .addColumn('holders', 'integer', required)
    .addColumn('attributes', 'text', required)
    .addColumn('keywords', 'text', required)
    .execute();
  await schema
    .createTable('precast_file_versions')
    .addColumn('file_id', 'integer', ofFile)
    .addColumn('version', 'integer', required)
    .addColumn('name', 'text', required)
    .addColumn('type', 'text', required)
    .addColumn('size', 'bigint', required)
    .addColumn('width', 'integer')
    .addColumn('height', 'integer')
    .addColumn('location', 'text', required)
    .addColumn('created_at', 'bigint', required)
    .addPrimaryKeyConstraint('precast_file_versions_by_file', ['file_id', 'version'])
    .execute();
  for (const column of ['name', 'type', 'size', 'created_at']) {
    await schema.createIndex(`precast_files_by_${column}`).on('precast_file_versions').column(column).execute();
  }
  await schema
    .createTable('precast_file_terms')
    .addColumn('file_id', 'integer', ofFile)
    .addColumn('field', 'text', required)
    .addColumn('position', 'integer', required)
    .addColumn('number', 'double precision')
    .addColumn('text', 'text')
    .addPrimaryKeyConstraint('precast_file_terms_by_file', ['field', 'file_id', 'position'])
    .execute();
  await schema.createIndex('precast_file_terms_by_id').on('precast_file_terms').column('file_id').execute();
  await schema
    .createTable('precast_loose_files')
    .addColumn('location', 'text', (column) => column.primaryKey())
    .addColumn('noted_at', 'bigint', required)
    .addColumn('swept', 'integer', required)
    .execute();
}
