import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { plugin, siteWith } from '../../support/site.ts';

test('a page loads what its layout and blocks need, with source maps only on request', async () => {
  const site = await siteWith({
    ...plugin('maps', 'blocks: { map: {} },'),
    'plugins/maps/templates/blocks/map.eta': '<div class="map"></div>',
    'plugins/maps/assets/blocks/map.less': '@edge: 2px;\n.map { top: (@edge * 2) }',
    'plugins/maps/assets/blocks/map.ts': 'const zoom: number = 7;\nconsole.log(zoom);',
    'themes/bare/assets/main.css': '\uFEFF@import "./_top.css";\r\n@import "./_base.css";',
    'themes/bare/assets/_top.css': '\uFEFFh1 { top: 0px }',
    'themes/bare/assets/_base.css': '\uFEFFbody { margin: 0px }',
    'content/plain.md': 'Text',
    'content/mapped.md': '::map',
  });
  const loadedBy = async (path) => {
    const urls = (await site.read(path)).match(/\/assets\/\w+-[\da-f]+\.\w+/g);
    return Promise.all(urls.map(async (url) => (await site.read(url)).trimEnd()));
  };
  const maps = () => readdirSync(join(site.root, 'dist/public/assets')).filter((name) => name.endsWith('.map'));

  await site.build();
  expect(await loadedBy('/plain/')).toEqual(['h1{top:0}body{margin:0}']);
  expect(await loadedBy('/mapped/')).toEqual(['h1{top:0}body{margin:0}', '.map{top:4px}', 'console.log(7);']);
  expect(maps()).toEqual([]);

  await site.build('--source-maps');
  const mapOf = (text) => site.read(`/assets/${/sourceMappingURL=(\S+)/.exec(text)[1]}`);
  expect(await Promise.all((await loadedBy('/mapped/')).map(mapOf))).toEqual(
    [
      '"themes/bare/assets/_base.css"',
      '"plugins/maps/assets/blocks/map.less"',
      '"plugins/maps/assets/blocks/map.ts"',
    ].map((source) => expect.stringContaining(source)),
  );
});

test('errors name file and line', async () => {
  const sources = {
    'bad.css': '@import "./_part.css";',
    '_part.css': 'a { top: 0 }\n\n..b { top: 0 }',
    'bad.less': '\na { color: @missing }',
    'bad.ts': '\n\nconst = 1;',
    'lost.css': '\n@import "./gone.css";',
    'lost.js': "\nimport './gone.js';",
  };
  const site = await siteWith(
    Object.fromEntries(Object.entries(sources).map(([name, text]) => [`themes/bare/assets/${name}`, text])),
  );
  const { stderr } = await site.run('build');
  expect(stderr.match(/(?<=^themes\/bare\/assets\/)\S+/gm)).toEqual([
    '_part.css:3',
    'bad.less:2',
    'bad.ts:3',
    'lost.css:2',
    'lost.js:2',
  ]);
});
