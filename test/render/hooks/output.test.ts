import { describe, expect, test } from 'vitest';
import { plugin, servedSite, siteWith } from '../../support/site.ts';

const HTML = "import { html } from 'precast';";
const BLOCKS = '::map{place="Zinal"}\n\n::map{place="Zinal"}\n\n::visitor\n\n::sorted';
const headOf = (page: string) => /<head>.*<\/head>/s.exec(page)?.[0] ?? '';
const count = (text: string, part: string) => text.split(part).length - 1;

const { site, server } = await servedSite({
  ...plugin('seo', 'head: (ctx) => html`<meta name="seo" content="${ctx.page.title}">`', HTML),
  ...plugin(
    'stats',
    `head: async (ctx) => [html\`<meta name="stats">\`, ctx.path === '/mine/' && html\`<meta name="\${ctx.request.ip}">\`],
    transformHtml: (ctx, page) =>
      page.replaceAll('teh', 'the').replace(/<!--.*?-->/gs, '').replace(/="(\\w+)"/g, '=$1').replace('</body>', '[end]</body>'),
    blocks: {
      map: { options: { place: { type: 'text' } }, head: (ctx, { place }) => html\`<link title="\${place}">\` },
      visitor: { fallback: 'teh guest', load: (ctx) => ({ ip: ctx.request.ip }), head: (ctx, _, { ip }) => html\`<link title="\${ip}">\` },
      sorted: {
        cache: { vary: ['by'] },
        load: (ctx) => ({ by: ctx.request.query.by ?? 'name' }),
        head: (ctx, _, { by }) => html\`<link title="by-\${by}">\`,
      },
    },
    routes: (router) => router.get('/part', () => html\`teh part\`),`,
    HTML,
  ),
  'plugins/stats/templates/blocks/map.eta': 'teh map',
  'plugins/stats/templates/blocks/visitor.eta': 'teh visitor',
  'plugins/stats/templates/blocks/sorted.eta': 'teh list',
  'content/index.md': '---\ntitle: \'"Tom" & $& Jerry\'\n---\nteh home\n\n::map{place="Zinal"}',
  'content/other.md': '::map{place="Zinal"}',
  'content/mine.md': 'Mine',
  'content/mixed.md': `---\ntitle: Same\n---\nteh text\n\n${BLOCKS}`,
  'content/dynamic.md': `---\ntitle: Same\ncache: false\n---\nteh text\n\n${BLOCKS}`,
});

describe('head', () => {
  test("every plugin's tags are printed, with their values escaped", async () => {
    expect(headOf(await site.read('/'))).toContain('content="&quot;Tom&quot; &amp; $&amp; Jerry"><meta name=stats>');
  });

  test('a block that is rendered once for two pages adds its tags to both', async () => {
    for (const path of ['/', '/other/']) expect(headOf(await site.read(path))).toContain('<link title=Zinal>');
  });

  test('reading the visit makes only that page dynamic', async () => {
    await expect(site.read('/mine/')).rejects.toThrow();
    expect(await server.text('/mine/')).toContain('<meta name="127.0.0.1">');
  });

  test.each(['/mixed/', '/dynamic/'])('the tags of %s follow its blocks, also from the cache', async (path) => {
    for (const by of ['name', 'date', 'date']) {
      const head = headOf(await server.text(by === 'name' ? path : `${path}?by=${by}`));
      expect(head.match(/by-\w+/g)).toEqual([`by-${by}`]);
      expect([count(head, 'Zinal'), count(head, '127.0.0.1')]).toEqual([1, 1]);
    }
  });

  test("a static host's page is sent the tags of its live blocks", async () => {
    const { assets } = await (await server.fetch('/_precast/holes?page=/mixed/')).json();
    expect(assets).toBe('<link title="127.0.0.1">');
  });
});

describe('transformHtml', () => {
  test('a prebuilt page keeps its holes through a minifier', async () => {
    const page = await site.read('/mixed/');
    expect(page).toMatch(/the text.*the map.*<!--precast:live:\w+-->teh guest<!--\/precast:\w+-->/s);
  });

  test('the server and dev give the same page, prebuilt or not, and live blocks are left alone', async () => {
    const bodyOf = (page: string) => /<body>(.*)\[end\]/s.exec(page)?.[1];
    const mixed = await server.text('/mixed/');
    expect(mixed).toMatch(/the text.*the map.*teh visitor.*teh list/s);
    expect(count(mixed, '[end]')).toBe(1);
    expect(bodyOf(await server.text('/dynamic/'))).toBe(bodyOf(mixed));
    const dev = await site.dev();
    expect(await dev.text('/mixed/')).toMatch(/name=stats.*the text.*the map.*teh visitor.*\[end\]/s);
    await dev.stop();
  });

  test('what is not a page is left alone', async () => {
    expect(await server.text('/part')).toBe('teh part');
  });
});

test('a hook that throws, hangs or returns the wrong thing is named, with its page', async () => {
  const pages = ['throws', 'fine', 'text', 'nothing', 'hole'];
  const broken = await siteWith({
    ...Object.fromEntries(pages.map((name, at) => [`content/${at}.md`, `# ${name}\n\n::now`])),
    'plugins/bad/templates/blocks/now.eta': '<%= it.now %>',
    ...plugin(
      'bad',
      `head({ page }) {
        if (page.title === 'throws') throw new Error('no luck');
        return { hangs: new Promise(() => {}), text: '<meta>' }[page.title];
      },
      transformHtml: ({ page }, text) => ({ nothing: undefined, hole: '<p>', fine: text })[page.title],`,
    ),
  });
  broken.env.PRECAST_THREADS = '1';
  const { code, stderr } = await broken.run('build');
  expect(code).toBe(1);
  expect(stderr).toMatch(/plugins\/bad\/index.ts:5 +head of plugin "bad" failed: no luck \(rendering content\/0.md\)/);
  expect(stderr).toMatch(/head of plugin "bad" returned plain text.*content\/2.md/);
  expect(stderr).toMatch(/transformHtml of plugin "bad" returned nothing.*content\/3.md/);
  expect(stderr).toMatch(/transformHtml of plugin "bad" lost the place of a live block.*content\/4.md/);

  // A hook that hung is not called again, so it would hide the mistakes above.
  for (const at of [1, 2, 3, 4]) await broken.remove(`content/${at}.md`);
  await broken.write('content/0.md', '# hangs');
  await broken.write('config/site.yaml', 'theme: bare\nhookTimeout: 0.05');
  expect((await broken.run('build')).stderr).toMatch(/head of plugin "bad" took more than 0.05 s.*content\/0.md/);
});

test('two plugins whose partials/head hide each other are told of head', async () => {
  const two = await siteWith({
    ...plugin('a'),
    ...plugin('b'),
    'plugins/a/templates/partials/head.eta': '<meta name="a">',
    'plugins/b/templates/partials/head.eta': '<meta name="b">',
  });
  expect((await two.build()).warnings[0].message).toMatch(/plugins\/b\/templates\/partials\/head.eta.*"head"/);
});
