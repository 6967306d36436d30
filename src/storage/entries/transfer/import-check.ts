import { InvalidValue } from '../../../fields/invalid-value.ts';
import { own } from '../../../formats/json.ts';
import { countingNumber } from '../../database/tables.ts';
import { findFiles, prepareFile } from '../files.ts';
import { dataOf, type EntryRow, findRows } from '../rows.ts';
import { checkRow, type Incoming, type Reading, type Values } from './import-rows.ts';
import type { Table, TableRow } from './import-table.ts';

/** What has to be known of all the rows before any is stored. */
export interface Totals {
  /** Those that rows from an export have. */
  ids: Set<number>;
  /** Those of them that new entries would like to keep. */
  wanted: number[];
  /** A file's id for each entry that comes to hold it. */
  files: number[];
  last?: TableRow;
}

const BATCH = 250;

async function* batchesOf(table: Table): AsyncGenerator<TableRow[]> {
  let batch: TableRow[] = [];
  for await (const row of table.rows()) {
    if (batch.push(row) < BATCH) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

/** Puts the ids of stored files in the place of their locations, and gives those that the entry does not hold yet. */
async function findHeldFiles({ scope, refuse }: Reading, item: Incoming, old: EntryRow | undefined): Promise<number[]> {
  const { connection, model, entity } = scope;
  const { stored } = item;
  const ids: number[] = [];
  for (const key of entity.keys.filter((key) => model.typeOf(key).uploads && own(stored, key.handle))) {
    const location = String(stored[key.handle]);
    const versions = connection.db.selectFrom('precast_file_versions').select('file_id');
    const id = (await versions.where('location', '=', location).executeTakeFirst())?.file_id ?? 0;
    delete stored[key.handle];
    if (old && own(dataOf(entity, old), key.handle) === id) continue;
    try {
      const file = (await findFiles(scope, [id])).get(id);
      if (!file) throw new InvalidValue('is not a file in this storage. Empty it, or copy storage/ to move files too.');
      await prepareFile(scope, key, file);
      stored[key.handle] = id;
      ids.push(id);
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      refuse(item.at, `${key.handle}: "${location}" ${error.message}`);
    }
  }
  return ids;
}

/** Checks every row, a batch at a time, and adds to `totals` on the way. It writes nothing. */
export async function* checkTable(reading: Reading, table: Table, totals: Totals): AsyncGenerator<Incoming[]> {
  const meant = ({ values }: TableRow): Values =>
    Object.fromEntries(Object.entries(values).map(([name, value]) => [reading.meanings.get(name), value]));
  let count = 0;
  for await (const rows of batchesOf(table)) {
    const records = rows.map(meant);
    const ids = records.flatMap((values) => countingNumber(values.id) ?? []);
    const existing = new Map((await findRows(reading.scope.connection.db, ids)).map((row) => [row.id, row]));
    const checked: Incoming[] = [];
    for (const [index, values] of records.entries()) {
      const found = existing.get(countingNumber(values.id) ?? 0);
      const item = checkRow(reading, rows[index]?.line ?? ++count, values, found);
      totals.files.push(...(await findHeldFiles(reading, item, item.isUpdate ? found : undefined)));
      checked.push(item);
      if (item.id === undefined) continue;
      if (totals.ids.has(item.id)) reading.refuse(item.at, `the id ${item.id} is repeated. Empty it.`);
      totals.ids.add(item.id);
      if (!item.isUpdate) totals.wanted.push(item.id);
    }
    totals.last = rows.at(-1);
    yield checked;
  }
}
