import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { plugin, sharedSite, siteWith } from '../../support/site.ts';
import { area, block, cif, content, page, record } from './cif.ts';

const styled = (color) => block('content', { content: 'Hi' }, `<style><textColor>${color}</textColor></style>`);
const pasted = (inside) => `<block type="core_scrapbook_display">${inside}</block>`;
const post = (name, date) => page(`/blog/${name}`, name, '', `pagetype="post" public-date="${date} 12:00:00"`);

const site = await sharedSite({
  'in.xml': cif(`<pages>
${page(
  '/own',
  'Own',
  area(
    'Main',
    block('my_heading', { headingWords: 'Our news', headingType: 'h2' }),
    block('person', { wer: 'Ada', position: 'Head of Sales', price: 25, bgColor: '#fff', iconStyle: 'round', uID: 7 }),
    block('list', { items: '[{"frage":"When?","antwort":"At noon"}]' }),
    '<block type="steps"><steps><step>Walk</step><step>Rest</step></steps></block>',
    styled('red'),
    styled('blue'),
  ),
)}
${page(
  '/pasted',
  'Pasted',
  area(
    'Main',
    pasted(content('<p>Nested</p>')),
    pasted(`<data table="btContentLocal">${record({ content: '<p><em>By table</em></p>' })}</data>`),
    pasted(`<data table="btCoreScrapbookDisplay">${record({ bOriginalID: 12 })}</data>`),
  ),
)}
${page(
  '/blog',
  'Blog',
  area(
    'Main',
    block('date_navigation', { title: 'Archives', ptID: '{ccm:export:pagetype:post}' }),
    '<block type="share_this_page"><data><service>reddit</service><service>print</service></data></block>',
  ),
)}
${post('a', '2020-03-04')}${post('b', '2020-03-20')}${post('c', '2021-01-02')}
</pages>`),
});
const { stdout } = await site.run('import', 'concrete', 'in.xml', '--force');
const body = (file) => readFileSync(join(site.root, 'content', file), 'utf8').split('---\n')[2];

test('text is kept whatever its field is called, and settings are not', () => {
  const kept = ['## Our news', 'Ada', 'Head of Sales', '25', 'When?', 'At noon', 'Walk', 'Rest', 'Hi', 'Hi'];
  expect(body('own.md').trim().split('\n\n')).toEqual(kept);
});

test('custom designs share one line, after the losses', () => {
  expect(stdout.match(/Custom designs.*/g)).toEqual([expect.stringContaining('In 2 places')]);
  expect(stdout.indexOf('Custom designs')).toBeGreaterThan(stdout.indexOf('the block "steps"'));
});

test('a pasted block is its original, and one that is only an id is reported', () => {
  expect(body('pasted.md').trim()).toBe('Nested\n\n_By table_');
  expect(stdout).toContain('/pasted/: the export holds only the id');
});

test('date navigation lists the months, and sharing links name the page', async () => {
  await site.write('config/site.yaml', 'theme: concrete\nurl: https://example.org/base/\n');
  await site.write('themes/concrete/theme.yaml', 'extends: bare\n');
  await site.remove('themes/concrete/assets');
  await site.build();
  const html = await site.read('/blog/');
  expect(html.match(/(?<=<summary>)[^<]+/g)).toEqual(['January 2021 (1)', 'March 2020 (2)']);
  expect(html).toContain('reddit.com/submit?url=https%3A%2F%2Fexample.org%2Fbase%2Fblog%2F');
  expect(stdout).toContain('cannot be shared by "print"');
});

test("a key of a plugin's own type keeps its settings", async () => {
  const other = await siteWith({
    ...plugin(
      'places',
      `cif: ['install.xml'],
      attributeTypes: { place: { extends: 'number', settings: {
        displayMethod: { type: 'text', default: 'select' }, onMap: { type: 'boolean' }, zoom: { type: 'number' } } } },
      blocks: { show: { load: (ctx) => ctx.attributes.key('page', 'where') } }`,
    ),
    'plugins/places/install.xml': cif(`<attributekeys><attributekey type="place" handle="where">
      <type display-method="radio_list" on_map="1" tiles="x"><zoom>4</zoom></type></attributekey></attributekeys>`),
    'plugins/places/templates/blocks/show.eta':
      '<%~ JSON.stringify([it.model.displayMethod, it.model.onMap, it.model.zoom]) %>',
    'content/index.md': '::show',
  });
  const { warnings } = await other.build();
  expect(await other.read('/')).toContain('["radio_list",true,4]');
  expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining('goes without "tiles"')]);
});
