import { type RawBuilder, sql } from 'kysely';

// Conditions on a row of `pg_class`.

/** Unquoted, the name of a schema would be read in lower case. */
const IN_SCHEMA = sql`relnamespace = quote_ident(current_schema())::regnamespace`;
const HAS_EXTENSION = sql`exists (
  select from pg_depend where classid = 'pg_class'::regclass and objid = pg_class.oid and deptype = 'e')`;

/** A table or view that Precast or a plugin made. */
export const OF_SITE: RawBuilder<unknown> = sql`(${IN_SCHEMA} and not ${HAS_EXTENSION})`;

/** One that an extension keeps in the site's schema, as `pg_stat_statements` and PostGIS do. */
export const OF_EXTENSION: RawBuilder<unknown> = sql`(${IN_SCHEMA} and ${HAS_EXTENSION})`;
