import { expect, test } from 'vitest';
import { servedSite } from '../../support/site.ts';

const { site, server } = await servedSite({
  'config/site.yaml':
    'theme: bare\nplugins: { search: true }\nlang: de\nlanguages: { de: {}, fr: {}, ru: { fallback: true } }',
  'content/index.md': '# Start\n\n::search',
  'content/zimmer.md': '# Zimmer\n\nMit Sauna.',
  'content/fr/index.md': '# Accueil\n\n::search',
  'content/fr/zimmer.md': '# Chambres\n\nAvec sauna.',
  'content/fr/chercher.md': '::search{variant=dialog}',
  'content/fr/search.md': '---\nslug: recherche\n---\n::search_results',
});

const resultsIn = (html) => [...html.matchAll(/<h2><a href="([^"]+)"/g)].map(([, url]) => url);

test.each([
  ['/', '/search/', 'Diese Website durchsuchen', '/zimmer/', '1 Seite zu „sauna“ gefunden.'],
  ['/fr/', '/fr/recherche/', 'Rechercher sur ce site', '/fr/zimmer/', '1 page trouvée pour «\u00a0sauna\u00a0».'],
  ['/ru/', '/ru/search/', 'Поиск по сайту', '/ru/zimmer/', 'По запросу «sauna» найдена 1 страница.'],
])('the box on %s leads to %s, which keeps to its language', async (home, results, label, found, count) => {
  expect(await site.read(home)).toContain(`aria-label="${label}" action="${results}"`);
  const html = await server.text(`${results}?q=sauna`);
  expect(resultsIn(html)).toEqual([found]);
  expect(html).toContain(count);
});

test('the generated page is titled in its language', async () => {
  expect(await site.read('/search/')).toContain('<title>Suche</title>');
  expect(await site.read('/ru/search/')).toContain('<title>Поиск</title>');
});

test('with no static index, the dialog is a form that leads to the results', async () => {
  const html = await site.read('/fr/chercher/');
  expect(html).toMatch(/<dialog[^>]*>\s*<form[^>]*action="\/fr\/recherche\/"/);
  expect(html).not.toContain('search-index');
});
