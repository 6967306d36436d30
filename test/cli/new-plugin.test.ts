import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { siteWith } from '../support/site.ts';

const npm = (cwd, ...args) => promisify(execFile)('npm', args, { cwd, shell: process.platform === 'win32' });

test('a new plugin passes its own test, and works in another site as a package', async () => {
  const site = await siteWith({ 'content/index.md': '# Home' });
  expect((await site.run('plugin', 'new', 'trail-notes')).code).toBe(0);
  expect((await site.run('plugin', 'new', 'trail-notes')).stderr).toContain('already exists');
  const folder = join(site.root, 'plugins/trail-notes');
  expect((await npm(folder, 'test')).stdout).toMatch(/pass 1\b/);

  const packed = (await npm(folder, 'pack', '--silent')).stdout.trim();
  const other = await siteWith({
    'package.json': '{}',
    'config/site.yaml': 'theme: bare\nplugins: { precast-plugin-trail-notes: true }',
    'content/index.md': '::trail-notes',
  });
  await npm(other.root, 'install', '--offline', '--no-audit', join(folder, packed));
  await other.build('--strict');
  expect(await other.read('/')).toMatch(/<link rel="stylesheet".*Hello, world/s);
});
