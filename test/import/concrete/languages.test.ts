import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf } from '../old-site.ts';
import { area, block, cif, content, page } from './cif.ts';

const locale = (language, country) => `<locale language="${language}" country="${country}"/>`;
const mapped = (paths) =>
  `<hreflang>${Object.entries(paths)
    .map(([id, path]) => `<alternate locale="${id}" path="${path}"/>`)
    .join('')}</hreflang>`;
const footer = (text, more = '') =>
  `<stack name="Footer Note" type="global_area" ${more}>${area('Main', content(`<p>${text}</p>`))}</stack>`;
const offer = '<block type="core_stack_display"><stack>Offer</stack></block>';

async function importOf(body) {
  const [old, site] = [await folderOf({ 'export.xml': cif(body) }), await folderOf()];
  const { stdout } = await site.run('import', 'concrete', join(old.root, 'export.xml'));
  const { warnings } = await site.build();
  const linksIn = async (path, pattern) =>
    [...pattern.exec(await site.read(path))[0].matchAll(/href="([^"]*)"/g)].map(([, href]) => href);
  return {
    site,
    stdout,
    warnings,
    menuOf: (path) => linksIn(path, /<nav class="site-menu[\s\S]*?<\/nav>/),
    switcherOf: (path) => linksIn(path, /(?:<a [^>]*hreflang=[\s\S]*?)+?<\/ul>/),
  };
}

const { site, stdout, warnings, menuOf, switcherOf } = await importOf(`<stacks>
${footer('For all')}${footer('Pour vous', 'section="fr_FR"')}
<stack name="Offer"/><stack name="Offer" section="fr_FR">${area('Main', content('<p>En promotion</p>'))}</stack>
</stacks><pages>
${page('', 'Home', locale('en', 'GB') + area('Main', block('switch_language')))}
${page('/rooms', 'Rooms', mapped({ fr_FR: '/fr/chambres', de_CH: '/deutsch/zimmer' }) + area('Main', offer))}
${page('/news', 'News', mapped({ fr_FR: '/fr/chambres', de_CH: '/deutsch/gone' }))}
${page('/fr', 'Accueil', locale('fr', 'FR'))}
${page('/fr/chambres', 'Chambres', mapped({ en_GB: '/rooms' }) + area('Main', offer))}
${page('/fr/rooms', 'Autre chose')}
${page('/deutsch', 'Start', locale('de', 'CH') + area('Main', content('<p><a href="{ccm:export:page:/deutsch/zimmer}">Hier</a></p>')))}
${page('/deutsch/zimmer', 'Zimmer')}
</pages>`);

test('sections become languages, and mapped pages stay translations', async () => {
  expect(warnings).toEqual([]);
  expect(await site.read('/fr/chambres/')).toContain('<html lang="fr"');
  expect(await switcherOf('/fr/chambres/')).toEqual(expect.arrayContaining(['/rooms/', '/de/zimmer/']));
  expect(await switcherOf('/fr/rooms/')).toEqual(expect.arrayContaining(['/', '/de/']));
});

test('a mapping that is missing, or would give a page two translations in one language, is reported', () => {
  expect(stdout).toContain('/news/: its translation "/fr/chambres"');
  expect(stdout).toContain('/news/: its translation "/deutsch/gone"');
});

test("a section that is not at its language's tag moves there, and its old URLs redirect", async () => {
  expect(await site.read('/de/')).toContain('<a href="/de/zimmer/">Hier</a>');
  expect(await site.read('/deutsch/zimmer/')).toContain('url=/de/zimmer/');
});

test("menus and stacks follow the page's language", async () => {
  expect(await menuOf('/')).toEqual(['/rooms/', '/news/']);
  expect(await menuOf('/fr/')).toEqual(['/fr/chambres/', '/fr/rooms/']);
  expect(await site.read('/fr/chambres/')).toMatch(/En promotion[\s\S]*Pour vous/);
  expect(await site.read('/rooms/')).not.toMatch(/promotion|Pour vous/);
  expect(await site.read('/de/')).toContain('For all');
});

const inSections = await importOf(`<pages>
${page('', 'Choose')}
${page('/en', 'Home', locale('en', 'US'))}${page('/en/about', 'About', mapped({ it_IT: '/it/chi-siamo' }))}
${page('/it', 'Casa', locale('it', 'IT'))}${page('/it/chi-siamo', 'Chi siamo')}
</pages>`);

test('a root that only leads to the sections is no language of its own', async () => {
  expect(await inSections.menuOf('/en/')).toEqual(['/en/about/']);
  expect(await inSections.switcherOf('/it/chi-siamo/')).toContain('/en/about/');
  expect(await inSections.switcherOf('/it/')).toContain('/en/');
});
