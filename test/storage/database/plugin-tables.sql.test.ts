import { expect, test } from 'vitest';
import { sqlQuery } from '../../../src/storage/database/queries/sql-query.ts';
import { GIF, testStorage, upload } from '../test-storage.ts';

// This file runs on both databases, and so holds them to the same answers.

const NAMES = ['Zinal', 'IŞIK', 'éiger', 'Eiger', 'ΟΔΟΣ', 'a b', 'ab', '100%'];
const DAY = new Date('2025-04-12T22:00:00.000Z');

/** A plugin's own table. */
async function huts() {
  const { storage } = testStorage();
  await storage.open();
  const { db } = storage;
  await db.schema
    .createTable('huts')
    .addColumn('id', 'integer', (column) => column.primaryKey().autoIncrement())
    .addColumn('name', 'text', (column) => column.unique())
    .addColumn('seen', 'integer')
    .addColumn('price', 'real')
    .addColumn('open', 'boolean')
    .addColumn('built', 'timestamp')
    .addColumn('plan', 'blob')
    .execute();
  return { db, add: (values) => db.insertInto('huts').values(values).returningAll().execute() };
}

test("a plugin's values come back in one form", async () => {
  const { db, add } = await huts();
  const [hut] = await add({ name: 'a\0b', seen: +DAY, price: 1234567.89, open: true, built: DAY, plan: GIF });

  expect(hut).toMatchObject({ id: 1, name: 'a\ufffdb', seen: +DAY, price: 1234567.89, open: 1, built: DAY.toJSON() });
  expect(Buffer.from(hut.plan)).toEqual(GIF);
  const totals = db.selectFrom('huts').select(({ fn }) => [fn.countAll().as('count'), fn.sum('id').as('sum')]);
  expect(await totals.execute()).toEqual([{ count: 1, sum: 1 }]);
});

test('a transaction goes on after a failure that was caught', async () => {
  const { db, add } = await huts();
  await db.transaction().execute(async () => {
    await add({ name: 'a' });
    await expect(add({ name: 'a' })).rejects.toThrow(/unique/i);
    await add({ name: 'b' });
  });

  expect(await db.selectFrom('huts').select('name').orderBy('name').execute()).toEqual([{ name: 'a' }, { name: 'b' }]);
});

test('sqlQuery orders by code point, folds every script, and compares with any value', async () => {
  const { db, add } = await huts();
  await add({ name: null, open: false, built: DAY });
  await add(NAMES.map((name) => ({ name })));
  const query = sqlQuery(db, db.selectFrom('huts').selectAll(), { keywords: ['name'] });
  const names = async (found) => (await found.all()).map(({ name }) => name);

  expect(await names(query.sortBy('name'))).toEqual([...NAMES.toSorted(), null]);
  expect(await names(query.sortBy('name', 'desc'))).toEqual([...NAMES.toSorted().reverse(), null]);
  const found = await Promise.all(['ısı', 'ÉI', 'οδός', '%'].map((word) => names(query.keywords(word))));
  expect(found).toEqual([['IŞIK'], ['éiger', 'Eiger'], ['ΟΔΟΣ'], ['100%']]);

  const counts = [
    [['id', '2'], 1],
    [['id', 'two'], 0],
    [['id', '!=', 'two'], 9],
    [['id', 'in', [1, 1.5, 1e30, '']], 1],
    [['id', '<', 2.5], 2],
    [['id', '>', 'two'], 0],
    [['name', 5], 0],
    [['open', false], 1],
    [['open', 'perhaps'], 0],
    [['built', '>=', DAY], 1],
    [['built', 'never'], 0],
    [['plan', 'x'], 0],
  ];
  for (const [where, count] of counts) expect([where, await query.where(...where).count()]).toEqual([where, count]);
});

test('keywords and `contains` fold alike in sqlQuery, entries and files', async () => {
  const { db, add } = await huts();
  const { peaks, files } = testStorage();
  const name = 'Łódź Straße Ｔokyo ガ.gif';
  await Promise.all([add({ name }), peaks.create({ name }), files.import(upload(name, GIF))]);

  for (const query of [sqlQuery(db, db.selectFrom('huts').selectAll(), { keywords: ['name'] }), peaks, files]) {
    const counts = ['lodz STRASSE', 'tokyo ｶﾞ', 'カ'].flatMap((text) => [
      query.keywords(text).count(),
      query.where('name', 'contains', text).count(),
    ]);
    expect(await Promise.all(counts)).toEqual([1, 1, 1, 1, 0, 0]);
  }
});

test('entries and files sort and match whatever the locale, with missing values last', async () => {
  const { peaks, files } = testStorage({ fields: { name: { type: 'text' } }, peak: { slug: 'name' } });
  for (const name of [undefined, ...NAMES]) await peaks.create({ name });
  const names = async (found) => (await found.all()).map(({ name }) => name);
  const sorted = ['100%', 'a b', 'ab', 'éiger', 'Eiger', 'IŞIK', 'Zinal', 'ΟΔΟΣ'];

  expect(await names(peaks.sortBy('name'))).toEqual([...sorted, undefined]);
  expect(await names(peaks.sortBy('name', 'desc'))).toEqual([...sorted.toReversed(), undefined]);
  expect(await names(peaks.where('name', '>', 'j'))).toEqual(['Zinal', 'ΟΔΟΣ']);
  expect(await names(peaks.keywords('EIG'))).toEqual(['éiger', 'Eiger']);
  expect(await names(peaks.where('createdAt', '>', new Date(0)).limit(1))).toEqual([undefined]);

  await files.import(upload('Über.gif', GIF));
  expect(await names(files.keywords('UBER').where('size', '>', 1.5).sortBy('name'))).toEqual(['Über.gif']);
  expect(await files.where('width', 1e20).count()).toBe(0);
});
