import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { testSite } from '../../../lib/testing.js';
import { copyTree, removeTree } from '../../../src/formats/files/trees.ts';

async function folderOf(files: Record<string, string>): Promise<(path: string) => string> {
  const site = await testSite(files);
  onTestFinished(() => site.close());
  return (path) => join(site.root, path);
}

test('a folder whose names are not ASCII is copied and removed whole', async () => {
  const at = await folderOf({ 'José/2025年/.ä': 'one' });
  copyTree(at('José'), at('Zoë/copy'));
  removeTree(at('José'));

  expect(readFileSync(at('Zoë/copy/2025年/.ä'), 'utf8')).toBe('one');
  expect(existsSync(at('José'))).toBe(false);
});

test('removing follows no link, and does not mind what is not there', async () => {
  const at = await folderOf({ 'kept/file': 'one', 'gone/file': 'two' });
  symlinkSync(at('kept'), at('gone/link'));
  symlinkSync(at('kept'), at('link'));
  for (const path of ['gone', 'link', 'never', 'kept/file/below']) removeTree(at(path));

  expect(['gone', 'link', 'kept/file'].map((path) => existsSync(at(path)))).toEqual([false, false, true]);
});
