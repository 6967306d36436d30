import { existsSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { bare, plainSite, siteWith } from '../support/site.ts';

/** Each step leaves a row in the plugin's own table. `FAULT` has the last one throw, or kill its process. */
function book(version) {
  const field = version === '2.0.0' ? "title: { type: 'text', was: 'name' }" : "name: { type: 'text' }";
  return `import { definePlugin } from 'precast';
    const note = (ctx, step) => ctx.db.insertInto('steps').values({ step }).execute();
    export default definePlugin({
      handle: 'book',
      version: '${version}',
      entities: { peak: { fields: { ${field} } } },
      async install(ctx) {
        await ctx.db.schema.createTable('steps').addColumn('id', 'integer', (c) => c.primaryKey().autoIncrement()).addColumn('step', 'text').execute();
        await note(ctx, 'install');
        await ctx.entries('peak').create({ [ctx.entity('peak').keys[0].handle]: 'Dom' });
      },
      upgrades: {
        async '2.0.0'(ctx) {
          await ctx.db.schema.alterTable('steps').addColumn('extra', 'text').execute();
          await note(ctx, '2.0');
          const peak = await ctx.entries('peak').where('title', 'Dom').first();
          await ctx.entries('peak').update(peak.id, { title: 'Dom 2' });
          await ctx.settings.save('upgraded', true);
          if (process.env.FAULT === 'throw') throw new Error('no rope');
          if (process.env.FAULT === 'kill') process.kill(process.pid, 'SIGKILL');
        },
        '1.10.0': (ctx) => note(ctx, '1.10'),
        '1.2.0': (ctx) => note(ctx, '1.2'),
      },
      uninstall: (ctx) => ctx.db.schema.dropTable('steps').execute(),
      routes(router) {
        router.get('/state', async (ctx) => ({
          version: '${version}',
          steps: (await ctx.db.selectFrom('steps').select('step').orderBy('id').execute()).map(({ step }) => step),
          peaks: (await ctx.entries('peak').all()).map((peak) => peak.title ?? peak.name),
          upgraded: ctx.settings.get('upgraded', false),
        }));
      },
    });`;
}

const FILE = 'plugins/book/index.js';
const stateOf = async (server) => (await server.fetch('/state')).json();
const AT_TWO = { version: '2.0.0', steps: ['install', '1.2', '1.10', '2.0'], peaks: ['Dom 2'], upgraded: true };

// The tests follow one site through its life, since each new version of a plugin takes seconds to bundle.
const site = await plainSite({
  ...bare,
  'config/site.yaml': 'theme: bare\nplugins:\n  book: true # ours\n',
  'content/index.md': '# Home',
  [FILE]: book('1.0.0'),
  'plugins/fan/index.js': "export default { handle: 'fan', version: '1.0.0', requires: { book: '*' } };",
});
afterAll(() => site.close());
const copy = (from, to) => cp(join(site.root, from), join(site.root, to), { recursive: true });

test('uninstall refuses a plugin that another requires', async () => {
  expect((await site.run('plugin', 'sync')).code).toBe(0);
  expect((await site.run('plugin', 'uninstall', 'book')).stderr).toContain('is required by "fan"');
  await site.remove('plugins/fan');
  await copy('storage', 'kept/storage-1.0');
});

test('a plugin goes from 1.0 to 1.2 to 2.0 with its data whole, also when a step throws or is killed', async () => {
  await site.write(FILE, book('1.2.0'));
  await site.build();
  await copy('dist', 'kept/dist-1.2');
  site.env.FAULT = 'throw';
  const server = await site.serve();
  expect(await stateOf(server)).toMatchObject({ steps: ['install', '1.2'], peaks: ['Dom'] });

  await site.write(FILE, book('2.0.0'));
  await site.build();
  const refusal = /book\/index.js:\d+ +plugin "book" failed in its upgrade step 2.0.0: no rope/;
  await expect.poll(() => server.log.map(({ message }) => message).join(), { timeout: 50_000 }).toMatch(refusal);
  const refused = { version: '1.2.0', steps: ['install', '1.2', '1.10'], peaks: ['Dom'], upgraded: false };
  expect(await stateOf(server)).toEqual(refused);

  site.env.FAULT = 'kill';
  await expect(site.serve()).rejects.toThrow();
  expect(await stateOf(server)).toEqual(refused);
  await server.stop();

  site.env.FAULT = '';
  const upgraded = await site.serve();
  expect(await stateOf(upgraded)).toEqual(AT_TWO);
  await upgraded.stop();
});

test('a plugin that is older than its data is refused', async () => {
  const host = await siteWith({});
  await cp(join(site.root, 'kept/dist-1.2'), join(host.root, 'dist'), { recursive: true });
  host.env.PRECAST_DATABASE_URL = join(site.root, 'storage/precast.db');
  const older = await host.run('plugin', 'sync');
  expect(older).toMatchObject({ code: 1, stderr: expect.stringContaining('older than its stored data (2.0.0)') });
});

test('skipped versions run in order and once, when two servers and precast dev start together', async () => {
  await site.remove('storage');
  await copy('kept/storage-1.0', 'storage');
  expect((await site.run('plugin', 'list')).stdout).toMatch(
    /book +2.0.0 +1.0.0 +folder +pending: upgrade step 1.2.0, /,
  );

  for (const server of await Promise.all([site.serve(), site.serve(), site.dev()])) {
    expect(await stateOf(server)).toEqual(AT_TWO);
    await server.stop();
  }
});

test('uninstall keeps data until it is purged, and a fresh install then runs alone', async () => {
  expect((await site.run('plugin', 'uninstall', 'book')).stdout).toContain('off in config/site.yaml');
  expect((await site.run('plugin', 'list')).stdout).toMatch(/book .* off, data kept\nfan .* off, data kept/);
  expect((await site.run('plugin', 'uninstall', 'book', '--purge')).stdout).toContain('Its data is deleted');
  // The last build still has the plugin.
  expect(await stateOf(await site.serve())).toMatchObject({ version: '2.0.0', steps: ['install'], peaks: ['Dom'] });
});

test('a site with nothing to store gets no storage, and is told how to get users', async () => {
  const plain = await siteWith({ 'content/index.md': '# Home' });
  for (const line of ['plugin sync', 'cache clear']) expect((await plain.run(...line.split(' '))).code).toBe(0);
  expect((await plain.run('user', 'list')).stderr).toContain('Add "accounts: true"');
  expect(existsSync(join(plain.root, 'storage'))).toBe(false);
});
