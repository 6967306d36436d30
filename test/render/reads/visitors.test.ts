import { expect, test } from 'vitest';
import { cookie, probes, probing, sleep } from '../../support/probes.ts';
import { servedSite } from '../../support/site.ts';

// A build stops at the stored read, so only the server sees what comes after it.
const late = (rule) =>
  `{ cache: ${rule}, async load(ctx) { await ctx.entries('peak').all(); await sleep(5); return ctx.request.cookies.name; } }`;
const live = (body) => `{ cache: { output: false }, async load(ctx) { ${body} } }`;
const recorded = (model) => `{ cache: { output: false, record: 60 }, load: async (ctx) => (await sleep(5), ${model}) }`;

const models = {
  holds_request: recorded('{ cookies: ctx.request.cookies, get name() { return this.cookies.name; } }'),
  holds_getter: recorded('{ get name() { return ctx.request.cookies.name; } }'),
  holds_private: recorded('new (class { #ctx = ctx; get name() { return this.#ctx.request.cookies.name; } })()'),
};
const blocks = {
  auto: `{ load: async (ctx) => (await sleep(5), ctx.request.cookies.name) }`,
  no_rule: late('{}'),
  baked: late('{ output: true }'),
  timed: late('{ lifetime: 60 }'),
  varied: late(`{ vary: ['page'] }`),
  member: late('{ signedIn: false }'),
  posted: late('{ onPost: false }'),
  record: late('{ record: 60 }'),
  inside: live(`return ctx.cache.memory.remember('a', 60, async () => (await sleep(5), ctx.request.cookies.name));`),
  before: live(`const { name } = ctx.request.cookies; return ctx.cache.expensive.remember('b', 60, () => name);`),
  meanwhile: live(
    `const made = ctx.cache.memory.remember('c', 60, () => name); const { name } = ctx.request.cookies; return made;`,
  ),
  by_request_pool: live(`const me = () => ctx.cache.request.remember('me', 60, () => ctx.request.cookies.name);
    await me(); const name = await me(); return ctx.cache.memory.remember('d', 60, () => name);`),
  written_into: live(`const shared = await ctx.cache.memory.remember('e', 60, () => ({ names: [] }));
    shared.names.push(ctx.request.cookies.name); return shared.names.join();`),
  configured: `{ load: (ctx) => ctx.config.set('who', ctx.request.cookies.name) }`,
  in_options: `{ load: (ctx) => ctx.request.cookies.name }`,
  ...models,
};

const { server } = await servedSite({
  ...probes(
    {
      ...blocks,
      who: `{ cache: { output: true }, load: (ctx) => ctx.config.get('who', 'nobody') }`,
      echo: `{ cache: { output: true }, options: { name: { type: 'text' } }, load: (ctx, { name }) => name }`,
      sometimes: `{ cache: { output: true }, async load(ctx) {
        ctx.entries('peak'); return count('sometimes') < 3 ? ctx.request.cookies.name : 'shared'; } }`,
      stalls: `{ async load(ctx) { const { name } = ctx.request.cookies; await sleep(name === 'slow' ? 3000 : 0); return name; } }`,
    },
    `entities: { peak: { fields: { name: { type: 'text' } } } },`,
  ),
  ...Object.fromEntries(
    Object.keys(models).map((name) => [`plugins/probe/templates/blocks/${name}.eta`, '[<%= it.model.name %>]']),
  ),
  'plugins/probe/templates/blocks/configured.eta': `<%= it.block('who') %>`,
  'plugins/probe/templates/blocks/in_options.eta': `<%= it.block('echo', { name: it.model }) %>`,
});
const { shown, cacheControl } = probing(server);

test.each(Object.keys(blocks))('no visitor gets the output of another: %s', async (block) => {
  for (const wave of ['a', 'b']) {
    const names = Array.from({ length: 8 }, (_, index) => wave + index);
    expect(await Promise.all(names.map((name) => shown(`/${block}/`, cookie(`name=${name}`))))).toEqual(names);
  }
  expect(await cacheControl(`/${block}/`, cookie('name=a0'))).toBe('private, no-cache');
});

test('a block that reads the visit only sometimes is kept only when it did not', async () => {
  const seen = [];
  for (const name of ['a', 'b', 'c', 'd']) seen.push(await shown('/sometimes/', cookie(`name=${name}`)));
  expect(seen).toEqual(['a', 'b', 'shared', 'shared']);
  expect(await probing(server).renders('sometimes')).toBe(3);
});

test('nobody waits for a render that is for another visitor alone', async () => {
  const slow = shown('/stalls/', cookie('name=slow')).catch(() => 'stopped');
  await sleep(50);
  const quick = shown('/stalls/', cookie('name=quick'));
  expect(await Promise.race([quick, slow])).toBe('quick');
});
