import { type Expression, type Kysely, sql } from 'kysely';
import { ACCENTS, PLAIN } from '../../../formats/keywords.ts';
import { isPostgres } from '../engine.ts';

/** The name under which SQLite is given `foldText` itself. */
export const SQLITE_FOLD = 'precast_fold';

/** What `foldText` gives for an expression's value. PostgreSQL takes the same steps with its own functions. */
export function foldedSql<Tables>(db: Kysely<Tables>, value: Expression<unknown>): Expression<string> {
  const text = sql<string>`cast(${value} as text)`;
  if (!isPostgres(db)) return db.fn<string>(SQLITE_FOLD, [text]);
  const lower = db.fn<string>('lower', [sql`normalize(${text}, NFKD)`]);
  const plain = Object.entries(PLAIN).reduce(
    (folded, [letter, spelling]) => sql<string>`replace(${folded}, ${letter}, ${spelling})`,
    sql<string>`regexp_replace(${lower}, ${ACCENTS.source}, '', 'g')`,
  );
  return sql<string>`normalize(${plain}, NFC)`;
}
