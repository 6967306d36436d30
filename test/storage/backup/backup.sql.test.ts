import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { DatabaseSync } from '@photostructure/sqlite';
import { Header } from 'tar';
import { expect, test } from 'vitest';
import { readArchive } from '../../../src/storage/backup/archive.ts';
import { checkBackup } from '../../../src/storage/backup/check-backup.ts';
import { hasPostgres } from '../../support/postgres.ts';
import { S3_ENV, startS3 } from '../../support/s3.ts';
import { plugin, servedSite, siteWith } from '../../support/site.ts';
import { treeOf } from '../../support/tree.ts';

const FILES = plugin(
  'huts',
  `entities: { note: { fields: { text: { type: 'text', indexed: true } } } },
  async install({ db }) {
    await db.schema.createTable('huts').addColumn('id', 'integer', (c) => c.primaryKey().autoIncrement())
      .addColumn('name', 'text', (c) => c.notNull().unique()).addColumn('open', 'boolean', (c) => c.defaultTo(true))
      .addColumn('plan', 'blob').addColumn('built', 'integer').addColumn('height', 'real').execute();
    await db.schema.createTable('beds').addColumn('hut', 'integer', (c) => c.references('huts.id').onDelete('cascade')).execute();
    await db.schema.createIndex('beds_by_hut').on('beds').column('hut').execute();
  },
  routes(router) {
    router.post('/add/:name', async ({ db, entries, files, params: { name } }) => {
      const file = await files.import(Buffer.from('Content of ' + name), { name: 'a.txt', public: true });
      return db.transaction().execute(async () => {
        const note = await entries('note').create({ text: name });
        const hut = await db.insertInto('huts').values({ name, plan: Buffer.from([0, 255]), built: 2 ** 40, height: 0.1 })
          .returning('id').executeTakeFirst();
        await db.insertInto('beds').values({ hut: hut.id }).execute();
        return [file.id, note.id, hut.id];
      });
    });
    router.post('/drop/:id', async ({ db, entries, files, params: { id } }) => {
      await files.delete(id);
      return db.transaction().execute(async () => {
        await db.deleteFrom('huts').where('id', '=', Number(id)).execute();
        return [await entries('note').delete(id)];
      });
    });
    router.get('/all', async ({ db, entries, files }) => ({
      notes: (await entries('note').all()).map(({ text }) => text),
      huts: (await db.selectFrom('huts').selectAll().orderBy('id').execute()).map((hut) => ({ ...hut, plan: [...hut.plan] })),
      beds: (await db.selectFrom('beds').selectAll().execute()).length,
      files: await Promise.all((await files.all()).map(async (file) => (await files.response(file)).text())),
    }));
  },`,
);
const SITE = { ...FILES, 'content/index.md': '# Huts' };
const KEY = 'the key of the first site\n';

const post = async (to, path) => (await to.fetch(path, { method: 'POST' })).json();
const all = async (from) => (await from.fetch('/all')).json();
async function succeed(where, ...args) {
  const result = await where.run(...args);
  expect(result).toMatchObject({ code: 0, stderr: '' });
}

// The source is on SQLite in both projects, so in the project `postgres` each restore moves a site up.
const { site, server } = await servedSite({ ...SITE, 'storage/secret.key': KEY }, { PRECAST_DATABASE_URL: '' });
for (const path of ['/add/Hörnli', `/add/O'Brien "1"`, '/add/gone', '/drop/3']) await post(server, path);
const original = await all(server);
const FILE = join(site.root, 'first.tgz');
await succeed(site, 'backup', FILE);

test('a backup restores into S3 with plugins’ tables, the key and ids that go on, and overwrites only when asked', async () => {
  const s3 = await startS3();
  const copy = await siteWith({ ...SITE, 'config/files.yaml': s3.config });
  Object.assign(copy.env, S3_ENV);
  await copy.build();
  await succeed(copy, 'restore', FILE);
  const restored = await copy.serve();

  expect(original.files).toEqual(['Content of Hörnli', `Content of O'Brien "1"`]);
  expect(await all(restored)).toEqual(original);
  expect(s3.objects()).toHaveLength(2);
  expect(readdirSync(join(copy.root, 'storage/uploads'))).toEqual([]);
  expect(readFileSync(join(copy.root, 'storage/secret.key'), 'utf8')).toBe(KEY);
  expect(await post(restored, '/add/new')).toEqual([4, 4, 4]);
  await post(restored, '/drop/1');
  const changed = await all(restored);
  expect(changed).toMatchObject({ beds: 2, huts: [{ id: 2 }, { id: 4, open: 1 }] });

  await succeed(copy, 'backup', 'second.tgz');
  await post(restored, '/add/later');
  const refused = await copy.run('restore', 'second.tgz');
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining('--force') });
  expect((await all(restored)).notes).toContain('later');

  await succeed(copy, 'restore', 'second.tgz', '--force');
  expect(await all(restored)).toEqual(changed);
  expect(s3.objects()).toHaveLength(2);
  expect((await post(restored, '/add/last'))[2]).toBe(5);
  expect((await restored.fetch('/add/last', { method: 'POST' })).status).toBe(500);
});

async function entriesOf(file) {
  const entries = new Map();
  for await (const { name, content } of readArchive(file)) {
    const parts = [];
    for await (const part of content) parts.push(part);
    entries.set(name, Buffer.concat(parts).toString());
  }
  return entries;
}

/** The first backup with some entries changed, and with checksums that fit unless those are changed too. */
async function altered(changes, type = 'File') {
  const entries = await entriesOf(FILE);
  for (const [name, change] of Object.entries(changes)) entries.set(name, change(entries.get(name)));
  if (!changes['checksums.json']) {
    entries.delete('checksums.json');
    const sums = [...entries].map(([name, text]) => [name, createHash('sha256').update(text).digest('hex')]);
    entries.set('checksums.json', JSON.stringify(Object.fromEntries(sums)));
  }
  const blocks = [...entries].flatMap(([path, text]) => {
    const [head, body] = [Buffer.alloc(512), Buffer.from(text)];
    new Header({ path, size: body.length, type: changes[path] ? type : 'File' }).encode(head);
    return [head, body, Buffer.alloc(-body.length & 511)];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(1024)]));
}

test.runIf(!hasPostgres)('a backup that is damaged, foreign or newer is refused, and nothing is written', async () => {
  const json = (change) => (text) => JSON.stringify({ ...JSON.parse(text), ...change });
  const bad = [
    ['is damaged', readFileSync(FILE).subarray(0, -4)],
    ['is not from "precast backup"', 'plain text'],
    ['does not match its checksum', await altered({ 'tables/0.jsonl': () => '[]', 'checksums.json': (text) => text })],
    ['newer release', await altered({ 'precast-backup.json': json({ format: 2 }) })],
    ['newer release', await altered({ 'precast-backup.json': json({ schema: 999 }) })],
    ['unexpected entry', await altered({ 'uploads/../../outside.txt': () => 'x' })],
    ['not a plain file', await altered({ 'secret.key': () => '' }, 'SymbolicLink')],
    ['defines no table', await altered({ 'database.json': json({ create: ["attach 'outside.db' as outside"] }) })],
  ];
  const empty = await siteWith({
    ...SITE,
    ...Object.fromEntries(bad.map(([, bytes], index) => [`${index}.tgz`, bytes])),
  });
  const before = treeOf(empty.root);
  for (const [index, [message]] of bad.entries()) {
    await expect(checkBackup(join(empty.root, `${index}.tgz`))).rejects.toThrow(message);
  }
  // Its fault is in the last bytes, after all that a restore could have written.
  expect(await empty.run('restore', '0.tgz')).toMatchObject({ code: 1, stderr: expect.stringContaining('is damaged') });
  expect(treeOf(empty.root)).toEqual(before);
});

test.runIf(!hasPostgres)('storage from a newer release is refused untouched', async () => {
  const newer = await siteWith({ 'content/index.md': '# Newer', 'storage/secret.key': KEY });
  cpSync(join(site.root, 'dist'), join(newer.root, 'dist'), { recursive: true });
  const database = new DatabaseSync(join(newer.root, 'storage/precast.db'));
  database.exec('create table precast_migrations (version integer); insert into precast_migrations values (999)');
  database.close();
  const before = treeOf(join(newer.root, 'storage'));

  expect((await newer.run('restore', FILE, '--force')).stderr).toContain('newer release');
  expect((await newer.run('backup', 'a.tgz')).stderr).toContain('newer release');
  expect(treeOf(join(newer.root, 'storage'))).toEqual(before);
  expect(existsSync(join(newer.root, 'a.tgz'))).toBe(false);
});

test.runIf(!hasPostgres)('a backup is of one moment, while files and rows come and go', async () => {
  let isDone = false;
  const backingUp = site.run('backup', 'busy.tgz').finally(() => {
    isDone = true;
  });
  for (let previous = 2; !isDone; ) {
    const [id] = await post(server, `/add/after-${previous}`);
    await post(server, `/drop/${previous}`);
    previous = id;
  }
  expect(await backingUp).toMatchObject({ code: 0, stderr: '' });

  const entries = await entriesOf(join(site.root, 'busy.tgz'));
  const { tables } = JSON.parse(entries.get('database.json'));
  const rows = (table) =>
    entries
      .get(`tables/${tables.findIndex(({ name }) => name === table)}.jsonl`)
      .trim()
      .split('\n');
  expect(rows('huts').length).toBe(rows('precast_entries').length);
  for (const row of rows('precast_file_versions')) expect([...entries.keys()]).toContain(/uploads[^"]+/.exec(row)[0]);
});

test.runIf(!hasPostgres)('a backup replaces no file unasked, and names content that the site has lost', async () => {
  writeFileSync(join(site.root, 'taken.tgz'), 'mine');
  expect((await site.run('backup', 'taken.tgz')).stderr).toContain('--force');

  const [lost] = readdirSync(join(site.root, 'storage/uploads'));
  rmSync(join(site.root, 'storage/uploads', lost));
  expect(await site.run('backup', 'taken.tgz', '--force')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(lost),
  });
  expect((await entriesOf(join(site.root, 'taken.tgz'))).get('secret.key')).toBe(KEY);
});
