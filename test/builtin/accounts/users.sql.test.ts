import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { chromiumPath, openTab } from '../../support/browser.ts';
import { hasPostgres } from '../../support/postgres.ts';
import { servedSite } from '../../support/site.ts';
import { PNG } from '../../support/submit.ts';
import { probe, toolsFor } from './site.ts';

const { site, server } = await servedSite({
  ...probe,
  'config/site.yaml': 'plugins: { accounts: true, dashboard: true }',
  'config/accounts.yaml': 'files: { add: { image/*: members, "*": lead_walks } }',
  'config/attributes.yaml': `attributeKeys:
  user:
    town: { type: text, showInMemberList: true, requiredOnProfile: true, searchable: true }
    photo: { type: image_file, showOnProfile: true, editableOnProfile: true }
    hut: { type: entry, entity: hut }
    fee: { type: number, required: true }`,
  'content/index.md': '# Home',
});
const { browser, run, create, member } = toolsFor(server);
await run(`ctx.users.groups.create({ handle: 'guides', permissions: ['lead_walks'] })`);
const ann = await member({
  email: 'ann@example.org',
  name: 'Ann',
  admin: true,
  attributes: { town: 'Bern', fee: 100 },
});
const bea = await member({ email: 'bea@example.org', name: '<b>Bea', attributes: { town: 'Zürich', fee: 77_123 } });
const cem = await member({ email: 'cem@example.org', groups: ['guides'], attributes: { fee: 9 } });
const picture = () => new File([PNG], 'me.png');

test('ctx.users filters, sorts and searches by attributes and groups', async () => {
  const emails = (query) => run(`ctx.users.${query}.all().then((all) => all.map(({ email }) => email[0]).join(''))`);
  expect(await emails(`where('fee', '>', 5).sortBy('fee', 'desc')`)).toBe('bac');
  expect(await emails(`keywords('zurich', ['town'])`)).toBe('b');
  expect(await emails(`where('groups', 'guides')`)).toBe('c');
  expect(await cem.me()).toMatchObject({ groups: ['guides'], permissions: ['lead_walks'] });
});

test('bad accounts and groups are refused with every reason', async () => {
  await expect(create({ email: 'no', password: 'short', groups: ['guide'], attributes: { fee: 'x' } })).rejects.toThrow(
    /group "guide".*Email must.*Password must.*Fee /s,
  );
  await expect(create({ email: 'ANN@example.org' })).rejects.toThrow('Another account');
  for (const handle of ['members', 'admins', 'dashboard', 'guides', 'Two words']) {
    await expect(run(`ctx.users.groups.create({ handle: '${handle}' })`)).rejects.toThrow('Handle');
  }
});

test("deleting a group or an entry takes it out of users' values", async () => {
  await run(`ctx.users.groups.create({ handle: 'old' })`);
  const hut = await run(`ctx.entries('hut').create({ name: 'Hut' })`);
  const { id } = await create({ email: 'dan@example.org', groups: ['old'], attributes: { hut: hut.id } });
  await run(`ctx.users.groups.delete('old').then(() => ctx.users.groups.create({ handle: 'old' }))`);
  await run(`ctx.entries('hut').delete(${hut.id})`);
  expect((await run(`ctx.users.get(${id})`)).groups).toEqual([]);
  expect(await run(`ctx.users.where('hut', ${hut.id}).count()`)).toBe(0);
});

test('the last active administrator stays', async () => {
  for (const change of ['update(ID, { admin: false })', `update(ID, { status: 'suspended' })`, 'delete(ID)']) {
    await expect(run(`ctx.users.${change.replace('ID', ann.id)}`)).rejects.toThrow('last active administrator');
  }
  expect((await ann.me()).admin).toBe(true);
});

test('the profile form, the profile and the member list follow the flags', async () => {
  expect(await (await bea.post('/account/', { town: '' })).text()).toContain('Town is required');
  await bea.post('/account/', { name: '<b>Bea', town: 'Sion', photo: picture(), fee: '0', admin: 'true' });
  await bea.post('/account/', { town: 'Chur', photo: '' });
  expect(await bea.me()).toMatchObject({ admin: false, attributes: { town: 'Chur', fee: 77_123 } });

  const [list, profile] = [await cem.text('/members/'), await cem.text(`/members/${bea.id}/`)];
  expect(list).toMatch(/&lt;b&gt;Bea.*Chur/s);
  expect(list + profile).not.toMatch(/77.?123|@example\.org/);
  expect(profile).not.toContain('Chur');
  for (const hidden of ['bea@example', '77123']) expect(await cem.text(`/members/?q=${hidden}`)).not.toContain('Chur');
  const [, photo] = /<img src="([^"]+)"/.exec(profile);
  expect((await cem.fetch(photo)).headers.get('content-type')).toBe('image/webp');
  for (const path of ['/members/', photo]) {
    expect((await browser().fetch(path)).headers.get('location')).toMatch(/^\/login\//);
  }
});

test('registration is off and in no menu, and a site without a url mails no link', async () => {
  expect((await browser().fetch('/register/')).status).toBe(404);
  expect((await site.read('/')).match(/href="\/(login|logout|register|account|members)\//g)).toEqual([
    'href="/account/',
  ]);
  expect(await (await browser().post('/login/forgot/', { email: 'ann@example.org' })).text()).toContain('cannot send');
});

test('permissions say who may add which files', async () => {
  const upload = async (who, file) => (await who.post('/upload', { file })).ok;
  const notes = () => new File(['Some notes'], 'notes.txt');
  expect([await upload(browser(), picture()), await upload(bea, picture())]).toEqual([false, true]);
  expect([await upload(bea, notes()), await upload(cem, notes())]).toEqual([false, true]);
});

test('commands change, list and remove users', async () => {
  const eva = await member({ email: 'eva@example.org' });
  await site.run('user', 'set', 'eva@example.org', '--join', 'guides,admins', '--status', 'suspended');
  expect(await eva.me()).toBeUndefined();
  const [list, add] = await Promise.all([site.run('user', 'list'), site.run('user', 'add', 'fay@example.org')]);
  expect(list.stdout).toMatch(/eva@example\.org +suspended +admins, guides/);
  expect(add).toMatchObject({ code: 1, stderr: expect.stringContaining('--password-stdin') });
  await site.run('user', 'remove', 'eva@example.org');
  expect(await run(`ctx.users.get(${eva.id})`)).toBeUndefined();
});

test('the dashboard keeps users and groups for administrators', async () => {
  await run(`ctx.users.groups.create({ handle: 'staff', permissions: ['dashboard'] })`);
  const gil = await member({ email: 'gil@example.org', groups: ['staff'] });
  const statuses = ['', 'users/', 'groups/'].map((path) => browser(gil.cookie).fetch(`/dashboard/${path}`));
  expect((await Promise.all(statuses)).map(({ status }) => status)).toEqual([200, 403, 403]);
  expect(await browser(ann.cookie).text('/dashboard/users/?q=gil')).toContain('<mark>gil</mark>@example.org');
  expect(await browser(ann.cookie).text('/dashboard/groups/')).toContain('staff');
});

test.runIf(chromiumPath && !hasPostgres)(
  'an administrator adds a group and a user in Chromium, and axe finds no violation',
  async () => {
    const tab = await openTab();
    const [name, value] = ann.cookie.split('=');
    await tab.context().addCookies([{ name, value, url: server.url }]);
    await tab.addInitScript({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
    const violations = [];
    async function open(path) {
      await tab.goto(server.url + path);
      const found = await tab.evaluate(async () => (await window.axe.run({ resultTypes: ['violations'] })).violations);
      violations.push(...found.map(({ id, nodes }) => `${path}: ${id} at ${nodes[0].html}`));
    }
    const send = () => Promise.all([tab.waitForEvent('load'), tab.click('form.form button[type=submit]')]);

    await open('/dashboard/groups/add/');
    await tab.fill('[name=handle]', 'cooks');
    await tab.getByLabel('Lead walks').check();
    await send();
    await open('/dashboard/users/add/');
    await tab.fill('[name=email]', 'hal@example.org');
    await tab.getByLabel('Cooks').check();
    await send();
    expect(await run(`ctx.users.where('groups', 'cooks').first()`)).toMatchObject({ permissions: ['lead_walks'] });

    await tab.goto(`${server.url}/dashboard/users/edit/${ann.id}/`);
    await tab.getByLabel('Administrator').uncheck();
    await send();
    expect(await tab.textContent('.form-errors')).toContain('last active administrator');

    for (const path of ['/dashboard/users/', '/login/', '/account/', '/members/', `/members/${bea.id}/`])
      await open(path);
    expect(violations).toEqual([]);
  },
  90_000,
);
