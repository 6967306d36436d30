// Compiles src/ to lib/: types by tsc, code by Vite, and the built-in plugins' templates and assets beside their code.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cp, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join } from 'node:path';
import { build } from 'vite';
import { writeBrowserBundles } from './browser-bundles.js';
import { cachedChunks } from './cached-chunks.js';
import { directBuiltins, joinedSatteri } from './quick-start.js';

const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));

await rm('lib', { recursive: true, force: true });
const { status } = spawnSync(process.execPath, [join(typescript, 'bin', 'tsc')], { stdio: 'inherit' });

// What is imported by its path: by users, Node and this script, and `build/build` by the test that builds many times in one process.
const entries = [
  ...readdirSync('src').flatMap((name) => (name.endsWith('.ts') ? name.slice(0, -3) : [])),
  ...['cli/main', 'build/threads/worker', 'build/threads/stat-worker', 'build/build', 'build/assets/precompiled'],
  'watch/builder-main',
  ...readdirSync('src/builtin').map((handle) => `builtin/${handle}/index`),
];
// Packages stay outside, but for the compiler's own helpers, and those that are slow to load.
const BUNDLED = /^(@oxc-project\/runtime|(kysely|satteri|prism-code-editor|diff|js-yaml)(\/|$)|#binding)/;
// Node takes about a millisecond to load a module, in every process and thread, so the code is joined into chunks.
await build({
  configFile: false,
  logLevel: 'warn',
  publicDir: false,
  plugins: [joinedSatteri, directBuiltins, cachedChunks],
  ssr: { noExternal: ['kysely', 'satteri', 'prism-code-editor', 'diff', 'js-yaml'] },
  build: {
    ssr: true,
    outDir: 'lib',
    emptyOutDir: false,
    license: { fileName: 'LICENSES.md' },
    target: 'node20.19',
    rolldownOptions: {
      input: Object.fromEntries(entries.map((entry) => [entry, `./src/${entry}.ts`])),
      external: (id) => /^[^./\0]/.test(id) && !isAbsolute(id) && !BUNDLED.test(id),
      output: {
        comments: { jsdoc: false },
        topLevelVar: false,
        entryFileNames: '[name].js',
        chunkFileNames: 'chunks/[name]-[hash].js',
        codeSplitting: {
          groups: [
            {
              name: 'core',
              tags: ['$initial'],
              test: /src[\\/](diagnostics|formats|api|languages|security|config|host|fields|forms|render)[\\/]/,
            },
          ],
        },
      },
    },
  },
});

// The part of the API that a site's scripts can import.
await build({
  configFile: false,
  logLevel: 'warn',
  publicDir: false,
  build: {
    outDir: 'lib',
    emptyOutDir: false,
    minify: false,
    lib: { entry: 'src/api/browser.ts', formats: ['es'], fileName: 'browser' },
  },
});

// tsc declares every module, and users need only those that the public ones lead to.
const declared = new Set(entries.filter((entry) => !entry.includes('/')).map((entry) => `${entry}.d.ts`));
for (const file of declared) {
  const imports = readFileSync(join('lib', file), 'utf8').matchAll(/(?:from |import\()['"](\..*?)\.ts['"]/g);
  for (const [, path] of imports) declared.add(join(dirname(file), `${path}.d.ts`));
}
for (const file of readdirSync('lib', { recursive: true })) {
  if (file.endsWith('.d.ts') && !declared.has(file)) await rm(join('lib', file));
}

for (const handle of readdirSync('src/builtin')) {
  for (const name of ['templates', 'locales', 'assets', 'themes', 'opt-in']) {
    const from = join('src/builtin', handle, name);
    if (existsSync(from)) await cp(from, join('lib/builtin', handle, name), { recursive: true });
  }
}

await writeBrowserBundles();

if (existsSync('src/dev/browser')) await cp('src/dev/browser', 'lib/dev/browser', { recursive: true });

await cp('src/import/templates', 'lib/import/templates', { recursive: true });

await (await import('../lib/build/assets/precompiled.js')).writePrecompiled();

const stamp = createHash('sha256');
const compiled = readdirSync('lib', { recursive: true }).filter((name) => /\.js$|locales.*\.yaml$/.test(name));
for (const name of compiled.sort()) stamp.update(readFileSync(join('lib', name)));
writeFileSync('lib/stamp', stamp.digest('hex'));

if (status !== 0) process.exit(status ?? 1);
chmodSync('lib/cli/main.js', 0o755);
