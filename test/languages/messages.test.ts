import { expect, test } from 'vitest';
import { plugin, siteWith } from '../support/site.ts';

const show = (expression) => ({ 'themes/bare/templates/layouts/default.eta': `<%= ${expression} %>` });
const config = (text) => ({ 'config/site.yaml': `theme: bare\n${text}` });

test('a message falls back from a region to its language, the site’s and English, and the site’s own wins', async () => {
  const site = await siteWith({
    ...config('lang: fr'),
    ...plugin('shop'),
    ...show("['a', 'b', 'c', 'd', 'e'].map((key) => it.t('shop.' + key)).join()"),
    'plugins/shop/locales/en.yaml': 'shop: { a: en, b: en, c: en, d: en, e: en }',
    'plugins/shop/locales/fr.toml': '[shop]\na = "fr"\nb = "fr"\nc = "fr"',
    'plugins/shop/locales/de.yaml': 'shop: { a: de, b: de, e: plugin }',
    'themes/bare/locales/de_CH.json': '{ "shop.a": "de-CH" }',
    'locales/de.yaml': '\uFEFFshop:\r\n  e: site\r\n',
    'content/index.md': '---\nlang: de-CH\n---\n',
  });
  await site.build();
  expect(await site.read('/')).toBe('de-CH,de,fr,en,site');
});

test('plurals follow the language, and values stay text beside markup', async () => {
  const site = await siteWith({
    ...config('lang: ru'),
    ...show(
      "it.html`${[0, 1, 3, 11, 21, 12345].map((count) => it.t('n', { count }) + ';')}${it.t('v', { name: '<i>{link}', link: it.html`<a>x</a>` })}`",
    ),
    'locales/ru.yaml':
      'n: { 0: нет, one: "{count} дом", few: "{count} дома", many: "{count} домов", other: дома }\nv: <b> {name} {link}',
    'content/index.md': '',
  });
  await site.build();
  expect(await site.read('/')).toBe(
    'нет;1 дом;3 дома;11 домов;21 дом;12\u00a0345 домов;&lt;b&gt; &lt;i&gt;{link} <a>x</a>',
  );
});

test('a route chooses its language, and a cached block is kept apart by it', async () => {
  const site = await siteWith({
    ...plugin(
      'greet',
      `blocks: { hello: { cache: { output: true }, load: (ctx) => ctx.t('greet.hello') } },
      routes(router) {
        router.get('/hi', (ctx) => {
          ctx.setLang(ctx.request.query.lang);
          return ctx.render('hi', {}, { layout: false });
        });
      },`,
    ),
    'plugins/greet/templates/hi.eta':
      "<%= it.dir %> <%= it.block('hello') %> <%= it.localize({ en: 'you', ar: 'أنت' }) %>",
    'plugins/greet/templates/blocks/hello.eta': '<%= it.model %>',
    'plugins/greet/locales/en.yaml': 'greet.hello: Hello',
    'plugins/greet/locales/ar.yaml': 'greet.hello: مرحبا',
    'content/index.md': '',
  });
  await site.build();
  const server = await site.serve();
  expect(await server.text('/hi')).toBe('ltr Hello you');
  expect(await server.text('/hi?lang=ar-EG')).toBe('rtl مرحبا أنت');
  expect(await server.text('/hi?lang=../../x')).toBe('ltr Hello you');
});

test('mistakes in catalogues and languages are errors with file and line', async () => {
  const site = await siteWith({
    'locales/de.yaml': '# ours\nnavigation:\n  next: Weiter zu {title}\n',
    'locales/fr.yaml': 'a: b\nc: Salut {{ name }}\nd:\n  one: un\n',
    'locales/es.yaml': 'a: b\n c: [\n',
    'locales/german.yaml': 'a: b',
    'content/index.md': '',
  });
  const first = (await site.run('check')).stderr;
  expect(first).toMatch(/locales\/fr\.yaml:2 .*Write \{name\}/);
  expect(first).toMatch(/locales\/fr\.yaml:3 .*not "other"/);
  expect(first).toMatch(/locales\/es\.yaml:2 /);
  expect(first).toMatch(/locales\/german\.yaml:1 .*not a language/);

  for (const name of ['fr', 'es', 'german']) await site.remove(`locales/${name}.yaml`);
  expect((await site.run('check')).stderr).toMatch(/locales\/de\.yaml:3 .*uses \{title\}, but is not given/);

  await site.write('config/site.yaml', 'theme: bare\nlanguages:\n  en: {}\n  qq: {}\n');
  expect((await site.run('check')).stderr).toMatch(/config\/site\.yaml:4 .*unknown language "qq"/);
});

test("a block's fallback may name a message, which stays text", async () => {
  const site = await siteWith({
    ...plugin(
      'sky',
      `blocks: { sky: { fallback: '<p>sky.none</p><p>example.org &amp; co</p>', load: (ctx) => ctx.request.ip } }`,
    ),
    'plugins/sky/templates/blocks/sky.eta': '',
    'plugins/sky/locales/en.yaml': 'sky.none: No forecast',
    'plugins/sky/locales/fr.yaml': 'sky.none: Ni <b> ni météo',
    'content/index.md': '---\nlang: fr\n---\n::sky',
  });
  await site.build();
  expect(await site.read('/')).toContain('<p>Ni &lt;b&gt; ni météo</p><p>example.org &amp; co</p>');
});
