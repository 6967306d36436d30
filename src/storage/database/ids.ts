import { type Kysely, sql } from 'kysely';
import { isPostgres } from './engine.ts';
import { OF_SITE } from './postgres/relations.ts';

/** After rows were inserted with their own ids: has every table number new rows above them, as SQLite does by itself. */
export async function continueIds<Tables>(db: Kysely<Tables>): Promise<void> {
  if (!isPostgres(db)) return;
  const { rows } = await sql<{ table_name: string; column_name: string; sequence: string | null }>`
    select table_name, column_name,
      pg_get_serial_sequence(format('%I.%I', table_schema, table_name), column_name) as sequence
    from information_schema.columns
    where table_schema = current_schema() and table_name in (select relname from pg_class where ${OF_SITE})
      and (is_identity = 'YES' or column_default like 'nextval(%')`.execute(db);
  for (const { table_name, column_name, sequence } of rows) {
    const highest = sql`max(${sql.id(column_name)})`;
    // A sequence never goes back, or the id of a deleted row would be given out again.
    await sql`
      select setval(${sequence}, ${highest}) from ${sql.id(table_name)}
      having ${highest} > coalesce(pg_sequence_last_value(${sequence}), 0)`.execute(db);
  }
}
