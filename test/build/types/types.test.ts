import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { fencesOf, filesOf, PAGES } from '../../docs/fences.ts';
import { plainSite, sharedSite } from '../../support/site.ts';
import { compile, typeErrors } from '../../support/types.ts';

const typed = readFileSync(new URL('typed-plugin.txt', import.meta.url), 'utf8');
const recipe = filesOf(fencesOf('docs/developers/types.md'));
const site = await sharedSite({
  ...recipe,
  'plugins/t/index.ts': typed,
  'plugins/t/templates/pages/p.eta': '',
  'plugins/t/templates/pages/apart.eta': '',
  'plugins/t/templates/blocks/block.eta': '',
  'plugins/t/templates/blocks/inline.eta': '',
  'content/_forms/booking.yaml': `fields:
  nights: { type: number, required: true }
  room: { type: select, options: [single, double] }
  extras: { type: select, options: [towel], multiple: true, allowOther: true }
  peak: { type: entry, entity: peak }`,
  'config/attributes.yaml': `attributeKeys:
  page: { difficulty: { type: number } }
  site: { phone: { type: telephone } }
  user: { born: { type: date_time } }`,
  '.vscode/settings.json': '{ "mine": true }',
});
const written = await site.run('types');
if (written.code !== 0) throw new Error(written.stderr);
const read = (file) => readFileSync(join(site.root, file), 'utf8');

const ajv = new Ajv({ strict: false, inlineRefs: false, code: { optimize: false } });
function accepts(name, yaml) {
  if (!ajv.getSchema(name)) ajv.addSchema(JSON.parse(read(`.precast/types/${name}.schema.json`)), name);
  return ajv.validate(name, load(yaml));
}

test("with the site's types, the compiler finds each mistake and nothing else", async () => {
  const marked = (file, mark) =>
    read(file)
      .split('\n')
      .flatMap((line, index) => (mark.test(line) ? `${file}(${index + 1}` : []));
  const output = await compile(site.root);

  expect([...new Set(output.match(/^\S+?\(\d+|^error.*/gm))], output).toEqual([
    ...marked('plugins/huts/index.ts', /; \/\/ /),
    ...marked('plugins/t/index.ts', /\/\/ wrong$/),
  ]);
});

test('a program that does not include them compiles as it did with release 0.1', async () => {
  expect(await typeErrors({ 'loose.ts': readFileSync(new URL('loose-plugin.txt', import.meta.url), 'utf8') })).toBe('');
});

test("the starter site passes, and a site's own files are left alone", async () => {
  expect(written).toMatchObject({ code: 0, stdout: expect.stringContaining('.vscode/settings.json is yours') });
  expect(read('.vscode/settings.json')).toBe('{ "mine": true }');

  const starter = await plainSite();
  try {
    await starter.run('init');
    expect((await starter.run('types')).stdout).toContain('Wrote tsconfig.json.');
    expect(await compile(starter.root)).toBe('');
  } finally {
    await starter.close();
  }
});

test("the schemas take each of the manual's config and form files", () => {
  const checked = Object.keys(PAGES)
    .flatMap(fencesOf)
    .flatMap(({ file = '', code, page, line }) => {
      const name = file.startsWith('content/_forms/')
        ? 'form'
        : /^config\/(site|cache|security|mail|files)(?=\.yaml)/.exec(file)?.[0];
      return name ? { at: `${page}:${line}`, errors: accepts(name, code) ? null : ajv.errors } : [];
    });
  expect(checked.length).toBeGreaterThan(5);
  expect(checked.filter(({ errors }) => errors)).toEqual([]);
});

test.each([
  ['form', 'fields: { a: { type: stars, symbol: x, max: 3 } }', 'fields: { a: { type: stars, sybmol: x } }'],
  ['form', 'fields: { a: { type: text } }', 'fields: { a: { type: txet } }'],
  ['form', 'fields: {}\nnotify: a@example.org', 'fields: {}\nnotfiy: a@example.org'],
  ['config/cache', 'pages: all', 'pages: most'],
  ['config/cache', 'lifetime: "${LIFETIME}"', 'lifetime: long'],
  ['config/security', 'rateLimit: false', 'rateLimit: { post: 3 }'],
  ['config/site', 'plugins: { huts: false }\nmine: 1', 'plugins: { huts: 3 }'],
  ['config/huts', 'perPage: 5', 'perPage: many'],
  ['config/attributes', read('config/attributes.yaml'), 'attributeKeys: { pages: {} }'],
])('the schema %s tells right from wrong: %#', (name, right, wrong) => {
  expect([accepts(name, right), accepts(name, wrong)]).toEqual([true, false]);
});
