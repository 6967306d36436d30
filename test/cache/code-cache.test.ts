import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

/** A copy of the package that has never run. */
function install() {
  const folder = mkdtempSync(join(tmpdir(), 'precast-code-cache-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const part of ['package.json', 'lib/cli', 'lib/cache', 'lib/chunks']) {
    cpSync(part, join(folder, part), { recursive: true });
  }
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  const run = () => execFileSync(process.execPath, [join(folder, 'lib/cli/main.js'), '--help'], { encoding: 'utf8' });
  return { cache: join(folder, 'lib/.code-cache'), run };
}

test('bytecode is kept by the first command, accepted by the next, and made again when damaged', () => {
  const { cache, run } = install();
  const help = run();
  const file = join(
    cache,
    readdirSync(cache).find((name) => name.startsWith('core-')),
  );
  const { ino } = statSync(file);
  expect(run()).toBe(help);
  expect(statSync(file).ino).toBe(ino);

  const damaged = readFileSync(file).fill(0xff, 5000, 50_000);
  writeFileSync(file, damaged);
  expect(run()).toBe(help);
  expect(readFileSync(file).equals(damaged)).toBe(false);
});

test('a command runs where no bytecode can be kept', () => {
  const { cache, run } = install();
  writeFileSync(cache, 'A file in the way stops root too.');
  expect(run()).toContain('Build what changed');
});
