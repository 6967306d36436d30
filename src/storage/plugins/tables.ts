import type { Kysely } from 'kysely';

export interface PluginTables {
  /** The version that each plugin's data has reached. `source` is its name under `plugins` in the configuration. */
  precast_plugins: { handle: string; version: string; source: string };
  /** `value` is JSON: all that is stored under one namespace. */
  precast_settings: { namespace: string; value: string };
}

export async function createPluginTables({ schema }: Pick<Kysely<PluginTables>, 'schema'>): Promise<void> {
  await schema
    .createTable('precast_plugins')
    .addColumn('handle', 'text', (column) => column.primaryKey())
    .addColumn('version', 'text', (column) => column.notNull())
    .addColumn('source', 'text', (column) => column.notNull())
    .execute();
  await schema
    .createTable('precast_settings')
    .addColumn('namespace', 'text', (column) => column.primaryKey())
    .addColumn('value', 'text', (column) => column.notNull())
    .execute();
}
