import { expect, test } from 'vitest';
import { bare, plainSite, plugin } from '../support/site.ts';

async function failedBuild(files) {
  const site = await plainSite({ ...bare, 'content/index.md': '# Home', ...files });
  const result = await site.run('build');
  await site.close();
  return result;
}

const loading = await failedBuild({
  'config/site.yaml': 'theme: bare\nplugins:\n  precast-plugin-twin: true\n',
  'node_modules/precast-plugin-twin/package.json': '{ "main": "index.js" }',
  'node_modules/precast-plugin-twin/index.js': "module.exports = { handle: 'twin', version: '1.0.0' };",
  ...plugin('twin'),
  'plugins/huts/index.js': "export default { handle: 'cabins', version: '1.0.0' };",
  'plugins/typo/index.js': "export default { handle: 'typo', version: '1.0.0', blokcs: {} };",
  'plugins/empty/index.js': 'export const handle = 1;',
  ...plugin('deep', 'blocks: { a: { cache: { lifetme: 1 } } }'),
  ...plugin('future', "requires: { precast: '>=99' }"),
  ...plugin('earlier', "requires: { precast: '^0.1.0', forms: '^0.1.0' }"),
  ...plugin('picky', "requires: { twin: '^2' }"),
  ...plugin('lonely', "requires: { absent: '*' }"),
  ...plugin('hasty', "requires: { froms: '*' }"),
  ...plugin(
    'lax',
    "singlePages: { '/a': { actions: { view: { params: ['year?'], where: { yaer: /1/ }, run() {} } } } }",
  ),
  ...plugin('hen', "requires: { egg: '*' }"),
  ...plugin('egg', "requires: { hen: '*' }"),
  ...plugin('thrower', '', "throw new Error('no rope');"),
});

const claims = `blocks: { map: {} }, singlePages: { '/map': {} }, routes(r) { r.get('/api/:id', () => 1); }`;
const clashing = await failedBuild({
  ...plugin('north', claims),
  ...plugin('south', claims),
  ...plugin('west', "routes(r) { r.get('/map', () => 1); }"),
  ...plugin('orphan', "blocks: { chart: { extends: 'mpa' } }"),
  ...plugin('loose', "routes(r) { r.get('/b/:id', () => 1, { where: { di: /1/ } }); }"),
  ...plugin('deaf', "on: { 'page:veiw'() {} }"),
  ...plugin('lost', "routes() { throw new Error('no map'); }"),
});

test.each([
  ['a folder that differs from its handle', /plugins\/huts\/index\.js.*"huts".*"cabins"/],
  ['an unknown key', /"typo".*unknown key "blokcs"\. Did you mean "blocks"\?/],
  ['an unknown key deep inside', /"deep".*blocks\.a\.cache.*Did you mean "lifetime"\?/],
  ['no default export', /"empty" exports no plugin/],
  ['an unmet version of Precast', /"future" requires "precast" >=99, but its version is/],
  ['an unmet version of a plugin', /"picky" requires "twin" \^2, but its version is 1\.0\.0/],
  ['a missing plugin', /"lonely" requires "absent".*missing/],
  ['a misspelt requirement', /"hasty".*Did you mean "forms"\?/],
  ['a pattern for no parameter', /"lax".*Did you mean "year"\?/],
  ['a cycle', /egg → hen → egg/],
  ['a throw', /plugins\/thrower\/index\.ts:2 .*"thrower" threw while loading: no rope/],
  ['one handle twice', /handle "twin".*plugins\/twin\/index\.ts.*precast-plugin-twin/],
])('loading names %s', (_, message) => expect(loading.stderr).toMatch(message));

test('a plugin that asks for an earlier release is content with this one', () => {
  expect(loading.stderr).not.toContain('"earlier"');
});

test.each([
  ['one block twice', /"north".*"south".*both claim the block "map"/],
  ['one single page twice', /"north".*"south".*both claim the single page "\/map\/"/],
  ['one route twice', /"north".*"south".*both claim GET \/api\/:id/],
  ['a route at a single page', /"north".*"west".*both claim \/map/],
  ['an unknown block to extend', /"orphan".*Did you mean "map"\?/],
  ['a pattern for no parameter', /"loose".*Did you mean "id"\?/],
  ['an unknown event', /"deaf".*Did you mean "page:view"\?/],
  ['a throw among routes', /"lost" threw while declaring its routes: no map/],
])('registering names %s', (_, message) => expect(clashing.stderr).toMatch(message));

test('the build fails without a stack trace', () => {
  expect([loading.code, clashing.code]).toEqual([1, 1]);
  expect(loading.stderr + clashing.stderr).not.toMatch(/^\s+at /m);
});
