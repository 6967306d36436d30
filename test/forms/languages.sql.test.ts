import { expect, test } from 'vitest';
import { plugin, servedSite, siteWith } from '../support/site.ts';
import { submit } from '../support/submit.ts';

const page = (directive = 'handle="stay"') => `::form{${directive}}`;
const { site, server } = await servedSite({
  'config/site.yaml': 'theme: bare\nlang: de\nlanguages: [de, fr, en]\ntimezone: Pacific/Kiritimati',
  'config/attributes.yaml': `topicTrees:
  places: [{ de: Seen, fr: Lacs }, { Alps: { name: { de: Alpen, fr: Alpes }, children: [{ Valais: { de: Wallis, fr: Valais } }] } }]
attributeKeys: { page: { topics: { type: topics, tree: places } } }`,
  'content/_forms/stay.yaml': `fields:
  email: { type: email, placeholder: { de: Ihre Adresse, fr: Votre adresse } }
  friend: { type: email }
  weight: { type: number, name: { de: Gewicht, fr: Poids }, default: 1.125 }
  arrival: { type: date_time, mode: date, min: today, max: 2099-12-31 }
  season: { type: select, options: [{ de: Sommer, fr: Été }, { de: Winter, fr: Hiver }], default: Sommer }
  place: { type: topics, tree: places }
  home: { type: address, defaultCountry: Schweiz }
  grade: { type: grade }
reply: { subject: { de: Danke, fr: Merci }, text: "{season}" }
forms:
  all:
    fieldsets:
      - legend: { de: Über Sie, fr: À propos de vous }
        controls: [{ text: { de: Bitte, fr: Remplissez } }, email, friend, weight, arrival, season, place, home, grade]
  quiet: { reply: false, fieldsets: [{ controls: [email] }] }`,
  'content/index.md': page(),
  'content/fr/index.md': page(),
  'content/en/index.md': page(),
  'content/quiet.md': page('handle="stay" form="quiet"'),
  'content/fr/lac.md': '---\ntopics: Seen\n---\n::topics\n\n::shown',
  'themes/bare/templates/blocks/shown.eta': "<i><%= it.page.display('topics') %></i>",
  ...plugin(
    'probe',
    `attributeTypes: { grade: { validate() { throw new InvalidValue('est trop dur') } } },
    routes(router) {
      router.get('/entry/:id', async (ctx) => ({ ...(await ctx.entries('stay').get(ctx.params.id)) }));
      router.get('/count', async (ctx) => ({ count: await ctx.entries('stay').where('lang', ctx.request.query.is, 'fr').count() }));
      router.get('/mails', async (ctx) => (await ctx.mail.outbox.all()).map(({ to, subject }) => to + ' ' + subject));
      router.post('/old', async (ctx) => ({ id: (await ctx.entries('stay').create({ arrival: '2001-01-01', weight: '1.125' })).id }));
      router.all('/edit/:id', (ctx) => ctx.forms.answer({ handle: 'stay', entry: ctx.params.id }));
    },`,
    "import { InvalidValue } from 'precast';",
  ),
});

const json = async (path, init = {}) => (await server.fetch(path, init)).json();
async function post(path, fields) {
  const { id, errors } = await (await submit(server, path, fields, 'application/json')).json();
  return errors ? errors.map(({ message }) => message.replaceAll('\u00a0', ' ')) : json(`/entry/${id}`);
}

test('declared texts follow the page, and stored values do not', async () => {
  const french = await site.read('/fr/');
  for (const text of [
    'À propos de vous',
    'Remplissez',
    'Votre adresse',
    '>Été<',
    'Alpes › Valais',
    'selected>Suisse',
  ]) {
    expect(french).toContain(text);
  }
  expect(french).toContain('value="1,125"');
  expect(await site.read('/en/')).toMatch(/Über Sie.*type="number".*Alpen › Wallis.*Switzerland/s);
  expect(await site.read('/fr/lac/')).toMatch(/href="\/fr\/topics\/seen\/">Lacs<.*<i>Lacs</s);
  expect(await post('/fr/', { season: 'Winter', place: 'Alps/Valais' })).toMatchObject({
    lang: 'fr',
    season: 'Winter',
    place: 'Alps/Valais',
  });
  expect(await post('/fr/', {})).toMatchObject({ season: 'Sommer', weight: 1.125 });
  expect(await post('/fr/', { grade: 'T6' })).toEqual(['Grade est trop dur']);
});

test('an error page gives back what was typed under its translated names', async () => {
  const gone = await submit(server, '/fr/', { weight: '12,5', _block: 'gone' });
  expect(await gone.text()).toMatch(/ne figure plus.*>Poids<\/label>.*12,5/s);
});

test.each([
  ['/', '12,5', 12.5],
  ['/', '12.5', 12.5],
  ['/', '-1.234.567,5', -1234567.5],
  ['/', '0.125', 0.125],
  ['/', '1.234', ['„Gewicht“ ist mehrdeutig. Schreiben Sie 1234 oder 1,234']],
  ['/', '1,2,3', ['„Gewicht“ muss eine Zahl sein, geschrieben wie 1234,5']],
  ['/fr/', '1 234,5', 1234.5],
  ['/fr/', '1.234', 1.234],
  ['/en/', '12,5', ['Gewicht must be a number, written like 1234.5']],
])('on %s, %s is %j', async (path, weight, expected) => {
  const answer = await post(path, { weight });
  expect(answer.weight ?? answer).toEqual(expected);
});

test("today is the site's day when the post arrives, and binds no date that is already stored", async () => {
  const day = (offset) =>
    new Date(Date.now() + offset * 86_400_000).toLocaleDateString('sv-SE', { timeZone: 'Pacific/Kiritimati' });
  expect(await post('/en/', { arrival: day(0) })).toHaveProperty('id');
  expect(await post('/en/', { arrival: day(-1) })).toEqual([expect.stringMatching(/^Arrival must be .* or later$/)]);
  expect(await post('/fr/', { arrival: '2100-01-01' })).toEqual([expect.stringContaining('au 31 décembre 2099')]);
  expect(/<input type="date"[^>]*>/.exec(await site.read('/'))[0]).toMatch(/"arrival" max="2099-12-31" value/);

  const { id } = await json('/old', { method: 'POST' });
  expect(await post(`/edit/${id}`, { arrival: '2001-01-01', weight: '1,125' })).toMatchObject({ weight: 1.125 });
  expect(await post(`/edit/${id}`, { arrival: '2001-01-02' })).toEqual([expect.stringContaining('nicht vor')]);
});

test('a reply goes to the first address, not for spam, and only so often', async () => {
  await post('/fr/', { email: 'a@example.org', friend: 'friend@example.org' });
  await post('/fr/', { friend: 'friend@example.org' });
  await post('/fr/', { email: 'spam@example.org', _remarks: 'Buy' });
  await post('/quiet/', { email: 'quiet@example.org' });
  expect(await json('/mails')).toEqual(['a@example.org Merci']);
  for (let count = 0; count < 6; count++)
    expect(await post('/', { email: `A+${count}@example.org` })).toHaveProperty('id');
  expect(await json('/mails')).toHaveLength(5);
});

test('entries are found, exported and imported with their language', async () => {
  await post('/fr/', {});
  await json('/old', { method: 'POST' });
  const exported = (await site.run('entries', 'export', 'stay', '--format', 'json', '--no-spam')).stdout;
  const langs = JSON.parse(exported).map(({ lang }) => lang);
  expect(await json('/count?is==')).toEqual({ count: langs.filter((lang) => lang === 'fr').length });
  expect(await json('/count?is=!=')).toEqual({ count: langs.filter((lang) => lang !== 'fr').length });

  await site.write('in.csv', 'weight,lang\n77,pt_br\n');
  expect((await site.run('entries', 'import', 'stay', 'in.csv')).code).toBe(0);
  expect((await site.run('entries', 'export', 'stay', '--format', 'json')).stdout).toMatch(
    /"weight":77.*"lang":"pt-BR"/,
  );
});

test('mistakes in texts, limits and replies name their lines', async () => {
  const broken = await siteWith({
    'content/_forms/a.yaml': `fields:
  name: { type: text, name: { de: Name, xq: Nom } }
  day: { type: date_time, min: tomorow }
  size: { type: select, options: { de: [Klein], fr: [Petit] } }
confirmation: { de: Danke, bis bald, fr: Merci }
reply: { subject: Hi, text: "Dear {name}, on {dya}" }`,
  });
  const { stderr } = await broken.run('build');
  for (const [line, words] of [
    [2, 'unknown language "xq"'],
    [3, '"tomorow" must be today'],
    [4, 'must give each option its label'],
    [5, 'has a comma in quotes'],
    [6, '{name} would let anyone mail their own words'],
    [6, 'Did you mean "day"'],
  ]) {
    expect(stderr.split('\n').find((each) => each.includes(words))).toContain(`a.yaml:${line}`);
  }
});

test('without languages, a French page has a French form, confirmation and errors', async () => {
  const french = (body) => `---\ntitle: Titre\nlang: fr_CH\n---\n${body}`;
  const one = await siteWith({
    'config/site.yaml': 'theme: bare\nlang: de-CH',
    'content/_forms/r.yaml':
      'fields: { nom: { type: text, required: true }, adr: { type: address }, lang: { type: text } }\nreply: { subject: Merci, text: Merci }',
    'content/fr/book.md': french(page('handle="r"')),
    'content/fr/404.md': french('Rien.'),
  });
  expect((await one.build()).warnings).toMatchObject([{ line: 2, message: expect.stringContaining('no address') }]);
  expect(await one.read('/fr/')).toContain('<title>Français<');
  const served = await one.serve();
  expect(await (await submit(served, '/fr/book/', {})).text()).toMatch(/Nom\s» est obligatoire.*Allemagne.*Envoyer/s);
  const sent = await submit(served, '/fr/book/', { nom: 'Claire', lang: 'le romanche' });
  expect(await served.text(sent.headers.get('location'))).toMatch(/Merci.*bien reçu.*Retour/s);
  expect((await one.run('entries', 'export', 'r', '--format', 'json')).stdout).toContain('"lang":"le romanche"');
  const lost = await served.fetch('/fr/nulle-part/');
  expect([lost.status, await lost.text()]).toEqual([404, expect.stringContaining('Rien.')]);
  expect(await served.text('/nirgends/')).toContain('Seite nicht gefunden');
  expect(await served.text('/fr/book/', { method: 'PUT' })).toContain('n’accepte pas PUT');
});
