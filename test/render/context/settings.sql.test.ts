import { expect, test } from 'vitest';
import { PASSWORD, signIn } from '../../builtin/dashboard/site.ts';
import { plugin, servedSite } from '../../support/site.ts';

const { site, server } = await servedSite(
  {
    'content/index.md': '::size\n\n::luck',
    'config/site.yaml':
      'theme: bare\nurl: https://example.org/\nplugins: { accounts: true, dashboard: true, altcha: true }\n',
    'config/shop.yaml': 'list: { sort: name, wide: true }\napiKey: hunter2\nhook: "${secret:HOOK}"\n',
    'plugins/shop/templates/blocks/size.eta': "size=<%= it.settings.get('shop::size') %>",
    'plugins/shop/templates/blocks/luck.eta': 'luck=<%= it.model.luck %>',
    ...plugin(
      'shop',
      `settings: { size: { type: 'number', default: 5, max: 50 }, opens: { type: 'date_time' }, apiKey: { type: 'text' } },
      install: (ctx) => ctx.users.create({ email: 'admin@example.org', password: '${PASSWORD}', admin: true }),
      blocks: {
        size: {},
        luck: { cache: { output: false }, load: (ctx) => ctx.cache.memory.remember('luck', 600, () => ({ luck: Math.random() })) },
      },
      routes(router) {
        router.get('/get/:key', (ctx) => ({ value: ctx.settings.get(ctx.params.key) }));
        router.post('/save/:key', async (ctx) => {
          await ctx.settings.save(ctx.params.key, ctx.request.body.value);
          return { value: ctx.settings.get(ctx.params.key) };
        });
      }`,
    ),
  },
  { HOOK: 'sesame' },
);

const get = async (key) => (await (await server.fetch(`/get/${key}`)).json()).value;
const save = (key, value) =>
  server.fetch(`/save/${key}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ value }),
  });

test('stored settings hold any JSON, over the config files', async () => {
  for (const value of [0, false, null, '', 'a\0b', '${secret:HOOK}', [1, { a: null }], { deep: { er: [] } }]) {
    expect(await (await save('any', value)).json()).toEqual({ value });
    expect(await get('any')).toEqual(value);
  }
  await save('list.sort', 'price');
  expect(await get('list')).toEqual({ sort: 'price', wide: true });
  await save('list.sort', undefined);
  expect(await get('list.sort')).toBe('name');
  expect(await get('hook')).toBe('sesame');
});

test('a declared setting is checked and parsed by its field', async () => {
  expect((await save('size', 51)).status).toBe(422);
  await save('opens', '2024-03-05');
  expect(await get('opens')).toBe('2024-03-05T00:00:00.000Z');
});

test('config set reaches the cached block of a running server, and list names each layer and hides secrets', async () => {
  expect(await server.text('/')).toContain('size=5');
  await Promise.all([site.run('config', 'set', 'shop::size', '8'), site.run('config', 'set', 'site::title', 'Shop')]);
  await expect.poll(() => server.text('/')).toContain('size=8');

  const { stdout } = await site.run('config', 'list');
  expect(stdout).toMatch(/shop::size +8 +stored/);
  expect(stdout).toMatch(/site::title +"Shop" +saved \(config\/saved\/site.yaml\)/);
  expect(stdout).toMatch(/shop::list.wide +true +site \(config\/shop.yaml\)/);
  expect(stdout).toMatch(/forms::honeypot +true +default/);
  expect(stdout).not.toMatch(/hunter2|sesame/);
});

test('cache clear reaches a running server', async () => {
  const luck = async () => /luck=[\d.]+/.exec(await server.text('/'))[0];
  const before = await luck();
  expect(await luck()).toBe(before);
  await site.run('cache', 'clear');
  await expect.poll(luck).not.toBe(before);
});

test('the dashboard saves settings without showing a secret, and turns a spam check off', async () => {
  const admin = await signIn(server, 'admin@example.org');
  const form = '/dashboard/plugins/settings/shop/';
  expect(await admin.text('/dashboard/plugins/')).toContain(form);
  expect(await admin.text(form)).not.toContain('hunter2');
  expect((await admin.post(form, { size: '51' })).status).toBe(422);
  expect((await admin.post(form, { size: '9', apiKey: '' })).html).toContain('The settings are saved.');
  expect([await get('size'), await get('apiKey')]).toEqual([9, 'hunter2']);

  await admin.post('/dashboard/spam/settings/captchas/altcha/', { difficulty: '40' });
  expect((await admin.post('/dashboard/spam/turn/honeypot/off/')).html).toContain('Turn on');
  expect([await get('altcha::difficulty'), await get('forms::antiSpam.honeypot')]).toEqual([40, false]);
  expect((await admin.post('/dashboard/caches/clear/')).html).toContain('The caches are cleared.');
});
