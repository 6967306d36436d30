import { describe, expect, test } from 'vitest';
import { plugin, servedSite, siteWith } from '../support/site.ts';

const page = (front, body = '') => `---\n${front.replaceAll('; ', '\n')}\n---\n${body}`;
const partOf = (html, name) => RegExp(`<nav class="${name}".*?</nav>`, 's').exec(html)?.[0] ?? '';
const linksIn = (html) => Array.from(html.matchAll(/<a [^>]*?href="([^"]*)"/g), ([, link]) => link);
const listed = (html) => linksIn(/<ul class="page-list.*?<\/ul>/s.exec(html)?.[0] ?? '');
const alternates = (html) =>
  Array.from(
    html.matchAll(/hreflang="([^"]*)" href="https:\/\/inn.example([^"]*)"/g),
    ([, lang, path]) => `${lang} ${path}`,
  );

const { site, server, summary } = await servedSite({
  'config/site.yaml': `title: Gasthaus
url: https://inn.example/
staticHost: netlify
lang: de
languages:
  de: { name: Deutsch }
  fr: { name: Français, title: Auberge }
  sv: { fallback: true }
  it: {}
plugins: { accounts: true }
`,
  ...plugin(
    'weather',
    `singlePages: { '/weather': { title: 'weather.title', translated: true, order: 9, actions: { now: (ctx) => ctx.redirect('/weather/') } } },
    routes: (router) => router.get('/sky/:day', (ctx) => ctx.lang + ' ' + ctx.url('sky', { day: 2 }), { name: 'sky', translated: true }),`,
  ),
  'plugins/weather/templates/pages/weather.eta': '',
  'plugins/weather/locales/de.yaml': 'weather.title: Wetter',
  'plugins/weather/locales/fr.yaml': 'weather.title: Météo',
  'content/index.md': page('title: Start', '::page_list{under="/blog"}'),
  'content/zimmer.md': page(
    'title: Zimmer; menuTitle: { de: Schlafen, sv: Rum }',
    '[Post](blog/a.md) [Anreise](/anreise/#bus)',
  ),
  'content/anreise.md': page('title: Anreise; translationKey: way', '## Bus'),
  'content/preise.md': page('title: Preise', '::page_list{under="/blog" lang=all sort=path}'),
  'content/team.md': page('title: Team'),
  'content/blog/a.md': page('title: Äpfel; date: 2024-03-01; tags: [obst]', '::next_previous'),
  'content/blog/b.md': page('title: Zimt; date: 2024-03-02; tags: [obst]'),
  'content/_forms/stay.yaml': `fields:
  name: { type: text, name: { de: Name, fr: Nom } }
  day: { type: date_time }
submit: Los
confirmation: { de: Danke, sv: Tack }`,
  'content/_areas/footer.md': 'Impressum',
  'content/fr/_areas/footer.md': 'Mentions légales',
  'content/fr/index.md': page('title: Accueil', '::page_list{under="/blog"}'),
  'content/fr/404.md': page('title: Perdu'),
  'content/fr/zimmer.md': page('title: Chambres; slug: chambres'),
  'content/fr/acces.md': page('title: Accès; translationKey: way'),
  'content/fr/tarifs.md': page('title: Tarifs; translationKey: preise; draft: true'),
  'content/fr/team.md': page('title: Équipe; access: members'),
  'content/fr/blog/a.md': page('title: Pommes; date: 2024-03-01; tags: [fruit]', '::next_previous'),
  'content/sv/_areas/footer.md': 'Om oss',
  'content/sv/index.md': page('title: Hem', '::page_list{under="/blog" sort=title}'),
});

describe('a site in several languages', () => {
  test('builds with no warning', () => expect(summary.warnings).toEqual([]));

  test('pairs pages by place or key, and switches to nothing that a guest cannot open', async () => {
    const switcher = async (path) => linksIn(partOf(await site.read(path), 'languages'));
    expect(await switcher('/zimmer/')).toEqual(['/zimmer/', '/fr/chambres/', '/sv/zimmer/']);
    expect(await switcher('/fr/acces/')).toEqual(['/anreise/', '/fr/acces/', '/sv/anreise/']);
    expect(await switcher('/preise/')).toEqual(['/preise/', '/fr/', '/sv/preise/']);
    expect(await switcher('/team/')).toEqual(['/team/', '/fr/', '/sv/team/']);
    expect(await switcher('/fr/404.html')).toEqual(['/', '/fr/', '/sv/']);
  });

  test('names real translations to search engines, in the head and the sitemap', async () => {
    const expected = ['de /zimmer/', 'fr /fr/chambres/', 'x-default /zimmer/'];
    expect(alternates(await site.read('/fr/chambres/'))).toEqual(expected);
    expect(alternates(await site.read('/team/'))).toEqual([]);
    const sitemap = await site.read('/sitemap.xml');
    expect(alternates(/<loc>https:\/\/inn.example\/zimmer\/.*/.exec(sitemap)[0])).toEqual(expected);
    expect(sitemap).toContain('<loc>https://inn.example/fr/tags/fruit/</loc>');
    expect(sitemap).not.toMatch(/sv\/zimmer|fr\/team|404/);
  });

  test('keeps menus, lists, neighbours, tags, areas, dates and feeds to the page’s language', async () => {
    const home = await site.read('/fr/');
    expect(linksIn(partOf(home, 'site-menu'))).toEqual(
      expect.arrayContaining(['/fr/weather/', '/fr/acces/', '/fr/blog/']),
    );
    expect(
      linksIn(partOf(home, 'site-menu')).filter((link) => /zimmer|blog|weather/.test(link) && !link.startsWith('/fr/')),
    ).toEqual([]);
    expect(listed(home)).toEqual(['/fr/blog/a/']);
    expect(home).toMatch(
      /<html lang="fr".*Aller au contenu.*href="\/fr\/">Auberge<.*Météo.*1 mars 2024.*Mentions légales/s,
    );
    expect(listed(await site.read('/'))).toEqual(['/blog/b/', '/blog/a/']);
    expect(linksIn(partOf(await site.read('/blog/a/'), 'next-previous'))).toEqual(['/blog/b/']);
    const post = await site.read('/fr/blog/a/');
    expect(partOf(post, 'next-previous')).toBe('');
    expect(linksIn(partOf(post, 'breadcrumbs'))).toEqual(['/fr/', '/fr/blog/']);
    expect(linksIn(post)).toContain('/fr/tags/fruit/');
    expect(await site.read('/tags/')).not.toContain('fruit');
    expect(post).toContain('href="/fr/feed.xml"');
    expect((await site.read('/fr/feed.xml')).match(/(?<=<title>)[^<]*/g)).toEqual(['Auberge', 'Pommes']);
    expect((await site.read('/feed.xml')).match(/(?<=<title>)[^<]*/g)).toEqual(['Gasthaus', 'Zimt', 'Äpfel']);
  });

  test('lists all languages on request, and sorts as the language does', async () => {
    expect(listed(await site.read('/preise/'))).toEqual(['/blog/a/', '/blog/b/', '/fr/blog/a/']);
    expect(listed(await site.read('/sv/'))).toEqual(['/sv/blog/b/', '/sv/blog/a/']);
    expect(await site.read('/sv/')).toContain('>2 mars 2024<');
  });

  test('marks a borrowed page, points it to its original, and keeps its visitor in the language', async () => {
    const html = await site.read('/sv/zimmer/');
    expect(html.match(/<link rel="canonical"[^>]*>/g)).toEqual([
      '<link rel="canonical" href="https://inn.example/zimmer/">',
    ]);
    expect(html).toMatch(/<html lang="sv".*>Rum<.*class="untranslated".*lang="de".*Om oss/s);
    expect(html).toContain('<a href="/sv/blog/a/">Post</a> <a href="/sv/anreise/#bus">');
    expect(await site.read('/zimmer/')).toContain('<a href="/blog/a/">Post</a>');
  });

  test('answers a wrong address in the language of its folder', async () => {
    for (const path of ['/fr/rien/', '/fr/404.html']) {
      const response = await server.fetch(path);
      expect([response.status, await response.text()]).toEqual([404, expect.stringContaining('<title>Perdu')]);
    }
    expect(await server.text('/sv/inget/')).toContain('<html lang="sv"');
    expect(await server.text('/nichts/')).toContain('<html lang="de"');
    expect(await site.read('/_redirects')).toContain('/fr/* /fr/404.html 404');
  });

  test('serves translated pages and routes in each language, and links within it', async () => {
    expect(await server.text('/sky/1')).toBe('de /sky/2');
    expect(await server.text('/fr/sky/1')).toBe('fr /fr/sky/2');
    expect((await server.fetch('/fr/weather/now/')).headers.get('location')).toBe('/fr/weather/');
  });

  test('check lists what a language lacks', async () => {
    const { stdout } = await site.run('check', '--translations');
    expect(stdout).toContain('de lacks nothing.');
    expect(stdout).toContain(`fr lacks 2 pages and 3 messages:
  content/blog/b.md
  content/preise.md
  content/_forms/stay.yaml:3 fields.day.name
  content/_forms/stay.yaml:4 submit
  content/_forms/stay.yaml:5 confirmation
sv lacks`);
    expect(stdout).toMatch(/it lacks .*weather\.title/s);
  });
});

test('the default language can have a folder too, and the root then leads there', async () => {
  const own = await siteWith({
    'config/site.yaml': 'theme: bare\nurl: https://inn.example/base/\nlang: en\nlanguages: [en, pt-BR]\n',
    'content/en/index.md': '::nav\n\n::languages',
    'content/en/a.md': '# A',
    'content/en/404.md': '# Lost',
    'content/imprint.md': '# Imprint\n\n::breadcrumbs',
    'content/pt-br/a.md': page('url: /um/', '# Um\n\n::breadcrumbs\n\n::languages'),
  });
  await own.build();
  expect(linksIn(await own.read('/en/'))).toEqual(['/base/en/a/', '/base/imprint/', '/base/en/', '/base/pt-br/']);
  expect(linksIn(await own.read('/um/'))).toEqual(['/base/pt-br/', '/base/en/a/', '/base/um/']);
  expect(linksIn(await own.read('/imprint/'))).toEqual(['/base/en/']);
  expect(await own.read('/')).toContain('/base/en/');
  expect(await own.read('/404.html')).toContain('<title>Lost');
  expect((await (await own.serve()).fetch('/base/')).headers.get('location')).toBe('/base/en/');
});

test('a region’s language takes the plain folder, and a public translation of a restricted page is a warning', async () => {
  const own = await siteWith({
    'config/site.yaml': 'theme: bare\nlang: de-CH\nlanguages: [de-CH, fr-CH]\nplugins: { accounts: true }',
    'content/club/_defaults.yaml': 'access: members',
    ...Object.fromEntries(
      ['club/a', 'club/b', 'club/c/d', 'fr/club/a', 'fr/club/c/d'].map((name) => [`content/${name}.md`, '']),
    ),
    'content/fr/club/b.md': page('access: null', '::where'),
    'themes/bare/templates/blocks/where.eta': '<%= it.lang %>: <%= it.site.title %>',
    'content/fr/club/c/_defaults.yaml': 'access: null',
  });
  expect((await own.build()).warnings).toMatchObject([
    { file: 'content/fr/club/a.md', message: expect.stringContaining('translates content/club/a.md') },
  ]);
  expect(await own.read('/fr/club/b/')).toContain('fr-CH: Mon site');
});

test('a site without languages keeps its lists whole, and is told of a lang that is none', async () => {
  const own = await siteWith({
    'config/site.yaml': 'theme: bare\nlang: jp',
    'content/index.md': '::page_list{sort=path}',
    'content/a.md': '',
    'content/fr/a.md': page('lang: fr'),
  });
  expect((await own.build()).warnings).toMatchObject([
    { line: 2, message: expect.stringContaining('unknown language "jp"') },
  ]);
  expect(listed(await own.read('/'))).toEqual(['/a/', '/fr/a/']);
});

test('a page in an unknown language, and two that claim one translation, are errors', async () => {
  const own = await siteWith({
    'config/site.yaml': 'theme: bare\nlanguages: [en, fr]\n',
    'content/a.md': page('title: A; lang: nl'),
    'content/b.md': '',
    'content/fr/b.md': '',
    'content/fr/c.md': page('title: C; translationKey: b'),
  });
  const { stderr } = await own.run('check');
  expect(stderr).toMatch(/content\/a\.md:3 .*unknown language "nl"/);
  expect(stderr).toMatch(/content\/fr\/c\.md:3 .*content\/fr\/b\.md and content\/fr\/c\.md both claim/);
});
