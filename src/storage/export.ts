import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { stringify } from 'csv-stringify/sync';
import type { Entity, Entry } from '../host/api/entries.ts';
import type { StoredFile } from '../host/api/files.ts';
import type { Access, Storage } from './storage.ts';

const BATCH = 500;

/** Nothing is cached or written, so there is nothing to record. */
const UNWATCHED: Access = { read() {}, write() {}, async emit() {} };

type Column = [heading: string, read: (entry: Entry) => unknown];

async function* batchesOf(storage: Storage, entity: Entity): AsyncGenerator<Entry[]> {
  const query = storage.entries(entity.handle, UNWATCHED).limit(BATCH);
  let batch = await query.all();
  while (batch.length > 0) {
    yield batch;
    batch = await query.where('id', '>', batch.at(-1)?.id).all();
  }
}

function columnsOf({ model }: Storage, entity: Entity, format: 'json' | 'csv'): Column[] {
  const fields = entity.keys.flatMap((key): Column[] => {
    const { handle } = key;
    if (!model.typeOf(key).uploads) return [[handle, (entry) => model.store(key, entry[handle])]];
    const file = (entry: Entry): StoredFile | undefined => entry[handle];
    if (format === 'json') return [[handle, (entry) => file(entry) ?? null]];
    return [
      [handle, (entry) => file(entry)?.name],
      [`${handle}.location`, (entry) => file(entry)?.location],
    ];
  });
  return [
    ['id', (entry) => entry.id],
    ...fields,
    ['createdAt', (entry) => entry.createdAt.toISOString()],
    ['updatedAt', (entry) => entry.updatedAt.toISOString()],
  ];
}

async function* asJson(columns: Column[], batches: AsyncIterable<Entry[]>): AsyncGenerator<string> {
  let before = '[';
  for await (const entries of batches) {
    const objects = entries.map((entry) => Object.fromEntries(columns.map(([name, read]) => [name, read(entry)])));
    yield before + objects.map((object) => `\n  ${JSON.stringify(object)}`).join(',');
    before = ',';
  }
  yield before === '[' ? '[]\n' : '\n]\n';
}

/** A spreadsheet runs text that starts like a formula, unless an apostrophe comes first. `-5` as a number is safe. */
function cellOf(value: unknown): string {
  if (value === undefined || value === null) return '';
  if (typeof value !== 'string') return JSON.stringify(value);
  return /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/.test(value) ? `'${value}` : value;
}

async function* asCsv(columns: Column[], batches: AsyncIterable<Entry[]>): AsyncGenerator<string> {
  // Some spreadsheets split at semicolons and tabs, which would start a new cell in the middle of a value.
  const lines = (rows: string[][]): string =>
    stringify(rows, { record_delimiter: 'windows', quoted_match: /[;\t\r\n]/ });
  yield lines([columns.map(([name]) => name)]);
  for await (const entries of batches)
    yield lines(entries.map((entry) => columns.map(([, read]) => cellOf(read(entry)))));
}

/** Writes every entry, oldest first, a batch at a time. `out` is left open. */
export async function exportEntries(
  storage: Storage,
  entity: Entity,
  format: 'json' | 'csv',
  out: Writable,
): Promise<void> {
  // If storage is refused, nothing must have been written that looks like an empty export.
  await storage.open();
  const write = format === 'json' ? asJson : asCsv;
  await pipeline(write(columnsOf(storage, entity, format), batchesOf(storage, entity)), out, { end: false });
}
