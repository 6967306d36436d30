// Compiles src/ to lib/, with the built-in plugins' templates and assets beside their code.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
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

if (existsSync('src/dev/browser')) cpSync('src/dev/browser', 'lib/dev/browser', { recursive: true });

const stamp = createHash('sha256');
const compiled = readdirSync('lib', { recursive: true }).filter((name) => name.endsWith('.js'));
for (const name of compiled.sort()) stamp.update(readFileSync(join('lib', name)));
writeFileSync('lib/stamp', stamp.digest('hex'));

if (status !== 0) process.exit(status ?? 1);
chmodSync('lib/cli/main.js', 0o755);
