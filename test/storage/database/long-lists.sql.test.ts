import { expect, test } from 'vitest';
import { sqlQuery } from '../../../src/storage/database/queries/sql-query.ts';
import { GIF, testStorage, upload } from '../test-storage.ts';

/** More than PostgreSQL takes as the parameters of one statement. The words are more than SQLite takes. */
const NUMBERS = Array.from({ length: 70_000 }, (_, index) => index + 2);
const WORDS = NUMBERS.slice(0, 33_000).map((number) => `peak-${number}`);

test('entries and files are found among any number of values', async () => {
  const { peaks, files } = testStorage({ peak: { slug: 'name' } });
  await peaks.create({ name: 'peak-1', height: 1, photo: upload('1.gif', GIF) });
  await peaks.create({ name: 'peak-2', height: 0.1 + 0.2, photo: upload('2.gif', GIF) });
  const lists = { id: NUMBERS, slug: WORDS, name: WORDS, height: [...NUMBERS.slice(0, 1000), 0.1 + 0.2] };

  for (const [field, values] of Object.entries(lists)) {
    expect(await peaks.where(field, 'in', values).all(), field).toMatchObject([{ id: 2 }]);
  }
  expect(await peaks.where('id', 'not in', NUMBERS).paginate(10)).toMatchObject({ total: 1, items: [{ id: 1 }] });
  expect(await files.where('id', 'in', NUMBERS).all()).toMatchObject([{ name: '2.gif' }]);
});

test('a long list finds in a plugin’s table what a short one does', async () => {
  const { storage } = testStorage();
  await storage.open();
  const { db } = storage;
  await db.schema.createTable('huts').addColumn('id', 'integer').addColumn('name', 'text').execute();
  const odd = `O'Brien, "{1}" \\ \u2028 😀`;
  await db
    .insertInto('huts')
    .values([
      { id: 1, name: odd },
      { id: 2, name: 'peak-2' },
      { id: 2 ** 40, name: null },
    ])
    .execute();
  const huts = db.selectFrom('huts').select(['id', 'name']);

  expect(
    await huts
      .where('name', 'in', [...WORDS, odd])
      .orderBy('id')
      .execute(),
  ).toMatchObject([{ id: 1 }, { id: 2 }]);
  expect(await huts.where('name', 'not in', WORDS).execute()).toMatchObject([{ id: 1 }]);
  expect(await huts.where('id', 'in', NUMBERS.map(String)).execute()).toMatchObject([{ id: 2 }]);
  expect(
    await sqlQuery(db, huts)
      .where('id', 'not in', [...NUMBERS, 'word', 1.5, 2n ** 40n])
      .all(),
  ).toMatchObject([{ id: 1 }]);
});
