import { sql } from 'kysely';
import type { Connection } from '../database/connection.ts';
import { OF_EXTENSION } from '../database/postgres/relations.ts';
import type { Load } from './format.ts';

// A backup from release 0.1 holds the tables and views of PostgreSQL's extensions as if they were a plugin's.

const NAME = String.raw`(?:"(?:[^"]|"")+"|[^\s"(]+)`;
const SUBJECT = RegExp(`^(?:create table|create view|alter table|create (?:unique )?index ${NAME} on) (${NAME})`, 'i');

/** The table or view that a statement defines, or adds to. */
export function subjectOf(statement: string): string {
  const name = SUBJECT.exec(statement)?.[1] ?? '';
  return name.startsWith('"') ? name.slice(1, -1).replaceAll('""', '"') : name;
}

/** Leaves out what an extension in this database has made already, and would not let be replaced. */
export async function withoutExtensions({ db, kind }: Connection, load: Load): Promise<Load> {
  if (kind !== 'postgres') return load;
  const { rows } = await sql<{ relname: string }>`select relname from pg_class where ${OF_EXTENSION}`.execute(db);
  const taken = new Set(rows.map(({ relname }) => relname));
  const isWanted = (statement: string): boolean => !taken.has(subjectOf(statement));
  return {
    create: load.create.filter(isWanted),
    finish: load.finish.filter(isWanted),
    tables: load.tables.filter(({ name }) => !taken.has(name)),
  };
}
