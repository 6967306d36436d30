import type { Kysely } from 'kysely';

/**
 * The site's database, for a plugin's own tables. Those that start with `precast_` are not for plugins to change.
 * Inside `ctx.db.transaction().execute()`, `ctx.db` and `ctx.entries()` are part of that transaction.
 */
// biome-ignore lint/suspicious/noExplicitAny: plugins bring their own tables
export type Database = Kysely<any>;
