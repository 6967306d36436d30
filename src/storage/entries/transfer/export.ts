import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { stringify } from 'csv-stringify/sync';
import { type Json, own } from '../../../formats/json.ts';
import { findFiles } from '../files.ts';
import { type Selection, selectRows } from '../read/select.ts';
import { batchesOf, type Data, dataOf, type EntryRow, type EntryScope, everyRow, hasOwnLang, idsIn } from '../rows.ts';
import { cellOf } from './cells.ts';

export type Format = 'json' | 'csv';

/** Rows that are fetched at a time, and that are made into text before other requests get a turn. */
const BATCH = 1000;
const STEP = 100;

/** The declared fields, then those that were removed but still have values, and `lang` if that can tell entries apart. */
async function handlesOf({ connection, entity, model }: EntryScope): Promise<string[]> {
  const handles = new Set(entity.keys.map((key) => key.handle));
  let hasLanguages = model.languages.length > 0;
  for await (const rows of everyRow(connection.db, entity.handle)) {
    hasLanguages ||= rows.some(({ lang }) => lang !== null && lang !== model.lang);
    for (const row of rows) for (const handle of Object.keys(dataOf(entity, row))) handles.add(handle);
  }
  return [...(hasLanguages ? handles.add('lang') : handles)];
}

/** Rows as they are exported: stored forms, and for a file what it takes to find it. */
async function recordsOf(scope: EntryScope, rows: EntryRow[], format: Format): Promise<Data[]> {
  const { model, entity } = scope;
  const records = rows.map((row) => dataOf(entity, row));
  for (const { handle } of entity.keys.filter((key) => model.typeOf(key).uploads)) {
    const ids = records.flatMap((record) => idsIn(own(record, handle)));
    const files = await findFiles(scope, ids);
    for (const record of records) {
      const file = files.get(own(record, handle) as number);
      if (!file) continue;
      const { id, name, type, size, location } = file;
      if (format === 'json') record[handle] = { id, name, type, size, location };
      else Object.assign(record, { [handle]: name, [`${handle}.location`]: location });
    }
  }
  return rows.map((row, index) => ({
    ...(hasOwnLang(entity) && { lang: row.lang }),
    ...records[index],
    id: row.id,
    ...(entity.slug && { slug: row.slug }),
    spam: row.spam === 1,
    createdAt: new Date(row.created_at).toISOString(),
    updatedAt: new Date(row.updated_at).toISOString(),
  }));
}

async function* asJson(names: string[], batches: AsyncIterable<Json[][]>): AsyncGenerator<string> {
  let before = '[';
  for await (const rows of batches) {
    const objects = rows.map((row) => Object.fromEntries(names.map((name, column) => [name, row[column]])));
    yield before + objects.map((object) => `\n  ${JSON.stringify(object)}`).join(',');
    before = ',';
  }
  yield before === '[' ? '[]\n' : '\n]\n';
}

async function* asCsv(names: string[], batches: AsyncIterable<Json[][]>): AsyncGenerator<string> {
  // Some spreadsheets split at semicolons and tabs, and readers trim what is not quoted.
  const lines = (rows: Json[][]): string =>
    stringify(
      rows.map((row) => row.map(cellOf)),
      { record_delimiter: 'windows', quoted_match: /[;\t\r\n]|^\s|\s$/ },
    );
  yield lines([names]);
  for await (const rows of batches) yield lines(rows);
}

async function* textOf(scope: EntryScope, format: Format, source: AsyncIterable<EntryRow[]>): AsyncGenerator<string> {
  const { model, entity } = scope;
  const fields = (await handlesOf(scope)).flatMap((handle) => {
    const isFile = entity.keys.some((key) => key.handle === handle && model.typeOf(key).uploads);
    return isFile && format === 'csv' ? [handle, `${handle}.location`] : [handle];
  });
  const names = [...new Set(['id', ...fields, ...(entity.slug ? ['slug'] : []), 'spam', 'createdAt', 'updatedAt'])];
  async function* batches(): AsyncGenerator<Json[][]> {
    for await (const rows of source) {
      for (const step of batchesOf(rows, STEP)) {
        await nextTurn();
        yield (await recordsOf(scope, step, format)).map((record) => names.map((name) => own(record, name) ?? null));
      }
    }
  }
  yield* (format === 'json' ? asJson : asCsv)(names, batches());
}

/** Writes every entry, oldest first and spam last, a batch at a time, and counts that spam. `out` is left open. */
export async function exportEntries(
  scope: EntryScope,
  format: Format,
  out: Writable,
  { spam = true } = {},
): Promise<number> {
  let flagged = 0;
  async function* wanted(): AsyncGenerator<EntryRow[]> {
    for await (const rows of everyRow(scope.connection.db, scope.entity.handle)) {
      if (rows[0]?.spam) {
        if (!spam) return;
        flagged += rows.length;
      }
      yield rows;
    }
  }
  await pipeline(textOf(scope, format, wanted()), out, { end: false });
  return flagged;
}

export function exportSelection(scope: EntryScope, selection: Selection, format: Format): ReadableStream<Uint8Array> {
  async function* selected(): AsyncGenerator<EntryRow[]> {
    for (let done = 0; done < selection.limit; done += BATCH) {
      const limit = Math.min(BATCH, selection.limit - done);
      const rows = await selectRows(scope, { ...selection, offset: selection.offset + done, limit });
      if (rows.length > 0) yield rows;
      if (rows.length < limit) return;
    }
  }
  return ReadableStream.from(textOf(scope, format, selected())).pipeThrough(new TextEncoderStream());
}
