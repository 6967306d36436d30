import { createWriteStream, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import fc from 'fast-check';
import { sql } from 'kysely';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { checksumOf } from '../../../src/formats/hash.ts';
import { END_OF_ARCHIVE, packEntry, readArchive } from '../../../src/storage/backup/archive.ts';
import { checkBackup } from '../../../src/storage/backup/check-backup.ts';
import { restoreBackup } from '../../../src/storage/backup/restore-backup.ts';
import { writeBackup } from '../../../src/storage/backup/write-backup.ts';
import { hasPostgres, newDatabase } from '../../support/postgres.ts';
import { temporaryFolder, testStorage } from '../test-storage.ts';

/** Storage that is backed up and restored as the commands do it, which find the database in the environment. */
async function openStorage(url?: string) {
  const opened = testStorage({ url, fields: { name: { type: 'textarea' } } });
  await opened.storage.open();
  onTestFinished(() => void vi.unstubAllEnvs());
  const connection = () => {
    vi.stubEnv('PRECAST_DATABASE_URL', opened.url);
    return opened.storage.unfitted(async (connection) => connection);
  };
  return {
    ...opened,
    db: opened.storage.db,
    run: (statement: string) => sql.raw(statement).execute(opened.storage.db),
    async backUp() {
      const file = join(temporaryFolder(), 'site.tgz');
      await writeBackup(await connection(), file);
      return file;
    },
    restore: async (file: string) => restoreBackup(await connection(), await checkBackup(file), true),
  };
}

const SIGNS = [...'\u2028\u2029\u0085\r\n\v\f\0\ufeff"\'\\?$,', '\ud83d', '😀'];
const anyText = fc.string({ unit: fc.oneof(fc.string({ unit: 'binary', maxLength: 1 }), fc.constantFrom(...SIGNS)) });

test('any text comes back from a backup as it was stored', async () => {
  const [from, to] = [await openStorage(), await openStorage()];
  await from.db.schema.createTable('notes').addColumn('id', 'integer').addColumn('text', 'text').execute();
  const contents = ({ db, peaks }: typeof from) =>
    Promise.all([db.selectFrom('notes').selectAll().orderBy('id').execute(), peaks.all(), peaks.sortBy('name').all()]);
  // The long one has a character of several bytes across each edge of the chunks in which it is read.
  const texts = [...fc.sample(anyText, { seed: 14, numRuns: 100 }), 'one\u2028two', '\u2028😀'.repeat(30_000)];
  await from.db.transaction().execute(async () => {
    for (const [id, text] of texts.entries()) {
      await from.db.insertInto('notes').values({ id, text }).execute();
      if ((await from.peaks.check({ name: text })).length === 0) await from.peaks.create({ name: text });
    }
  });

  await to.restore(await from.backUp());
  expect(await to.peaks.count()).toBeGreaterThan(25);
  expect(await contents(to)).toEqual(await contents(from));
});

/** The backup with more SQL in it, as release 0.1 wrote it. */
async function withDefinitions(file: string, finish: string[]): Promise<string> {
  const folder = temporaryFolder();
  const checksums: Record<string, string> = {};
  async function* entries() {
    for await (const { name, content } of readArchive(file)) {
      let text = String(await buffer(content));
      if (name === 'database.json') text = JSON.stringify({ ...JSON.parse(text), finish });
      if (name === 'checksums.json') text = JSON.stringify(checksums);
      checksums[name] = await checksumOf(Readable.from(Buffer.from(text)));
      writeFileSync(join(folder, 'entry'), text);
      yield* packEntry(name, join(folder, 'entry'));
    }
    yield END_OF_ARCHIVE;
  }
  await pipeline(entries(), createGzip(), createWriteStream(join(folder, 'old.tgz')));
  return join(folder, 'old.tgz');
}

describe.runIf(hasPostgres)('on PostgreSQL', () => {
  test('an extension’s objects are neither saved nor replaced, also when an older backup holds them', async () => {
    const site = await openStorage(newDatabase());
    await site.run(`create extension pg_stat_statements; create table grids (id serial); insert into grids default values;
      alter extension pg_stat_statements add table grids`);
    await site.peaks.create({ name: 'Eiger' });
    const file = await site.backUp();
    const { description } = await checkBackup(file);
    expect(JSON.stringify(description)).not.toMatch(/pg_stat|grids/);

    const old = await withDefinitions(file, [
      'alter table grids add constraint never check (id < 0)',
      'create view pg_stat_statements as select * from pg_stat_statements(true)',
    ]);
    expect([await site.restore(file), await site.restore(old)]).toEqual([[], []]);
    expect((await site.run('select id from grids')).rows).toEqual([{ id: 1 }]);

    const view = await withDefinitions(file, [
      'create view pg_stat_statements as select * from pg_stat_statements(true)',
    ]);
    for (const other of [await openStorage(), await openStorage('')]) {
      expect(await other.restore(view)).toEqual([expect.stringContaining('the view pg_stat_statements')]);
      expect(await other.peaks.all()).toMatchObject([{ name: 'Eiger' }]);
    }
  });

  test('a schema can have any name', async () => {
    const url = newDatabase();
    await (await openStorage(url)).run('create schema "Club.Site"');
    const site = await openStorage(`${url}?options=${encodeURIComponent('-csearch_path="Club.Site"')}`);
    await site.run('create table "Huts" (id serial primary key); create view few as select * from "Huts"');
    await site.peaks.create({ name: 'Eiger' });
    const file = await site.backUp();
    await site.peaks.create({ name: 'later' });

    expect(await site.restore(file)).toEqual([]);
    expect(await site.peaks.all()).toMatchObject([{ name: 'Eiger' }]);
    expect((await site.run('select * from few')).rows).toEqual([]);
  });
});
