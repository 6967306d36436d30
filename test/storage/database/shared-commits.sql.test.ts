import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import { expect, onTestFinished, test, vi } from 'vitest';
import { hasPostgres } from '../../support/postgres.ts';
import { testStorage } from '../test-storage.ts';

const namesOf = (entries: object[]): unknown[] => entries.map((entry) => Object(entry).name);

/** So that a slow machine does not end a shared transaction early. */
function stopClock(): void {
  const now = vi.spyOn(performance, 'now').mockReturnValue(performance.now());
  onTestFinished(() => now.mockRestore());
}

test('entries that arrive together share a commit, and none is confirmed before another server can read it', async () => {
  const { folder, url, peaks } = testStorage();
  const other = testStorage({ folder, url });
  await peaks.count();
  await other.peaks.count();
  const steps: string[] = [];
  const within = async () => void steps.push('written');
  const create = async (name: string) => {
    const { id } = await peaks.create({ name }, { within });
    steps.push('confirmed');
    return other.peaks.get(id);
  };
  stopClock();

  expect(await Promise.all(['a', 'b', 'c'].map(create))).toMatchObject([{ name: 'a' }, { name: 'b' }, { name: 'c' }]);
  expect(steps).toEqual([...Array(3).fill('written'), ...Array(3).fill('confirmed')]);
});

test('one that fails takes back its own writes, and no others', async () => {
  const { storage, peaks, calls } = testStorage();
  await storage.open();
  const failing = async () => {
    await peaks.create({ name: 'nested' });
    await sql`select * from nowhere`.execute(storage.db);
  };
  const outcomes = await Promise.allSettled([
    peaks.create({ name: 'a' }),
    peaks.create({ name: 'b' }, { within: failing }),
    peaks.create({ name: 'c' }),
  ]);

  expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
  expect(namesOf(await peaks.sortBy('name').all())).toEqual(['a', 'c']);
  expect(calls.filter((call) => call === 'entry:created')).toHaveLength(2);
});

test('if the commit fails, nobody is told that their entry is stored', async () => {
  const { storage, peaks, calls } = testStorage();
  await storage.open();
  await sql`create table huts (id integer primary key, next integer references huts deferrable initially deferred)`.execute(
    storage.db,
  );
  const within = async () => void (await sql`insert into huts values (1, 2)`.execute(storage.db));
  stopClock();
  const outcomes = await Promise.allSettled([peaks.create({ name: 'a' }), peaks.create({ name: 'b' }, { within })]);

  expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'rejected']);
  expect(calls).not.toContain('entry:created');
  await peaks.create({ name: 'c' });
  expect(namesOf(await peaks.all())).toEqual(['c']);
});

test('a write that took long is committed before the next one begins', async () => {
  const { storage, peaks } = testStorage();
  await storage.open();
  const slow = peaks.create({ name: 'slow' }, { within: () => sleep(40) });
  await peaks.create({ name: 'next' }, { within: async () => void (await slow) });

  expect(namesOf(await peaks.all())).toEqual(['slow', 'next']);
});

test.skipIf(hasPostgres)('a loop of queries lets the process see to other things', async () => {
  const { peaks } = testStorage();
  await peaks.count();
  let isHeard = false;
  setImmediate(() => {
    isHeard = true;
  });
  for (let query = 0; query < 20_000 && !isHeard; query++) await peaks.get(1);

  expect(isHeard).toBe(true);
});
