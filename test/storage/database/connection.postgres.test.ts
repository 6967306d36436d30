import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Unavailable } from '../../../src/storage/database/lock.ts';
import { freePort } from '../../support/ports.ts';
import { databaseFor, newDatabase } from '../../support/postgres.ts';
import { temporaryFolder, testStorage } from '../test-storage.ts';

const failureOf = (options) =>
  testStorage(options)
    .storage.open()
    .catch((error) => error);

test('a database that cannot be used is named, without its password', async () => {
  const url = newDatabase("template template0 encoding 'SQL_ASCII' locale_provider libc").replace('@', ':hunter2@');
  const [ascii, missing, down] = await Promise.all(
    [url, `${url}_not`, `postgres://me:hunter2@127.0.0.1:${await freePort()}/site`].map((url) => failureOf({ url })),
  );

  expect(ascii.message).toContain('--encoding=UTF8');
  expect(missing.message).toMatch(/_not" does not exist/);
  expect([down, missing].map((error) => error instanceof Unavailable)).toEqual([true, false]);
  expect([ascii, missing, down].join()).not.toContain('hunter2');
});

test('a URL that pg cannot read is explained, without its password', async () => {
  const { message } = await failureOf({ url: 'postgres://me:hunter#2/x@127.0.0.1/site' });
  expect(message).toMatch(/PRECAST_DATABASE_URL cannot be used.*%23/);
  expect(message).not.toContain('hunter');
  const url = `${newDatabase()}?sslrootcert=${join(temporaryFolder(), 'none.pem')}`;
  expect((await failureOf({ url })).message).toMatch(/cannot be used.*none\.pem/);
});

test('a server with another key is refused', async () => {
  const { storage, url } = testStorage();
  await storage.open();
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'secret.key'), 'a key of its own, and long enough');

  expect((await failureOf({ folder, url })).message).toContain('set the same PRECAST_SECRET on every server');
});

test('a transaction that loses its connection fails whole, and the next one works', async () => {
  const { storage, peaks } = testStorage();
  await storage.open();
  const lost = storage.db.transaction().execute(async () => {
    await peaks.create({ name: 'lost' });
    await sql`select pg_terminate_backend(pg_backend_pid())`.execute(storage.db).catch(() => {});
  });

  await expect(lost).rejects.toThrow(Unavailable);
  await peaks.create({ name: 'kept' });
  expect(await peaks.all()).toMatchObject([{ name: 'kept' }]);
});

test('the database itself is told to cancel a statement that runs too long', async () => {
  const { storage } = testStorage();
  await storage.open();
  expect((await sql`show statement_timeout`.execute(storage.db)).rows).toEqual([{ statement_timeout: '1min' }]);
});

test('a database that falls silent is not waited for, and no stamp is trusted meanwhile', async () => {
  const folder = temporaryFolder();
  const url = new URL(databaseFor(folder));
  const { port } = url;
  let isCut = false;
  const cable = createServer((near) => {
    const far = connect(Number(port), '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from.on('data', (bytes) => isCut || to.write(bytes));
      from.on('error', () => {}).on('close', () => to.destroy());
    }
  });
  await once(cable.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void cable.close());
  url.port = cable.address().port;
  const { storage, peaks } = testStorage({ folder, url: url.href });
  await peaks.create({ name: 'a' });

  isCut = true;
  // Longer than a question about the stamps may take.
  await sleep(7000);
  await expect(peaks.all()).rejects.toThrow('stopped answering');
  expect(storage.version('entries:peak')).not.toBe(storage.version('entries:peak'));
  isCut = false;
  await vi.waitFor(async () => expect(await peaks.count()).toBe(1), 20_000);
});

test('a missing pg is explained', async () => {
  vi.doMock('pg', () => ({
    get default() {
      throw Object.assign(new Error('Cannot find package'), { code: 'ERR_MODULE_NOT_FOUND' });
    },
  }));
  onTestFinished(() => vi.doUnmock('pg'));

  expect((await failureOf()).message).toContain('npm install pg');
});
