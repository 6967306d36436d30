import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { servedSite, siteWith } from '../../support/site.ts';

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"/>';
const post = (title, day, more = '') => `---\ntitle: ${title}\ndate: 2024-03-0${day}\n${more}\n---\n`;
const links = (html) => [...html.matchAll(/<a [^>]*?href="([^"]*)"/g)].map((match) => match[1]);

const { site, summary } = await servedSite({
  'config/attributes.yaml': `
topicTrees: { places: [Jura, { Alps: [Valais, Ticino] }] }
attributeKeys: { page: { topics: { type: topics, tree: places }, grade: { type: number } } }`,
  'content/index.md': '# Home',
  'content/blog/index.md': '# Blog\n\n::page_list{under="/blog" perPage=2}',
  'content/blog/a.md': `${post('A', 1, 'tags: [Hiking, C#]\ngrade: 2\nmood: wet, cold\ntopics: Valais')}First words.`,
  'content/blog/b.md': `${post('B', 2, 'tags: [hiking, HIKING, C++]\ngrade: 10\nmood: <b>\ntopics: Jura')}::tags`,
  'content/blog/c.md': `${post('C', 3, 'tags: hiking\ngrade: 3')}::breadcrumbs\n\n::nav`,
  'content/blog/old/d.md': `${post('D', 4, 'grade: 1')}![Dot](d.svg)`,
  'content/blog/old/d.svg': SVG,
  'content/guide/one.md': '---\norder: 3\n---\n::next_previous',
  'content/guide/two.md': '---\norder: 2\nmenuTitle: Second\n---\n::next_previous',
  'content/guide/three.md': '---\norder: 1\n---\n::next_previous',
  'content/where.md':
    '::page_list{where="grade > 1, grade <= 3" sort="grade desc"}\n\n::page_list{where="mood = wet, cold | dry"}',
  'content/variants.md': '::page_list{tag="c#" variant="summaries"}',
  'content/slips.md':
    '::page_list{under="/blgo"}\n\n::page_list{sort="grdae"}\n\n::attribute{key="moood"}\n\n::image{src="/pictures/a.svg" link="gone.md"}',
  'content/all.md': '::tags{all}\n\n::topics{all}',
  'content/tags/about.md': 'No tag',
  'content/tags/c-sharp.md': '---\ntitle: C#\n---\nIn place of a listing',
  'content/topics/alps/about.md': 'No topic',
  'content/children.md': '::page_list{childrenOf="/blog" where="grade < 3"}\n\n::nav{under="/guide" where="order > 1"}',
  'content/pictures/links.md': '::image{src="a.svg" link="../blog/a.md#top"}\n\n::image{src="a.svg" link="b.svg"}',
  'content/toc.md': '# Title\n\n::toc\n\n## One\n\n### Inner\n\n#### Deep\n\n## 日本',
  'content/include.md': '::include{page="blog/old/d.md"}\n\n::include{page="/blog/a/"}\n\n::include{area="tip"}',
  'content/_areas/tip.md': ':::note{title="<Mind>" type=warning}\n**Ice**\n:::',
  'content/values.md':
    '---\ngrade: 0\nmood: [<b>, dry]\ntopics: Ticino\n---\n::attribute{key="grade"}\n\n::attribute{key="mood"}\n\n::topics',
  'content/pictures/index.md': '::image{src="a.svg" alt="A" caption="Cap" link="/blog/"}\n\n::gallery',
  'content/pictures/a.svg': SVG,
  'content/pictures/b.svg': SVG,
  'content/code.md': '```JS\nconst a = "<b>" && 1;\n```\n\n```nonsense\n<i>\n```\n\n- [x] Done *now*\n  - [ ] Later',
});
const linksAt = async (path) => links(await site.read(path));

test('a list is split over static pages', async () => {
  expect(await linksAt('/blog/')).toEqual(['/blog/old/d/', '/blog/c/', '/blog/', '/blog/page/2/']);
  expect(await linksAt('/blog/page/2/')).toEqual(['/blog/b/', '/blog/a/', '/blog/', '/blog/page/2/']);
});

test('a list filters by attributes, and has variants', async () => {
  expect(await linksAt('/where/')).toEqual(['/blog/c/', '/blog/a/', '/blog/a/', '/values/']);
  expect(await site.read('/variants/')).toContain('<p>First words.</p>');
});

test('a folder or field that nothing has is a warning at its line', () => {
  expect(summary.warnings).toEqual([
    { file: 'content/slips.md', line: 1, message: expect.stringContaining('"/blgo"') },
    { file: 'content/slips.md', line: 3, message: expect.stringContaining('"grdae"') },
    { file: 'content/slips.md', line: 5, message: expect.stringContaining('"moood"') },
    { file: 'content/slips.md', line: 7, message: expect.stringContaining('"gone.md"') },
  ]);
});

test('spellings of a tag share a listing, and different tags do not', async () => {
  expect(await linksAt('/blog/b/')).toEqual(['/tags/hiking/', '/tags/c-plus-plus/']);
  expect(await linksAt('/tags/hiking/')).toEqual(['/blog/c/', '/blog/b/', '/blog/a/']);
  expect(await linksAt('/tags/')).toEqual(['/tags/c-plus-plus/', '/tags/c-sharp/', '/tags/hiking/']);
});

test("a category's listing has the pages of its topics", async () => {
  const below = ['/topics/alps/ticino/', '/topics/alps/valais/'];
  expect(await linksAt('/topics/alps/')).toEqual([...below, '/blog/a/', '/values/']);
  expect(await linksAt('/values/')).toEqual(['/topics/alps/ticino/']);
  expect((await linksAt('/all/')).slice(3)).toEqual(['/topics/alps/', ...below, '/topics/jura/']);
});

test("an author's page below /tags/ is a tag only in place of a listing", async () => {
  expect((await linksAt('/all/')).slice(0, 3)).toEqual(['/tags/c-plus-plus/', '/tags/c-sharp/', '/tags/hiking/']);
});

test('a list can keep to direct children, and a nav to the pages that pass a test', async () => {
  expect(await linksAt('/children/')).toEqual(['/blog/a/', '/guide/two/', '/guide/one/']);
  expect(await site.read('/children/')).toContain('>Second</a>');
});

test("an image's link can name a page's file, or a file beside the page", async () => {
  expect(await linksAt('/pictures/links/')).toEqual(['/blog/a/#top', '/pictures/b.svg']);
});

test('breadcrumbs and nav show where the page is', async () => {
  const [trail, nav] = (await site.read('/blog/c/')).split('</nav>');
  expect(links(trail)).toEqual(['/', '/blog/']);
  expect(nav).toContain('<a href="/blog/c/" aria-current="page">');
  expect(links(nav)).toContain('/guide/');
  expect(links(nav)).not.toContain('/guide/one/');
});

test('next_previous follows the order of the folder', async () => {
  expect(await linksAt('/guide/two/')).toEqual(['/guide/three/', '/guide/one/']);
  expect(await linksAt('/guide/one/')).toEqual(['/guide/two/']);
});

test('toc nests two levels of headings, without the title', async () => {
  expect(await linksAt('/toc/')).toEqual(['#one', '#inner', '#日本']);
});

test('include shows pages and areas, whose links still work', async () => {
  const html = await site.read('/include/');
  for (const part of ['src="/blog/old/d.svg"', 'First words.', 'note-warning', '&lt;Mind&gt;', '<strong>Ice']) {
    expect(html).toContain(part);
  }
});

test('attribute shows declared and undeclared values as text', async () => {
  expect(await site.read('/values/')).toMatch(/Grade<.*>0\s*<.*&lt;b&gt;, dry/s);
});

test('image and gallery show the pictures beside the page', async () => {
  expect(await linksAt('/pictures/')).toEqual(['/blog/', '/pictures/a.svg', '/pictures/b.svg']);
  expect(await site.read('/pictures/')).toContain('<figcaption>Cap</figcaption>');
});

test('code is coloured for both schemes, and stays text', async () => {
  const html = await site.read('/code/');
  expect(html).toMatch(/<code class="language-js">.*light-dark\(.*const/);
  expect(html).not.toMatch(/<[bi]>/);
  expect(html).toContain('<code class="language-nonsense">&lt;i&gt;');
});

test("a task's words are its checkbox's label", async () => {
  expect(await site.read('/code/')).toMatch(/<label><input [^>]*> Done <em>now<\/em><\/label>.*> Later<\/label>/s);
});

test('an edit reaches the page that includes it', async () => {
  await site.write('content/blog/old/d.md', `${post('D', 4, 'grade: 1')}New words.`);
  expect((await site.build()).rendered).toBe(2);
  expect(await site.read('/include/')).toContain('New words.');
});

test('a cycle, a draft and a bad test are errors that name their place', async () => {
  const broken = await siteWith({
    'content/a.md': '::include{page="b.md"}',
    'content/b.md': '::include{page="a.md"}',
    'content/c.md': 'Text\n\n::include{page="/secret/"}\n\n::page_list{where="grade"}',
    'content/secret.md': '---\ndraft: true\n---\nHidden',
  });
  const { code, stderr } = await broken.run('build');
  expect(code).toBe(1);
  expect(stderr).toMatch(/a\.md:1 .*cycle: content\/b\.md includes content\/a\.md includes content\/b\.md/);
  expect(stderr).toMatch(/c\.md:3 .*a draft/);
  expect(stderr).toMatch(/c\.md:5 .*cannot read the test "grade"/);
});

test('tag listings, the sitemap and the feed are made only when they are of use', async () => {
  const plain = await siteWith({ 'content/index.md': '---\ntags: [a]\n---' });
  await plain.build();
  const files = readdirSync(join(plain.root, 'dist/public')).sort();
  expect(files).toEqual(['404.html', '_headers', '_redirects', 'index.html']);
});
