import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, realpathSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { bundlePlugins, findPlugins, type PluginCode } from '../../../src/build/plugins/code.ts';
import { placeOfError } from '../../../src/diagnostics/code-place.ts';
import { formatProblem, Report, tidy } from '../../../src/diagnostics/problem.ts';
import { folderWith, writeFiles } from '../../support/folder.ts';

async function bundle(root: string, wanted: Record<string, boolean> = {}) {
  const report = new Report();
  const found = findPlugins(root, wanted, ['search'], () => ({ file: 'config/site.yaml' }), report);
  const code = (await bundlePlugins(root, found, report)) as PluginCode;
  return { code, errors: tidy(report.errors).map(formatProblem) };
}

/** The value of `expression` in a plain Node process, where `plugin` is the file's default export. */
function evaluate(file: string, expression = 'plugin'): unknown {
  const script = `globalThis[Symbol.for('precast')] = { definePlugin: (given) => ({ ...given, defined: true }) };
    const { default: plugin } = await import(${JSON.stringify(pathToFileURL(file))});
    console.log(JSON.stringify(await (${expression})));`;
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' }));
}

const SITE = {
  'tsconfig.json': '{ "extends": "./absent.json" ',
  'plugins/peaks/index.ts': `import { definePlugin, type Context } from 'precast';
    import { shared } from '../huts/shared.js';
    interface Unused { ctx: Context }
    enum Grade { Easy = 1 }
    export default definePlugin({ é: 'import.meta.url', shared, grade: Grade.Easy, folder: import.meta.dirname,
      async fail() {
        throw new Error('no');
      },
    });`,
  'plugins/huts/index.js': "import { shared } from './shared.ts'; import n from 'addon'; export default { shared, n };",
  'plugins/huts/shared.ts': 'export const shared: number = 1;',
  'node_modules/addon/package.json': '{ "gypfile": true }',
  'node_modules/addon/index.js': 'module.exports = 7;',
  'node_modules/@club/shop/package.json': '{ "type": "module", "exports": { ".": { "import": "./a.js" } } }',
  'node_modules/@club/shop/a.js': "import { definePlugin } from 'precast'; export default definePlugin({});",
  'linked/old/index.js': `'use strict'; Object.defineProperty(exports, '__esModule', { value: true });
    try { require('optional'); } catch {}
    exports.default = require('precast').definePlugin({ name: require('path').basename(__dirname) });`,
};

async function bundledSite() {
  const root = folderWith(SITE);
  symlinkSync(join(root, 'linked/old'), join(root, 'node_modules/old'), 'junction');
  const wanted = { '@club/shop': true, old: true, search: true, absent: false };
  return { root, wanted, ...(await bundle(root, wanted)) };
}

test('folders and packages of each kind run from dist/server with no sources', async () => {
  const { root, code, errors } = await bundledSite();
  expect(errors).toEqual([]);
  const copy = join(root, 'dist/server', `code-${code.hash}`);
  cpSync(join(root, code.folder), copy, { recursive: true });
  for (const name of ['plugins', 'linked', '.precast']) rmSync(join(root, name), { recursive: true });
  const entry = (name: string): string => join(copy, code.entries[name] ?? '');

  const folder = join(realpathSync(root), 'plugins/peaks');
  expect(evaluate(entry('peaks'))).toEqual({ é: 'import.meta.url', shared: 1, grade: 1, folder, defined: true });
  expect(evaluate(entry('huts'))).toEqual({ shared: 1, n: 7 });
  expect(evaluate(entry('@club/shop'))).toEqual({ defined: true });
  expect(evaluate(entry('old'))).toEqual({ name: 'old', defined: true });
  expect(code.externals).toEqual(['addon']);

  const stack = evaluate(entry('peaks'), 'plugin.fail().catch((error) => error.stack)');
  expect(placeOfError(Object.assign(new Error(), { stack }), root)).toEqual({
    file: 'plugins/peaks/index.ts',
    line: 7,
  });
  expect(placeOfError(new Error(), root)).toEqual({});
});

test('the bundle is the same anywhere, is reused, is repaired, and follows edits', async () => {
  const { root, wanted, code } = await bundledSite();
  expect((await bundledSite()).code).toEqual(code);

  const file = join(root, code.folder, code.entries.peaks ?? '');
  const { ino } = statSync(file);
  await bundle(root, wanted);
  expect(statSync(file).ino).toBe(ino);

  rmSync(file);
  await bundle(root, wanted);
  expect(statSync(file).isFile()).toBe(true);

  writeFiles(root, { 'plugins/huts/shared.ts': 'export const shared: number = 2;' });
  const { hash } = (await bundle(root, wanted)).code;
  expect(hash).not.toBe(code.hash);
  expect(readdirSync(join(root, '.precast/code')).sort()).toEqual([hash, 'manifest.json']);
});

test('the problems of all plugins come in one run', async () => {
  const root = folderWith({
    'plugins/a/index.ts': 'interface A {}\n\nexport default { a: ; };',
    'plugins/b/index.js': "\nimport './gone.js';\nimport 'left-pad';\nimport 'precast/types';\nexport default {};",
    'plugins/c/index.js': "export { default } from './more.js';",
    'plugins/c/more.js': '\nconst = 1;',
    'plugins/empty/notes.txt': '',
    'node_modules/precast-plugin-isbn/package.json': '{}',
  });
  expect((await bundle(root, { isbn: true, serch: true })).errors).toEqual([
    expect.stringMatching(/^config\/site.yaml .*Did you mean "precast-plugin-isbn"/),
    expect.stringMatching(/^config\/site.yaml .*Did you mean "search"/),
    expect.stringMatching(/^plugins\/a\/index.ts:3 +plugin "a"/),
    expect.stringMatching(/^plugins\/b\/index.js:2 +plugin "b".*gone.js/),
    expect.stringMatching(/^plugins\/b\/index.js:3 .*npm install left-pad/),
    expect.stringMatching(/^plugins\/b\/index.js:4 .*from "precast" itself/),
    expect.stringMatching(/^plugins\/c\/more.js:2 +plugin "c"/),
    expect.stringMatching(/^plugins\/empty .*no index.ts/),
  ]);
});

test('a name that precast does not export is an error', async () => {
  const root = folderWith({
    'plugins/a/index.js': "\nimport { definePlugn } from 'precast';\nexport default definePlugn({});",
  });
  expect((await bundle(root)).errors).toEqual([
    expect.stringMatching(/^plugins\/a\/index.js:2 .*definePlugn.*"precast"/),
  ]);
});

test('a link that a plugin imports through is followed again when it is pointed elsewhere', async () => {
  const root = folderWith({
    'plugins/peaks/index.js': `import a from '../../current/value.js'; import b from './value'; import c from 'heights';
      export default [a, b, c];`,
    'v1/value.js': 'export default 1;',
    'v1/index.js': 'export default 1;',
    'v2/value.js': 'export default 2;',
    'v2/index.js': 'export default 2;',
    'node_modules/.keep': '',
  });
  const point = (link: string, to: string): void => {
    rmSync(join(root, link), { force: true });
    symlinkSync(join(root, to), join(root, link));
  };
  const links = { release: 'v1', 'plugins/peaks/value.js': 'v1/value.js', 'node_modules/heights': 'v1' };
  for (const [link, to] of Object.entries({ ...links, current: 'release' })) point(link, to);

  const hashes = new Set([(await bundle(root)).code.hash]);
  for (const [link, to] of Object.entries(links)) {
    point(link, to.replace('v1', 'v2'));
    hashes.add((await bundle(root)).code.hash);
  }
  const { code } = await bundle(root);
  expect(hashes.size).toBe(4);
  expect(evaluate(join(root, code.folder, code.entries.peaks ?? ''))).toEqual([2, 2, 2]);
});
