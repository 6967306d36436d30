import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hasPostgres } from '../../support/postgres.ts';
import { siteWith } from '../../support/site.ts';

const FIXTURES = join(import.meta.dirname, '../../fixtures');
const releases = readdirSync(FIXTURES).filter((name) => name.startsWith('release-'));
// The run on PostgreSQL restores the backup, and the other opens the storage as it was left.
const way = hasPostgres ? 'backup' : 'storage';

test.each(releases)(`the ${way} of %s opens whole under its own plugin, and takes more`, async (release) => {
  const from = join(FIXTURES, release);
  const site = await siteWith({});
  cpSync(join(from, 'site'), site.root, { recursive: true });
  await site.build();
  if (hasPostgres) expect(await site.run('restore', join(from, 'backup.tgz'))).toMatchObject({ code: 0, stderr: '' });
  else cpSync(join(from, 'storage'), join(site.root, 'storage'), { recursive: true });

  const server = await site.serve();
  const expected = JSON.parse(readFileSync(join(from, 'expected.json'), 'utf8'));
  expect(await (await server.fetch('/all')).json()).toMatchObject(expected);
  expect(await (await server.fetch('/peaks', { method: 'POST' })).json()).toMatchObject({ slug: 'monch-2' });
  await server.stop();
  if (!hasPostgres)
    expect(statSync(join(site.root, 'storage/precast.db-wal'), { throwIfNoEntry: false })?.size).toBeFalsy();
});
