import { expect, test, vi } from 'vitest';
import { plugin, servedSite } from '../support/site.ts';

const start = "start: (ctx, { mode }) => ctx.log.info('start ' + mode)";
const { site, server } = await servedSite({
  'config/site.yaml': 'theme: bare\nplugins:\n  "@club/weather": true\n  unwanted: false\n',
  'content/index.md': '::hello{name="Ada"}\n\n::quiet\n\n::weather',
  'node_modules/@club/weather/package.json': '{ "main": "main.js" }',
  'node_modules/@club/weather/main.js': `const { definePlugin } = require('precast');
    module.exports = definePlugin({ handle: 'weather', version: '2.0.0', blocks: { weather: {} }, on: { ${start} } });`,
  'node_modules/@club/weather/templates/blocks/weather.eta': 'Sunny',
  'plugins/base/index.js': `export default {
    handle: 'base', version: '1.0.0', name: 'Base', description: 'Greets.', requires: { weather: '^2' },
    blocks: { hello: { options: { name: { type: 'text', default: 'you' } }, load: (ctx, { name }) => ({ text: 'Hello ' + name }) } },
    singlePages: { '/hut': { title: 'Hut', actions: { view: () => ({ beds: 10 }), price: (ctx) => ctx.text('40') } } },
    events: ['base:rang'],
    routes(router) { router.post('/ring', async (ctx) => { await ctx.emit('base:rang', { times: 2 }); return 'rung'; }); },
    on: { ${start}, 'page:view'() { throw new Error('lost count'); } },
  };`,
  'plugins/base/templates/blocks/hello.eta': '(<%= it.model.text %>)',
  'plugins/base/templates/pages/hut.eta': '<%= it.page.title %> has <%= it.model.beds %> beds',
  ...plugin(
    'addon',
    `requires: { base: '1.x' },
    blocks: {
      hello: { extends: 'hello', load: async (ctx, options, original) => ({ text: (await original()).text + '!' }) },
      quiet: { extends: 'hello', load: (ctx, options, original) => original({ name: 'nobody' }) },
    },
    singlePages: {
      '/hut': { extends: '/hut', actions: { view: async (ctx, original) => ({ beds: (await original()).beds + 2 }) } },
      '/annex': { extends: '/hut', title: 'Annex' },
    },
    on: {
      ${start},
      'page:view': (ctx, { page }) => ctx.log.info('saw ' + page.path),
      'base:rang': (ctx, { times }) => ctx.log.info('heard ' + times),
    }`,
  ),
  ...plugin('unwanted', '', "throw new Error('loaded');"),
});
const logged = (line) => vi.waitFor(() => expect(server.log).toContainEqual(expect.objectContaining(line)));

test('npm, JavaScript and TypeScript plugins start in the order of their requirements', async () => {
  const started = server.log.filter(({ message }) => message === 'start serve');
  expect(started.map((line) => line.plugin)).toEqual(['weather', 'base', 'addon']);
  expect(await site.read('/')).toContain('Sunny');
});

test('a block overrides or extends another, and calls the original', async () => {
  expect(await site.read('/')).toMatch(/\(Hello Ada!\).*\(Hello nobody!\)/s);
});

test('a single page overrides or extends another, and keeps what it leaves out', async () => {
  expect(await site.read('/hut/')).toContain('Hut has 12 beds');
  expect(await site.read('/annex/')).toContain('Annex has 12 beds');
  expect(await server.text('/hut/price')).toBe('40');
});

test('a failing listener is logged under its plugin, and the others and the page go on', async () => {
  expect((await server.fetch('/')).status).toBe(200);
  await logged({ level: 'error', plugin: 'base', message: expect.stringContaining('lost count') });
  await logged({ plugin: 'addon', message: 'saw /' });
});

test("a plugin hears another's event", async () => {
  expect(await server.text('/ring', { method: 'POST' })).toBe('rung');
  await logged({ plugin: 'addon', message: 'heard 2' });
});

test('a start hook that fails stops a build, under the name of its plugin', async () => {
  const [[file, source]] = Object.entries(plugin('late', "on: { start() { throw new Error('overslept'); } }"));
  await site.write(file, source);
  await expect(site.build()).rejects.toThrow(/plugins\/late\/index\.ts:4 .*"late".*"start": overslept/);
});
