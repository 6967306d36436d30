import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { signIn } from '../../builtin/editor/desk.ts';
import { hasPostgres } from '../../support/postgres.ts';
import { siteWith } from '../../support/site.ts';

const FIXTURES = join(import.meta.dirname, '../../fixtures');
const releases = readdirSync(FIXTURES).filter((name) => name.startsWith('release-'));
// The run on PostgreSQL restores the backup, and the other opens the storage as it was left.
const way = hasPostgres ? 'backup' : 'storage';

async function siteOf(release) {
  const from = join(FIXTURES, release);
  const site = await siteWith({});
  cpSync(join(from, 'site'), site.root, { recursive: true });
  await site.build();
  if (hasPostgres) expect(await site.run('restore', join(from, 'backup.tgz'))).toMatchObject({ code: 0, stderr: '' });
  else cpSync(join(from, 'storage'), join(site.root, 'storage'), { recursive: true });
  return site;
}

test.each(releases)(`the ${way} of %s opens whole under its own plugin, and takes more`, async (release) => {
  const site = await siteOf(release);
  const server = await site.serve();
  const expected = JSON.parse(readFileSync(join(FIXTURES, release, 'expected.json'), 'utf8'));
  // A backup leaves out the runs of jobs.
  if (hasPostgres) delete expected.jobs;
  expect(await (await server.fetch('/all')).json()).toMatchObject(expected);
  expect(await (await server.fetch('/peaks', { method: 'POST' })).json()).toMatchObject({ slug: 'monch-2' });
  await server.stop();
  if (!hasPostgres)
    expect(statSync(join(site.root, 'storage/precast.db-wal'), { throwIfNoEntry: false })?.size).toBeFalsy();
});

test(`the ${way} of release-0.2 has the owner's language, and a change that can be undone`, async () => {
  const site = await siteOf('release-0.2');
  const owner = await signIn(await site.watch(), 'owner');
  const change = await owner.change('content/index.md');
  expect(change.html).toContain('<html lang="fr"');
  await change.send();
  expect(readFileSync(join(site.root, 'content/index.md'), 'utf8')).toBe('Grüezi, wanderers.\n');
});
