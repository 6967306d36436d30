// Compiles src/ to lib/, with the built-in plugins' templates and assets beside their code.
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));

rmSync('lib', { recursive: true, force: true });
const { status } = spawnSync(process.execPath, [join(typescript, 'bin', 'tsc')], { stdio: 'inherit' });

for (const handle of readdirSync('src/builtin')) {
  for (const folder of ['templates', 'assets', 'themes']) {
    const from = join('src/builtin', handle, folder);
    if (existsSync(from)) cpSync(from, join('lib/builtin', handle, folder), { recursive: true });
  }
}
if (status !== 0) process.exit(status ?? 1);
chmodSync('lib/cli/main.js', 0o755);
