import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { exportEntries } from '../../src/storage/export.ts';
import type { Storage } from '../../src/storage/storage.ts';
import { GIF, testStorage, upload } from './test-storage.ts';

async function exported(storage: Storage, format: 'json' | 'csv'): Promise<string> {
  const out = new PassThrough();
  const result = text(out);
  for (const entity of storage.model.entities.values()) await exportEntries(storage, entity, format, out);
  out.end();
  return result;
}

test('JSON has every entry once, however many batches that takes', async () => {
  const { storage, peaks } = testStorage();
  expect(await exported(storage, 'json')).toBe('[]\n');
  await storage.db.transaction().execute(async () => {
    for (let index = 0; index < 1001; index++) await peaks.create({ name: `Peak ${index}` });
  });
  const entries = JSON.parse(await exported(storage, 'json'));

  expect(entries).toHaveLength(1001);
  expect(entries.at(-1)).toMatchObject({ id: 1001, name: 'Peak 1000', height: null, climbed: false, photo: null });
});

test('no CSV cell runs as a formula', async () => {
  const { storage, peaks } = testStorage();
  const risky = ['=1+1', ' +1', '-1', '@SUM(A1)', '\tx'];
  for (const name of [...risky, 'a,"b"\n🏔']) await peaks.create({ name, height: -5, photo: upload('=a.gif', GIF) });
  const rows = parse<Record<string, string>>(await exported(storage, 'csv'), { columns: true });

  expect(rows.map((row) => row.name)).toEqual([...risky.map((name) => `'${name}`), 'a,"b"\n🏔']);
  expect(rows[0]).toMatchObject({
    height: '-5',
    photo: "'=a.gif",
    'photo.location': expect.stringMatching(/^uploads/),
  });
});
