import { readFileSync, statSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bundleAssets } from '../../../src/build/assets/assets.ts';
import { formatProblem, Report, tidy } from '../../../src/diagnostics/problem.ts';
import { folderWith, writeFiles } from '../../support/folder.ts';

async function bundle(root: string, sourceMaps = false) {
  const report = new Report();
  const layers = ['a', 'b', 'absent'].map((id) => ({ id, folder: join(root, id), label: `${id}/assets` }));
  const assets = await bundleAssets(root, layers, { sourceMaps, area: '.precast/assets' }, report);
  const read = (files: string[] = []): string => files.map((f) => readFileSync(join(root, assets.folder, f))).join('');
  return { assets, read, errors: tidy(report.errors).map(formatProblem), warnings: report.warnings.map(formatProblem) };
}

const SITE = {
  'tsconfig.json': '{ broken',
  'a/main.css': '@import "./_base.css";\n@import "../outside.css";\nh1 { background: url(img/logo.svg) }',
  'a/_base.css': 'body { margin: 0px }\np { background: url(gone.png) }',
  'a/img/logo.svg': '<svg/>',
  'a/blocks/form.less': '@import "../_vars";\nform { color: @c; background: url(../img/logo.svg) }',
  'a/_vars.less': '@c: red;',
  'a/empty.css': '',
  'a/types.d.ts': 'declare const x: 1;',
  'b/main.ts': "import './main.css'; import { n } from './_n.ts'; console.log(n as number); import('./_late.ts');",
  'b/other.js': "import { n } from './_n.ts'; alert(n);",
  'b/_n.ts': "import './_n.css'; export const n: number = Math.random();",
  'b/_n.css': 'em { top: 2px }',
  'b/_late.ts': 'console.log("late");',
  'b/main.css': 'b { top: 1px }',
  'b/twin.css': 'b { top: 1px }',
  'outside.css': 'i { left: 1px }',
};

test('entries are combined, minified and hashed, with relative URLs', async () => {
  const { assets, read, errors, warnings } = await bundle(folderWith(SITE));
  expect(errors).toEqual([]);
  expect(warnings).toEqual([expect.stringMatching(/^a\/assets\/_base.css:2 .*gone.png/)]);
  const { a = {}, b = {}, absent } = assets.layers;
  expect(absent).toEqual({});
  expect(Object.keys(a)).toEqual(['blocks/form.less', 'empty.css', 'img/logo.svg', 'main.css']);
  expect(read(a['main.css']?.css)).toContain('body{margin:0}');
  expect(read(a['blocks/form.less']?.css)).toContain(`url(./${a['img/logo.svg']?.file})`);
  expect(assets.files.filter((file) => file.endsWith('.svg'))).toHaveLength(1);
  expect(read(b['main.ts']?.css)).toMatch(/(?=.*b\{top:1px)(?=.*em\{top:2px)/s);
  expect(read(b['main.ts']?.js)).toContain('console.log');
  expect(read(b['other.js']?.css).trim()).toBe('em{top:2px}');
  for (const name of ['main.css', 'twin.css']) expect(read(b[name]?.css).trim()).toBe('b{top:1px}');
});

test.each([false, true])('the same input gives the same output anywhere (source maps: %s)', async (sourceMaps) => {
  const { assets } = await bundle(folderWith(SITE), sourceMaps);
  expect(assets.files.some((file) => file.endsWith('.map'))).toBe(sourceMaps);
  for (let run = 0; run < 5; run++) expect((await bundle(folderWith(SITE), sourceMaps)).assets).toEqual(assets);
});

test('the cache is used until an import changes, even one outside the layers', async () => {
  const root = folderWith(SITE);
  const first = await bundle(root);
  const file = join(root, first.assets.folder, first.assets.files[0] ?? '');
  const { ino } = statSync(file);
  expect((await bundle(root)).warnings).toEqual(first.warnings);
  expect(statSync(file).ino).toBe(ino);

  writeFiles(root, { 'outside.css': 'i { left: 9px }' });
  const { assets, read } = await bundle(root);
  expect(read(assets.layers.a?.['main.css']?.css)).toContain('left:9px');
});

test('a source map leads from each rule to its line, in CSS and LESS', async () => {
  const { assets, read } = await bundle(folderWith(SITE), true);
  function originOf(entry: string, rule: string): string {
    const text = read(assets.layers.a?.[entry]?.css);
    const { sections } = JSON.parse(read([/sourceMappingURL=(\S+)/.exec(text)?.[1] ?? '']));
    const line = text.split('\n').findIndex((each) => each.startsWith(rule)) - sections[0].offset.line;
    const { originalSource, originalLine } = Object(new SourceMap(sections[0].map).findEntry(line, 0));
    return `${originalSource}:${originalLine + 1}`;
  }
  expect(originOf('main.css', 'p {')).toBe('a/assets/_base.css:2');
  expect(originOf('main.css', 'i {')).toBe('outside.css:1');
  expect(originOf('main.css', 'h1 {')).toBe('a/assets/main.css:3');
  expect(originOf('blocks/form.less', 'form {')).toBe('a/assets/blocks/form.less:2');
});

test('a style sheet keeps its meaning, below any path', async () => {
  const root = folderWith({
    'a/main.css': 'a:dir(rtl) { color: light-dark(red, tan); background: url(/my%20hut.png), url(/elsewhere.png) }',
    'a/main.scss': '$top: 0;',
    'content/my hut.png': 'x',
  });
  const { assets, read, warnings } = await bundle(root);
  expect(read(assets.layers.a?.['main.css']?.css).trim()).toBe(
    'a:dir(rtl){color:light-dark(red,tan);background:url(../my%20hut.png),url(/elsewhere.png)}',
  );
  expect(warnings).toEqual([expect.stringMatching(/^a\/assets\/main.scss .*Sass is not compiled/)]);
});

test('hacks for Internet Explorer are dropped, and a real mistake beside them is still an error', async () => {
  const root = folderWith({ 'a/main.css': '@import "../old.css";', 'old.css': '.row { *zoom: 1; top: 0 }' });
  const { assets, read } = await bundle(root);
  expect(read(assets.layers.a?.['main.css']?.css).trim()).toBe('.row{top:0}');
  writeFiles(root, { 'b/main.css': '\na { top: 0' });
  expect((await bundle(root)).errors).toEqual([expect.stringMatching(/^b\/assets\/main.css:2 /)]);
});
