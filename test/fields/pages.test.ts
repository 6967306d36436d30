import { expect, test } from 'vitest';
import { bare, siteWith } from '../support/site.ts';

const attributes = `topicTrees:
  places: [Jura, { Alps: [Valais, Bernese Oberland] }]
attributeKeys:
  page:
    region: { type: topics, tree: places, multiple: true, indexed: true }
    season: { type: select, options: [summer, winter], searchable: true }
    walked: { type: date_time }
    home: { type: address }
    dogs: { type: boolean }
    cover: { type: image_file }
    see: { type: page_selector }
  site:
    phone: { type: telephone }
    office: { type: page_selector }
`;

const QUERIES = {
  "pages.where('region', 'Alps')": 'A B',
  "pages.where('region', 'Valais')": 'A',
  "pages.where('region', '!=', 'Alps')": 'C',
  "pages.where('region', 'Andes')": '',
  "pages.where('home.city', 'Bern')": 'B',
  "pages.where('season', null)": 'C',
  "pages.where('extra.depth', '>', 2)": 'C',
  "pages.sortBy('walked', 'desc')": 'B A C',
  "pages.keywords('OBERLAND zurich')": 'B',
  "pages.keywords('zurich', ['title'])": '',
  "pages.keywords('%')": '',
  "pages.keywords('oberland ｚürich')": 'B',
  "pages.where('home.city', 'contains', 'BÉR')": 'B',
  "filter('walked', { from: '', to: '2024-03-05' })": 'A',
  "filter('walked', { from: 'soon' })": '',
  "filter('season', ['summer', 'winter'])": 'A B',
  "filter('season', '')": 'A B C',
  "filter('dogs', 'false')": 'B C',
  "Object.values(pages.neighboursOf('/walks/b/'))": 'A C',
  "Object.values(pages.neighboursOf('/walks/a/')).filter(Boolean)": 'B',
};

test('templates show attributes, and queries filter by them', async () => {
  const lines = Object.keys(QUERIES).map(
    (query) => `<li><%= [...${query}].map((page) => page.title).join(' ') %></li>`,
  );
  const site = await siteWith({
    'config/site.yaml': `${bare['config/site.yaml']}timezone: Asia/Tokyo\nattributes:\n  phone: +41 44 668 18 00\n`,
    'config/attributes.yaml': attributes,
    'content/index.md': '::queries',
    'content/walks/a.md': '---\ntitle: A\nregion: Valais\nseason: summer\nwalked: 2024-03-05 23:30\ndogs: yes\n---',
    'content/walks/b.md':
      '---\ntitle: B\nregion: [Jura, Bernese Oberland]\nseason: winter\nwalked: 2024-03-06\nhome: { city: Bern }\n---\nFrom Zürich.',
    'content/walks/c.md': '---\ntitle: C\ncover: gone.png\nextra: { depth: 10 }\n---',
    'themes/bare/templates/blocks/queries.eta': `<% const pages = it.pages.under('/walks')
      const filter = (handle, input) => it.attributes.key('page', handle).filter(pages, input) %>${lines.join('')}
      <p><%= pages.get('/walks/b').display('region') %></p>
      <%= it.attributes.key('site', 'phone').display(it.site.attributes.phone) %>`,
  });
  const { warnings } = await site.build();
  const page = await site.read('/');
  const results = [...page.matchAll(/<li>(.*?)<\/li>/g)].map((match, at) => [Object.keys(QUERIES)[at], match[1]]);

  expect(Object.fromEntries(results)).toEqual(QUERIES);
  expect(warnings).toMatchObject([
    { file: 'content/walks/c.md', line: 3, message: expect.stringContaining('gone.png') },
  ]);
  expect(page).toContain('<p>Jura, Bernese Oberland</p>');
  expect(page).toContain('<a href="tel:+41446681800">');

  await site.write('config/site.yaml', `${bare['config/site.yaml']}timezone: Asia/Tokyo\nphone: "112"\n`);
  await site.build();
  expect(await site.read('/')).toContain('<a href="tel:112">');
});

test('deleting a page is an error wherever a value names it', async () => {
  const site = await siteWith({
    'config/site.yaml': `${bare['config/site.yaml']}attributes:\n  office: /about\n`,
    'config/attributes.yaml': attributes,
    'content/about.md': '# About',
    'content/a.md': '---\ntitle: A\nsee: /about/\n---',
    'content/b.md': '# B\n\n::teaser{page="/about"}',
    'plugins/teaser/index.js': `export default { handle: 'teaser', version: '1.0.0',
      blocks: { teaser: { options: { page: { type: 'page_selector' } } } } }`,
    'plugins/teaser/templates/blocks/teaser.eta': 'More',
  });
  await site.build();
  await site.remove('content/about.md');
  const { code, stderr } = await site.run('build');

  expect(code).toBe(1);
  expect(stderr).toMatch(/content\/a.md:3 +see: "\/about\/" must be the path of a published page/);
  expect(stderr).toMatch(/content\/b.md:3 +block "teaser": page: "\/about" must be the path/);
  expect(stderr).toMatch(/config\/site.yaml:3 +site attribute office/);
});

test('mistakes in config/attributes.yaml and in values name their lines', async () => {
  const site = await siteWith({
    'config/attributes.yaml': `${attributes}attributeSet: {}\n`,
    'content/a.md': '---\ntitle: A\nseason: spring\n---',
  });
  const { stderr } = await site.run('build');

  expect(stderr).toMatch(/attributes.yaml:15 .*Did you mean "attributeSets"/);
  expect(stderr).toMatch(/a.md:3 +season: "spring" must be one of summer, winter/);
});
