import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cif, EXPRESS } from '../../import/concrete/cif.ts';
import { plugin, siteWith } from '../../support/site.ts';

const CORE = join(process.env.PRECAST_REAL_INPUTS ?? '', 'concrete/core-attributes.xml');

const reporting = plugin(
  'shop',
  `cif: ['install.xml'],
  routes: (router) => router.get('/model', (ctx) => {
    const categories = ['page', 'user', 'file', 'site'];
    return {
      keys: categories.flatMap((category) => ctx.attributes.keys(category)),
      sets: categories.flatMap((category) => ctx.attributes.sets(category)).map((set) => ({ ...set, keys: set.keys.map((key) => key.handle) })),
      warden: ctx.request.query.entity && ctx.entity('warden'),
    };
  }),`,
);

const key = (type, inside = '', more = 'category="collection"') =>
  `<attributekey handle="a_${type}" type="${type}" ${more}>${inside}</attributekey>`;

const INSTALL = cif(`<attributekeys>
${key('calendar')}
${['email', 'telephone', 'url', 'number', 'rating', 'image_file', 'page_selector', 'social_links'].map((type) => key(type)).join('')}
${key('text', '<type placeholder="Type"/>', 'category="user" name="Nick" indexed="1" searchable="1" profile-displayed="1" profile-editable="1" profile-required="1" register-editable="1" register-required="1" member-list-displayed="1"')}
${key('textarea', '<type mode="rich_text"/>')}
${key('boolean', '<type checked="1" checkbox-label="Yes"/>')}
${key('date_time', '<type mode="date" use-now-if-empty="1" time-resolution="60"/>')}
${key('address', '<type default-country="CH" geolocate-country="1" custom-countries="1"><countries><country>CH</country><country>FR</country></countries></type>')}
${key('select', '<type allow-multiple-values="1" display-multiple-values="1" display-order="alpha_asc" allow-other-values="1"><options><option value="b"/><option value="a"/></options></type>')}
${key('topics', '<tree name="Places" path="/Alps" allow-multiple-values="0"/>')}
${key('express', '<entity handle="hut"/>')}
</attributekeys>
<attributesets><attributeset handle="main" name="Main" locked="1" category="collection"><attributekey handle="a_url"/></attributeset></attributesets>
<trees><tree type="topic" name="Places"><category name="Alps"><topic name="Valais"/></category></tree></trees>
${EXPRESS}`);

test('what a CIF file declares reaches the server, and an edit to it reaches the pages', async () => {
  const site = await siteWith({
    ...reporting,
    'plugins/shop/install.xml': INSTALL,
    'content/index.md': '---\na_topics: Valais\n---\n::attribute{key="a_topics"}',
  });
  const { warnings } = await site.build();
  expect(warnings).toEqual([
    {
      file: 'plugins/shop/install.xml',
      line: 4,
      message: expect.stringContaining('unknown attribute type "calendar"'),
    },
  ]);
  await site.write('plugins/shop/install.xml', INSTALL.replace('handle="a_topics"', 'handle="a_topics" name="Region"'));
  await site.build();
  expect(await site.read('/')).toContain('Region');

  await site.remove('plugins/shop/install.xml');
  const { keys, sets, warden } = await (await (await site.serve()).fetch('/model?entity=1')).json();
  expect(keys).toHaveLength(16);
  expect(Object.fromEntries(keys.map((key) => [key.type, key]))).toMatchObject({
    text: {
      owner: 'shop',
      category: 'user',
      name: 'Nick',
      placeholder: 'Type',
      indexed: true,
      searchable: true,
      showOnProfile: true,
      showInMemberList: true,
      editableOnProfile: true,
      requiredOnProfile: true,
      editableAtRegistration: true,
      requiredAtRegistration: true,
    },
    textarea: { category: 'page', mode: 'rich_text' },
    boolean: { checked: true, checkboxLabel: 'Yes' },
    date_time: { mode: 'date', nowIfEmpty: true, resolution: 60 },
    address: { defaultCountry: 'CH', geolocate: true, countries: ['CH', 'FR'] },
    select: {
      multiple: true,
      control: 'list',
      order: 'alphabetical',
      allowOther: true,
      options: [{ value: 'b' }, { value: 'a' }],
    },
    topics: { tree: 'Places', path: 'Alps' },
    entry: { entity: 'hut' },
  });
  expect(sets).toMatchObject([{ handle: 'main', name: 'Main', locked: true, keys: ['a_url'] }]);
  expect(warden).toMatchObject({
    keys: [
      { handle: 'warden_name', required: true },
      { handle: 'hut', type: 'entry', entity: 'hut' },
    ],
    forms: [
      { handle: 'sign_up', fieldsets: [{ legend: 'You', controls: ['warden_name', { text: 'We & you' }, 'hut'] }] },
    ],
  });
});

test('a CIF file that is missing, malformed or outside its plugin is an error', async () => {
  const site = await siteWith({
    ...plugin('shop', `cif: ['none.xml', 'bad.xml', '../outside.xml'],`),
    'plugins/shop/bad.xml': cif('<trees>\n</tree>'),
    'plugins/outside.xml': cif(''),
  });
  const { code, stderr } = await site.run('check');
  expect(code).toBe(1);
  expect(stderr).toContain('there is no file plugins/shop/none.xml');
  expect(stderr).toContain('plugins/shop/bad.xml:4  this is not well-formed XML');
  expect(stderr).toContain('outside the plugin');
});

test("Concrete's core attributes are 21 keys and 2 sets", async ({ skip }) => {
  skip(!existsSync(CORE), 'PRECAST_REAL_INPUTS does not name a folder with concrete/ in it');
  const site = await siteWith({
    ...reporting,
    'plugins/shop/install.xml': readFileSync(CORE),
    'content/index.md': '---\ntags: [a]\n---',
  });
  await site.build('--strict');
  const { keys, sets } = await (await (await site.serve()).fetch('/model')).json();
  expect([keys.length, sets.length]).toEqual([21, 2]);
});
