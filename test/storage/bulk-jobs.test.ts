import { expect, test } from 'vitest';
import { insertRows } from '../../src/storage/database/queries/insert-rows.ts';
import { movable } from './entries/movable.ts';
import { testStorage } from './test-storage.ts';

test('the build that is being served goes on writing while the next indexes its entries', async () => {
  const fields = { name: { type: 'text' } };
  const { folder, url, load, peaks, storage } = await movable({ fields });
  await load(['name,createdAt', ...Array.from({ length: 400 }, (_, index) => `Peak ${index},2020-01-01`)].join('\n'));
  await storage.open();
  const unslugged = storage.db.selectFrom('precast_entries').select('id').where('slug', 'is', null);

  const next = testStorage({ folder, url, fields, peak: { slug: 'name' } });
  const opening = next.storage.open();
  let left = 400;
  while (left === 400) left = (await unslugged.execute()).length;
  await peaks.create({ name: 'Late' });
  await peaks.update(1, { name: 'Renamed' });
  await opening;

  // Had it been one transaction, all of it would have shown at once.
  expect(left).toBeGreaterThan(0);
  expect(await next.peaks.where('slug', 'in', ['peak-399', 'late']).count()).toBe(2);
  expect(await next.peaks.where('name', 'Renamed').count()).toBe(1);
});

test('a sweep deletes all that has expired, a part at a time', async () => {
  const { storage } = testStorage();
  await storage.open();
  const counts = Array.from({ length: 2000 }, (_, index) => [
    `key ${index}`,
    1,
    index < 1990 ? 0 : Date.now() + 60_000,
  ]);
  await storage.unfitted((connection) => insertRows(connection, 'precast_rates', ['key', 'hits', 'resets_at'], counts));
  const left = async () => (await storage.db.selectFrom('precast_rates').select('key').execute()).length;

  const sweeping = storage.rates.sweep();
  let seen = 2000;
  while (seen === 2000) seen = await left();
  await sweeping;

  expect(seen).toBeGreaterThan(10);
  expect(await left()).toBe(10);
});
