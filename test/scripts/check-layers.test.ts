import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { testSite } from '../../lib/testing.js';

async function check(files) {
  const tree = await testSite(files);
  onTestFinished(() => tree.close());
  const script = join(import.meta.dirname, '../../scripts/check-layers.js');
  return spawnSync(process.execPath, [script, tree.root], { encoding: 'utf8' });
}

test('imports that point down pass, and the public types may refer to each other', async () => {
  const { status } = await check({
    'build/a.ts': "import { b } from '../render/b.ts';",
    'api/a.ts': "import type { B } from './b.ts';",
    'api/b.ts': "import type { A } from './a.ts';",
    'builtin/x/index.ts': "import { definePlugin } from 'precast';\nimport './own.ts';",
  });
  expect(status).toBe(0);
});

test('each way of pointing up, each circle and each folder in no layer is named', async () => {
  const { status, stderr } = await check({
    'render/value.ts': "\nimport { a } from '../build/a.ts';",
    'render/type.ts': "import type { A } from '../build/a.ts';",
    'render/inline.ts': "type A = import('../build/a.ts').A;",
    'render/lazy.ts': "const a = await import('../build/a.ts');",
    'render/again.ts': "export type { A } from '../build/a.ts';",
    'storage/a.ts': "import type { B } from './b.ts';",
    'storage/b.ts': "import type { A } from './a.js';",
    'formats/a.ts': "import 'precast/server';",
    'builtin/x/index.ts': "import '../../render/value.ts';",
    'misc/a.ts': '',
  });
  expect(status).toBe(1);
  for (const place of ['value.ts:2', 'type.ts:1', 'inline.ts:1', 'lazy.ts:1', 'again.ts:1']) {
    expect(stderr).toContain(`render/${place}  imports build/a.ts: build is above render`);
  }
  expect(stderr).toContain('storage/a.ts > storage/b.ts > storage/a.ts');
  expect(stderr).toContain("a built-in imports 'precast' and its own files only");
  expect(stderr).toContain('formats/a.ts:1  imports server.ts');
  expect(stderr).toContain('misc/a.ts  is in no layer');
});
