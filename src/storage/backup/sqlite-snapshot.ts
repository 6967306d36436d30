import { DatabaseSync, type DatabaseSyncInstance } from '@photostructure/sqlite';
import { quote } from '../database/queries/insert-rows.ts';
import { type Description, isCore, type Snapshot, type Table } from './format.ts';

export function select<Row>(database: DatabaseSyncInstance, query: string, ...values: string[]): Row[] {
  return database.prepare(query).all(...values) as Row[];
}

function describeTable(database: DatabaseSyncInstance, name: string, statement: string): Table {
  const names = (query: string): string[] => select<{ name: string }>(database, query, name).map((row) => row.name);
  const [key = ''] = names('select name from pragma_table_info(?) where pk = 1');
  const [counter] = select<{ seq: number }>(database, 'select seq from sqlite_sequence where name = ?', name);
  // A full-text table is joined to others by its rowid.
  const implied = /^create virtual table.*\busing\s+fts/is.test(statement) ? ['rowid'] : [];
  return {
    name,
    columns: [...implied, ...names('select name from pragma_table_info(?)')],
    parents: names('select distinct "table" as name from pragma_foreign_key_list(?)'),
    counters: counter ? { [key]: counter.seq } : {},
  };
}

function describe(database: DatabaseSyncInstance): Description {
  const objects = select<{ type: string; name: string; tbl_name: string; sql: string }>(
    database,
    `select type, name, tbl_name, sql from sqlite_schema
     where sql is not null and name not glob 'sqlite_*'
       and tbl_name not in (select name from pragma_table_list where type = 'shadow')
     order by rowid`,
  );
  const ofPlugins = objects.filter((object) => !isCore(object.tbl_name));
  return {
    kind: 'sqlite',
    tables: objects.filter(({ type }) => type === 'table').map(({ name, sql }) => describeTable(database, name, sql)),
    create: ofPlugins.filter(({ type }) => type === 'table').map(({ sql }) => sql),
    finish: ofPlugins.filter(({ type }) => type !== 'table').map(({ sql }) => sql),
  };
}

/** On a connection of its own, since a reader in WAL mode keeps its view and holds up no writer. */
export async function withSqliteSnapshot<T>(path: string, work: (snapshot: Snapshot) => Promise<T>): Promise<T> {
  const database = new DatabaseSync(path, { readOnly: true, timeout: 15_000 });
  try {
    database.exec('begin');
    return await work({
      description: describe(database),
      *rows({ name, columns }) {
        const statement = database.prepare(`select ${columns.map(quote).join(', ')} from ${quote(name)}`);
        statement.setReadBigInts(true);
        statement.setReturnArrays(true);
        yield* statement.iterate() as Iterable<unknown[]>;
      },
    });
  } finally {
    database.close();
  }
}
