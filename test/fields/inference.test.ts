import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { siteWith } from '../support/site.ts';

test("the types of a block's options follow from their declarations", async () => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2023',
    module: 'nodenext',
    paths: { precast: [join(import.meta.dirname, '../../lib/index.d.ts')] },
  };
  const files = [join(import.meta.dirname, 'options.types.ts')];
  const { root } = await siteWith({ 'tsconfig.json': JSON.stringify({ compilerOptions, files }) });
  const tsc = join(import.meta.dirname, '../../node_modules/typescript/bin/tsc');

  expect(spawnSync(process.execPath, [tsc], { cwd: root, encoding: 'utf8' })).toMatchObject({ status: 0, stdout: '' });
});
