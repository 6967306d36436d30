import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { hasPostgres } from '../support/postgres.ts';
import { GIF, temporaryFolder, testStorage, upload } from './test-storage.ts';

test('a version changes with its data, also when another connection writes', async () => {
  const { storage, folder } = testStorage();
  expect(storage.version('entries:peak')).not.toBe(storage.version('entries:peak'));
  await storage.open();
  const other = testStorage({ folder });
  const files = storage.version('files');

  for (const change of [
    () => other.peaks.create({ name: 'a' }),
    () => other.peaks.update(1, {}),
    () => other.peaks.delete(1),
  ]) {
    const before = storage.version('entries:peak');
    expect(storage.version('entries:peak')).toBe(before);
    await change();
    await expect.poll(() => storage.version('entries:peak'), { timeout: 10_000 }).not.toBe(before);
  }
  expect(storage.version('files')).toBe(files);
});

test('several connections can start and write at once', async () => {
  const first = testStorage();
  const all = [first, testStorage({ folder: first.folder }), testStorage({ folder: first.folder })];
  await Promise.all(all.flatMap(({ peaks }) => Array.from({ length: 20 }, () => peaks.create({ name: 'a' }))));

  expect(await first.peaks.count()).toBe(60);
});

test('storage from a newer release is refused, untouched', async () => {
  const { storage, folder } = testStorage();
  await storage.open();
  await storage.db.insertInto('precast_migrations').values({ version: 999 }).execute();
  await storage.close();
  const bytes = () => (hasPostgres ? undefined : readFileSync(join(folder, 'precast.db'), 'latin1'));
  const before = bytes();

  await expect(storage.open()).rejects.toThrow('newer release');
  expect(bytes() === before).toBe(true);
});

test('a damaged database is named', async () => {
  const { storage, folder } = testStorage({ url: '' });
  writeFileSync(join(folder, 'precast.db'), 'not a database, but long enough to be read as one');

  await expect(storage.open()).rejects.toThrow(`Could not open the storage in ${folder}`);
});

test('db and entries join the transaction around them, whose rollback takes files and events with it', async () => {
  const { storage, peaks, calls, uploads } = testStorage();
  await storage.open();
  await storage.db.schema.createTable('notes').addColumn('text', 'text').execute();

  const transaction = storage.db.transaction().execute(async (trx) => {
    await storage.db.insertInto('notes').values({ text: 'a' }).execute();
    await Promise.all([peaks.create({ name: 'a', photo: upload('a.gif', GIF) }), peaks.create({ name: 'b' })]);
    expect(await trx.selectFrom('notes').selectAll().execute()).toHaveLength(1);
    expect(await peaks.count()).toBe(2);
    throw new Error('changed my mind');
  });

  await expect(transaction).rejects.toThrow('changed my mind');
  expect(await storage.db.selectFrom('notes').selectAll().execute()).toEqual([]);
  expect(await peaks.count()).toBe(0);
  expect(uploads()).toEqual([]);
  expect(calls).not.toContain('entry:created');
});

test('a nested transaction can fail alone, and events wait for the outer commit', async () => {
  const { storage, peaks, calls } = testStorage();
  await storage.open();

  await storage.db.transaction().execute(async () => {
    await peaks.create({ name: 'kept' });
    const inner = storage.db.transaction().execute(async () => {
      await peaks.create({ name: 'undone' });
      throw new Error('inner');
    });
    await expect(inner).rejects.toThrow('inner');
    expect(calls).not.toContain('entry:created');
  });

  expect(calls.filter((call) => call === 'entry:created')).toHaveLength(1);
  expect(await peaks.all()).toMatchObject([{ name: 'kept' }]);
});

test('other requests read past an open transaction, and their writes survive its rollback', async () => {
  const { storage, peaks, folder } = testStorage();
  const other = testStorage({ folder });
  await Promise.all([storage.open(), other.storage.open()]);

  const slow = storage.db.transaction().execute(async () => {
    await peaks.create({ name: 'undone' });
    await sleep(100);
    throw new Error('slow');
  });
  const failed = expect(slow).rejects.toThrow('slow');
  await sleep(20);

  expect(await peaks.count()).toBe(0);
  await Promise.all([peaks.create({ name: 'kept' }), other.peaks.create({ name: 'kept' }), failed]);
  expect(await peaks.all()).toMatchObject([{ name: 'kept' }, { name: 'kept' }]);
});

test('single statements wait for the transaction of another connection in this thread', async () => {
  const { storage, peaks, folder } = testStorage();
  const other = testStorage({ folder });
  await Promise.all([storage.open(), other.storage.open()]);
  const limiter = other.storage.rates.limiter('posts', { attempts: 2, seconds: 60 });

  const hits = sleep(20).then(() => Promise.all([1, 2, 3].map(() => limiter.hit('203.0.113.7'))));
  await storage.db.transaction().execute(() => peaks.create({ name: 'a' }).then(() => sleep(100)));

  expect((await hits).filter(({ allowed }) => allowed)).toHaveLength(2);
});

test('servers that write at once give no slug twice, and only one takes each mail', async () => {
  const options = { folder: temporaryFolder(), peak: { slug: 'name' } };
  const servers = [testStorage(options), testStorage(options), testStorage(options)];
  const everywhere = (work) => Promise.all([...servers, ...servers].map(work));

  const made = await everywhere(({ peaks }) => peaks.create({ name: 'Eiger' }));
  expect(new Set(made.map(({ slug }) => slug)).size).toBe(6);
  const edits = await everywhere(({ peaks }) => peaks.update(1, { height: 1 }, { revision: 1 }).catch(() => undefined));
  expect(edits.filter(Boolean)).toHaveLength(1);

  for (const subject of ['a', 'b']) await servers[0].storage.outbox.add({ messageId: subject, to: [], subject });
  const claims = await everywhere(({ storage }) => storage.outbox.claim());
  expect(claims.flatMap((claim) => claim?.letter.subject ?? []).sort()).toEqual(['a', 'b']);
});

test('PRECAST_DATABASE_URL can name a SQLite file, and nothing else becomes one', async () => {
  const file = join(temporaryFolder(), 'deep/site.db');
  await testStorage({ url: file }).peaks.create({ name: 'a' });

  for (const url of [`sqlite:${file}`, `sqlite://${file}`, pathToFileURL(file).href]) {
    const { peaks, folder } = testStorage({ url });
    expect(await peaks.count()).toBe(1);
    expect(existsSync(join(folder, 'precast.db'))).toBe(false);
  }
  for (const url of ['mysql://me:hunter2@db/site', 'postgres:site', 'host=db dbname=site', ':memory:', 'sqlite:']) {
    expect(() => testStorage({ url })).toThrow(/^(?!.*hunter2).*neither a PostgreSQL URL nor a SQLite file/);
  }
});
