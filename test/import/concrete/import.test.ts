import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { plainSite, siteWith } from '../../support/site.ts';
import { area, block, cif, content, EXPRESS, page, record } from './cif.ts';

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>';
const values = (inside) =>
  `<attributes>${Object.entries(inside)
    .map(([handle, value]) => `<attributekey handle="${handle}"><value>${value}</value></attributekey>`)
    .join('')}</attributes>`;
const region = (path) =>
  `<attributes><attributekey handle="region"><topics><topic>${path}</topic></topics></attributekey></attributes>`;
const list = (fields) => area('Main', block('page_list', fields));
const ofTopic = (path) =>
  list({ filterByCustomTopic: 1, customTopicAttributeKeyHandle: 'region', customTopicTreeNodePath: path });
const TEXTS = [
  '::note{title="x"}',
  ':::',
  '# one',
  '1. two',
  '*three* _4_ [5](6) `7` ~~8~~',
  '&lt;b&gt; &amp;copy;',
  '---',
  'www.example.org',
];

const EXPORT = cif(`<attributekeys>
<attributekey handle="url" type="url" category="collection"/>
<attributekey handle="stars" type="rating" category="collection"/>
<attributekey handle="height" type="number" category="collection"/>
<attributekey handle="season" type="select" category="collection"><type><options><option value="summer"/></options></type></attributekey>
<attributekey handle="length" type="duration" category="collection"/>
<attributekey handle="region" type="topics" category="collection"><tree name="Regions" path="/"/></attributekey>
</attributekeys>
<trees><tree type="topic" name="Regions"><topic_category name="Alps"><topic name="Valais"/></topic_category><topic name="Jura"/></tree></trees>
${EXPRESS}
<expressentries>
<entry id="w" entity="warden">${values({ warden_name: 'Ada' })}</entry>
<entry id="h" entity="hut">${values({ hut_name: 'Cabane' })}<associations><association target="wardens"><entries><entry entry="w"/></entries></association></associations></entry>
</expressentries>
<pagetypes><pagetype handle="post"><composer><output><pagetemplate handle="full"><page>
${area('Sidebar', content('<p>From the defaults</p>').replace('<block', '<block mc-block-id="m1"'))}
</page></pagetemplate></output></composer></pagetype></pagetypes>
<stacks>
<stack name="Offer">${area('Main', content('<p>On offer</p>'), '<block type="core_stack_display"><stack>Offer</stack></block>')}</stack>
<stack name="Footer" type="global_area">${area('Main', content('<p>At the foot</p>'))}</stack>
<stack name="Header Notice" type="global_area">${area('Main', content('<p>Closed today</p>'))}</stack>
<stack name="Header Navigation" type="global_area">${area('Main', block('autonav'))}</stack>
</stacks>
<pages>
${page(
  '/blog/first',
  'A: &quot;post&quot;&#10;---&#10;draft: true',
  `<additional-path path="/old"/>${values({ url: 'https://example.org/', stars: 90, height: 'tall', season: '<option>winter</option>', tags: '<option>a, b</option>' })}
  ${area('Sidebar', '<block mc-block-id="m1"/>')}`,
  'pagetype="post" public-date="2020-03-04 10:30:00" description="12:30"',
)}
${page('/blog/hidden', 'Unlisted', values({ exclude_page_list: 1 }), 'pagetype="post"')}
${page('/blog', 'Blog', area('Main', block('page_list', { cThis: 1, orderBy: 'chrono_desc', ptID: '{ccm:export:pagetype:post}' })))}
${page(
  '',
  'Home',
  area(
    'Main',
    content(
      '<h2>Plain</h2><p><strong>Bold</strong> <a href="{ccm:export:page:/blog/first}#top">link</a></p><ul><li>a</li></ul><p class="lead">Styled</p>',
    ),
    content(
      '<p><concrete-picture file="123456789012:my map.svg" alt="Map" /> <a href="{ccm:export:file:../../etc/passwd}">gone</a></p>',
    ),
    `<block type="core_area_layout"><arealayout><columns><column span="8">${content('<p>Left</p>')}</column><column span="4">
      <block type="core_container"><container><containerarea name="Body"><block type="core_stack_display"><stack>Offer</stack></block></containerarea></container></block>
    </column></columns></arealayout></block>`,
    block('hero_image', {
      title: 'Big <news>',
      body: '<p>Read on</p>',
      buttonText: 'Go',
      buttonInternalLinkCID: '{ccm:export:page:/blog}',
    }),
    block('weather', { title: 'Forecast', station: 'S-17' }),
  ) + area('Page Header', content('<p>On top</p>')),
)}
${page(
  '/text',
  'Text',
  area(
    'Main',
    ...TEXTS.map((text) => content(`<p>${text}</p>`)),
    block('html', { content: '<div class="x">\n\n    *kept*\n::toc\n<pre>a\n\nb</pre>\n</div>\n\nloose *text*' }),
  ),
)}
${page(
  '/forms',
  'Forms',
  area(
    'Main',
    block('express_form', { exFormID: 'f1', submitLabel: 'Join' }),
    block('express_entry_list', { exEntityID: 'e2', columns: 's:14:"ak_warden_name"' }),
    block(
      'form',
      { surveyName: 'Ask' },
      `<data table="btFormQuestions">${record({ question: 'Which?', inputType: 'radios', options: 'a%%b' })}</data>`,
    ),
  ),
)}
${page('/walks', 'Walks', list({ cThis: 1 }))}
${page('/walks/a', 'A', region('/Alps/Valais') + list({ filterByRelated: 1, relatedTopicAttributeKeyHandle: 'region' }))}
${page('/walks/a/b', 'B', region('/Alps/Valais'))}
${page('/walks/c', 'C', region('/Jura') + ofTopic('/Alps'))}
${page('/cafe', 'Caf&amp;eacute; &amp;amp; &lt;bar&gt;', area('Main', block('hero_image', { title: 'Café & <bar>' })))}
${page('/walks/d', 'D', ofTopic('/Gone'))}
${page('/walks/e', 'E', list({ filterDateOption: 'between', filterDateStart: '2020-01-01', filterDateEnd: '2020-03-04' }))}
${page('/WALKS', 'In capitals')}
${page('/_areas/index', 'Odd')}
${page('/../../escape', 'Escape')}
${page('/staff', 'Secret', '<permissions><permission handle="view_page"><group name="Staff"/></permission></permissions>')}
${page('/staff/pay', 'Secret pay', area('Main', block('file', { fID: '{ccm:export:file:pay.txt}' })))}
${page('/!drafts/12', 'Secret draft')}
</pages>`);

const site = await plainSite({
  'old/content.xml': EXPORT,
  'old/files/123456789012_my map.svg': SVG,
  'old/files/pay.txt': 'Secret',
});
afterAll(() => site.close());
const imported = await site.run('import', 'concrete', 'old/content.xml');
const summary = await site.build();
const source = (file) => readFileSync(join(site.root, file), 'utf8');
const lineOf = (text) => EXPORT.slice(0, EXPORT.indexOf(text)).split('\n').length;

test('a page keeps its URL, details and attributes, wherever it is in the file', async () => {
  const text = source('content/blog/first.md');
  for (const line of [
    'order: 1',
    'type: post',
    'page_url: https://example.org/',
    'stars: 4.5',
    'season: winter',
    '- a, b',
  ]) {
    expect(text).toContain(line);
  }
  const html = await site.read('/blog/first/');
  for (const part of ['draft: true', '12:30', '2020-03-04', 'From the defaults', 'At the foot'])
    expect(html).toContain(part);
  expect(await site.read('/old/')).toContain('/blog/first/');
  expect(await site.read('/_areas/index/')).toContain('Odd');
  expect(await site.read('/blog/')).toContain('href="/blog/first/"');
  expect(await site.read('/blog/')).not.toContain('Unlisted');
});

test("an older exporter's names are unescaped, and a hero that repeats one is the page's heading", async () => {
  expect(source('content/cafe.md')).toContain('title: Café & <bar>');
  expect((await site.read('/cafe/')).match(/(?<=<h[12][^>]*>)[^<]+/g)).toEqual(['Café &amp; &lt;bar&gt;']);
});

test('a page list keeps its filters by parent, topic and date', async () => {
  const listed = async (path) =>
    /<ul class="page-list.*?<\/ul>/s
      .exec(await site.read(path))[0]
      .match(/(?<=href=")[^"]+/g)
      .sort();
  expect(await listed('/walks/')).toEqual(['/walks/a/', '/walks/c/', '/walks/d/', '/walks/e/']);
  expect(await listed('/walks/a/')).toEqual(['/walks/a/b/']);
  expect(await listed('/walks/c/')).toEqual(['/walks/a/', '/walks/a/b/']);
  expect(await listed('/walks/e/')).toEqual(['/blog/first/']);
  expect(imported.stdout).toContain('/walks/d/: a page list goes without the filter by topic');
});

test("the header shows its global areas, but for a menu, which is the theme's", async () => {
  expect(await site.read('/blog/')).toMatch(/<div class="header-area">\s*<p>Closed today<\/p>\s*<\/div>/);
  expect(imported.stdout).toContain('the place of the global area "Header Navigation"');
});

test('rich text is Markdown where that loses nothing, and content keeps its order', async () => {
  expect(source('content/index.md')).toContain(
    '## Plain\n\n**Bold** [link](/blog/first/#top)\n\n-   a\n\n<p class="lead">Styled</p>',
  );
  expect(source('content/index.md')).toContain('![Map](/files/my-map.svg)');
  expect(await site.read('/')).toMatch(
    /On top.*Plain.*Left.*On offer.*Big &lt;news&gt;.*Read on.*href="\/blog\/">Go.*Forecast/s,
  );
});

test('text never turns into markup or a directive', async () => {
  const html = (await site.read('/text/')).replaceAll('&quot;', '"').replaceAll('&#58;', ':').replaceAll('&#10;', '\n');
  for (const text of TEXTS) expect(html).toContain(`<p>${text}</p>`);
  expect(html).toContain('*kept*\n::toc\n<pre>a\n\nb</pre>');
  expect(html).toContain('loose *text*');
});

test('nothing of a restricted page is published', () => {
  const published = readdirSync(join(site.root, 'dist/public'), { recursive: true, withFileTypes: true });
  const texts = published
    .filter((file) => file.isFile())
    .map((file) => readFileSync(join(file.parentPath, file.name), 'utf8'));
  expect(texts.join()).not.toContain('Secret');
  expect(imported.stdout).toContain('Concrete does not export who may see a page');
  expect(source('content/staff/pay.md')).toContain('draft: true');
  expect(source('concrete-import/private-files/pay.txt')).toBe('Secret');
});

test('the report names what was not converted, and its data is kept', () => {
  expect(imported.stdout).toContain(`old/content.xml:${lineOf('<block type="weather"')}  /: the block "weather"`);
  for (const part of ['/../../escape', '"/WALKS": an earlier page', 'includes itself', 'height'])
    expect(source('concrete-import/report.md')).toContain(part);
  expect(source('concrete-import/unconverted.xml')).toContain('S-17');
  expect(imported.stderr).toMatch(/warning: .*unknown attribute type "duration"/);
  expect(imported.stderr).toMatch(/warning: .*passwd" is missing/);
  expect(summary.warnings.map(({ message }) => message)).toEqual([expect.stringContaining('/files/etc-passwd')]);
});

test('forms work, and entries import with their links', async () => {
  for (const [, ...words] of [...imported.stdout.matchAll(/precast (entries) (import) (\S+) (\S+)/g)]) {
    expect(await site.run(...words)).toMatchObject({ code: 0 });
  }
  const [warden] = JSON.parse((await site.run('entries', 'export', 'warden')).stdout);
  expect(warden).toMatchObject({ warden_name: 'Ada', hut: 2 });
  expect(await (await site.serve()).text('/forms/')).toMatch(/Cabane.*Join.*Ada.*Which\?/s);
});

test('files are overwritten only with --force', async () => {
  await site.write('content/text.md', 'Mine');
  expect(await site.run('import', 'concrete', 'old/content.xml')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--force'),
  });
  expect(source('content/text.md')).toBe('Mine');
  await site.run('import', 'concrete', 'old/content.xml', '--force');
  expect(source('content/text.md')).toContain('title: Text');
});

const titled = (title) => cif(`<pages>${page('', title)}</pages>`);

test.for([
  ['malformed XML', cif('<pages>\n<page></pages>'), 'in.xml:4  this is not well-formed XML'],
  ['other XML', '\n<rss/>', 'in.xml:2  this is not a Concrete CIF file'],
])('%s is an error, and nothing is written', async ([, xml, message]) => {
  const other = await siteWith({ 'in.xml': xml });
  expect(await other.run('import', 'concrete', 'in.xml')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(message),
  });
  expect(existsSync(join(other.root, 'content'))).toBe(false);
});

test.for([
  ['UTF-16', Buffer.from(`\uFEFF${titled('Zürich')}`, 'utf16le'), 'Zürich'],
  ['Windows-1252', Buffer.from(titled('ü \x80').replace('?>', ' encoding="windows-1252"?>'), 'latin1'), 'ü €'],
  [
    'a byte-order mark and an entity',
    `\uFEFF${titled('a &x;').replace('?>', '?><!DOCTYPE c [<!ENTITY x "expanded">]>')}`,
    'a &x;',
  ],
])('it reads %s', async ([, xml, title]) => {
  const other = await siteWith({ 'in.xml': xml });
  await other.run('import', 'concrete', 'in.xml', '--force');
  expect(readFileSync(join(other.root, 'content/index.md'), 'utf8')).toContain(`title: ${title}`);
});
