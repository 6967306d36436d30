import type { Generated, Kysely } from 'kysely';

/** The tables as the last migration leaves them. Times are milliseconds since 1970. */
export interface Tables {
  precast_migrations: { version: number };
  precast_stamps: { name: string; stamp: string };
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
  precast_files: { id: Generated<number>; version: number };
  precast_file_versions: {
    file_id: number;
    version: number;
    name: string;
    type: string;
    size: number;
    location: string;
    created_at: number;
  };
}

export type Sql = Kysely<Tables>;

/** The largest id that an `integer` column holds in every database. */
const LAST_ID = 2 ** 31 - 1;

/** A row's id or a page number, from code or from a URL. */
export function countingNumber(input: unknown): number | undefined {
  const number = typeof input === 'string' && /^[1-9]\d*$/.test(input) ? Number(input) : input;
  return typeof number === 'number' && Number.isInteger(number) && number > 0 && number <= LAST_ID ? number : undefined;
}
