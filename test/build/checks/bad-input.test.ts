import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { plugin, siteWith } from '../../support/site.ts';

test('one run reports every problem with its file and line, and writes nothing', async () => {
  const site = await siteWith({
    ...plugin(
      'probe',
      `attributeKeys: { page: { height: { type: 'number', max: 5 } } },
       blocks: { crash: { load() { throw new Error('no snow'); } }, later: { cache: { output: false } } },`,
    ),
    'plugins/probe/templates/blocks/crash.eta': '',
    'plugins/probe/templates/blocks/later.eta': 'fine\n<%= it.model. %>',
    'themes/bare/templates/layouts/wide.eta': 'one\ntwo <%= it.page.nothing.deeper %>',
    'content/yaml.md': '---\ntitle: A\ntags: [a\n---',
    'content/code.md': '---js\n{ title: process.exit(7) }\n---',
    'content/block.md': 'Text\n\n::page_lsit',
    'content/option.md': '\n::page_list{limit=many colour=red}',
    'content/crash.md': '::crash',
    'content/high.md': '---\ntitle: High\nheight: 7\n---',
    'content/wide1.md': '---\nlayout: wide\n---',
    'content/wide2.md': '---\nlayout: wide\n---',
    'content/twin.md': '# One',
    'content/z.md': '---\ntitle: Two\nurl: /twin/\n---',
    'content/out.md': '---\nurl: ../../../out\n---',
    'content/dynamic.md': '---\ncache: false\n---\n::missing',
    'content/_areas/unused.md': '\n\n::absent',
    'content/_data/list.json': '[1,\n2,,]',
  });
  const { code, stderr } = await site.run('build');
  const lines = stderr.split('\n');
  expect(code).toBe(1);
  for (const expected of [
    /^content\/yaml.md:[34] /,
    /^content\/code.md:1 .*never run/,
    /^content\/block.md:3 +unknown block "page_lsit". Did you mean "page_list"\?/,
    /^content\/option.md:2 .*limit: "many"/,
    /^content\/option.md:2 .*unknown option "colour"/,
    /^content\/crash.md:1 +block "crash" failed: no snow \(plugins\/probe\/index.ts:5\)/,
    /^content\/high.md:3 +height: 7 must be 5 or less \(key declared by plugin "probe"\)/,
    /^content\/z.md:3 +content\/twin.md and content\/z.md both have the URL \/twin\//,
    /^content\/out.md:2 /,
    /^content\/dynamic.md:4 +unknown block "missing"/,
    /^content\/_areas\/unused.md:3 +unknown block "absent"/,
    /^content\/_data\/list.json:2 /,
    /^plugins\/probe\/templates\/blocks\/later.eta:2 /,
    /^themes\/bare\/templates\/layouts\/wide.eta:2 .*content\/wide1.md and 1 more/,
  ]) {
    expect(
      lines.filter((line) => expected.test(line)),
      `${expected} in\n${stderr}`,
    ).toHaveLength(1);
  }
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(existsSync(join(site.root, 'dist'))).toBe(false);
  expect(await site.run('check')).toMatchObject({ code: 1, stderr });
});

test('an undeclared layout falls back with one warning, also from the cache, and fails --strict', async () => {
  const site = await siteWith(
    Object.fromEntries([1, 2, 3].map((n) => [`content/${n}.md`, `---\nlayout: post\n---\nText ${n}`])),
  );
  const warnings = [
    { file: 'content/1.md', line: 2, message: expect.stringMatching(/"post", so 3 pages use the default/) },
  ];
  expect((await site.build()).warnings).toEqual(warnings);
  expect(await site.build()).toMatchObject({ rendered: 0, warnings });
  expect(await site.read('/2/')).toContain('Text 2');
  await expect(site.build('--strict')).rejects.toThrow('"post"');
});

test('a file and a page cannot take one place in the output', async () => {
  const site = await siteWith({
    'content/notes': 'text',
    'content/notes.md': '# Notes',
    'content/A.md': '',
    'content/b.md': '---\nslug: a\n---',
  });
  const { stderr } = await site.run('build');
  expect(stderr).toContain('need /notes to be both a file and a folder');
  expect(stderr).toContain('differ only in letter case');
});

test('a folder that is not a site says how to start one', async () => {
  const site = await siteWith({});
  await site.remove('config');
  expect(await site.run('build')).toMatchObject({ code: 1, stderr: expect.stringContaining('precast init') });
  expect(await site.run('serve')).toMatchObject({ code: 1, stderr: expect.stringContaining('precast build') });
});

test('a plugin that does not compile hides no problem of another', async () => {
  const site = await siteWith({
    ...plugin('first', 'name: ,'),
    ...plugin('second', "requires: { first: '*' }, blokcs: {}"),
  });
  const { stderr } = await site.run('build');
  expect(stderr).toMatch(/plugins\/first\/index.ts:4 +plugin "first" cannot be compiled/);
  expect(stderr).toContain('Did you mean "blocks"?');
  expect(stderr).toContain('2 problems');
});
