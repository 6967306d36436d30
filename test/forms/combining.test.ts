import { expect, test } from 'vitest';
import { plugin, servedSite } from '../support/site.ts';
import { submit } from '../support/submit.ts';

const CALLS = 'const calls = (globalThis.controllerCalls ??= []);';
const { site, server } = await servedSite({
  'content/_forms/plain.yaml': 'fields: { name: { type: text, required: true } }',
  'content/peak.md': '::form{handle="peak"}',
  'content/plain.md': '::form{handle="plain"}',
  'plugins/theming/templates/contexts/site/forms/required.eta': '(themed)',
  ...plugin(
    'audit',
    `extensions: { entityControllers: {
      '*': { always: true, afterCreate: () => calls.push('audit'), notifiers: [() => calls.push('audit notifier')] },
      peak: { afterCreate: () => calls.push('audit of peak'), respond: () => 'Noted.' },
    } }`,
    CALLS,
  ),
  ...plugin(
    'guard',
    `extensions: { entityControllers: { '*': {
      validate: (ctx, { values }) => (values.name === 'banned' ? [{ message: 'site-wide rule' }] : []),
      afterCreate: () => calls.push('default'),
    } } }`,
    CALLS,
  ),
  ...plugin(
    'peaks',
    `entities: { peak: { fields: { name: { type: 'text', required: true }, height: { type: 'number', required: true } } } },
    routes(router) {
      router.all('/edit/:id', (ctx) => ctx.forms.answer({ handle: 'peak', entry: ctx.params.id }));
      router.get('/state', async (ctx) => ({ calls: calls.splice(0), peaks: await ctx.entries('peak').all() }));
    },
    extensions: { entityControllers: {
      '*': { validate: (ctx, { values }) => (values.name === 'Eiger' ? [{ message: 'not here' }] : []) },
      peak: {
        beforeCreate: mend,
        beforeUpdate: mend,
        validate: (ctx, { values }) => (values.height > 9000 ? [{ field: 'height', message: 'too high' }] : []),
        afterCreate: () => calls.push('peak'),
        respond: (ctx, { entry }) => (entry.height > 8000 ? 'So high!' : undefined),
      },
    } }`,
    `${CALLS}\nconst mend = (ctx, { input }) => { calls.push('mend'); input.height = input.height.replace(/ m$/, ''); };`,
  ),
  ...plugin(
    'theming',
    `extensions: {
      formContexts: { site: { extends: 'frontend' } },
      entityControllers: { '*': { contexts: { frontend: 'site' } } },
    }`,
  ),
});

const post = async (path: string, fields: object) => (await submit(server, path, fields, 'application/json')).json();
const state = async () => (await server.fetch('/state')).json();

test("every plugin's controller runs once, and only a default gives way to an entity's own", async () => {
  await state();
  await post('/plain/', { name: 'A' });
  expect((await state()).calls).toEqual(['audit', 'default', 'audit notifier']);
  await post('/peak/', { name: 'Eiger', height: '3967' });
  expect((await state()).calls).toEqual(['mend', 'audit', 'audit of peak', 'peak', 'audit notifier']);
  expect(await site.read('/peak/')).toContain('(themed)');
});

test("an entity's rules do not switch off another plugin's, and see what a hook mended", async () => {
  expect(await post('/peak/', { name: 'banned', height: '9001 m' })).toEqual({
    errors: [{ message: 'site-wide rule' }, { field: 'height', message: 'too high' }],
  });
  expect(await post('/plain/', { name: 'Eiger' })).toEqual({ errors: [{ message: 'not here' }] });
});

test('a hook mends a post before it is checked, in an edit too', async () => {
  const { id } = await post('/peak/', { name: 'Dom', height: '4000 m' });
  expect((await state()).peaks.at(-1)).toMatchObject({ id, height: 4000 });
  await post(`/edit/${id}`, { height: '4545 m' });
  expect((await state()).peaks.at(-1)).toMatchObject({ id, height: 4545 });
});

test('a hook that trips over a missing value does not hide which it is', async () => {
  expect(await post('/peak/', { name: 'Dom' })).toEqual({
    errors: [{ field: 'height', message: 'Height is required' }],
  });
});

test('the last controller that has a response gives it', async () => {
  expect(await post('/peak/', { name: 'K2', height: '8611' })).toMatchObject({ message: 'So high!' });
  expect(await post('/peak/', { name: 'Rigi', height: '1798' })).toMatchObject({ message: 'Noted.' });
});
