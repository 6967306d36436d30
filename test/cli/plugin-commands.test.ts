import { expect, test } from 'vitest';
import { plugin, siteWith } from '../support/site.ts';

const probe = {
  ...plugin(
    'probe',
    `config: { list: { a: 'default', b: 'default', c: 'default', d: 'default' } },
     extensionPoints: ['words'],
     commands: { 'probe save': {
       description: 'Saves a key', arguments: ['key'], options: { newValue: { type: 'text', required: true } },
       run(ctx, { key, newValue }) { ctx.config.save(key, newValue); return 'saved ' + ctx.config.get(key); },
     } },
     blocks: { show: { load(ctx) {
       ctx.warn('mind the gap');
       return [...Object.values(ctx.config.get('list')), ...ctx.extensions('words').map((word) => word.definition(word.ctx))];
     } } },`,
  ),
  ...plugin('other', `config: { word: 'extra' }, extensions: { words: { one: (ctx) => ctx.config.get('word') } },`),
  'plugins/probe/templates/blocks/show.eta': '<%= it.model.join() %>',
  'content/index.md': '\n::show',
  'config/probe.yaml': 'list: { c: site, d: site }',
  'config/env/live/probe.yaml': 'list:\n  d: ${PLACE}',
};

test('a command saves a key beneath the files of the site and of the environment', async () => {
  const site = await siteWith(probe);
  Object.assign(site.env, { PRECAST_ENV: 'live', PLACE: 'environment' });
  expect(await site.run('probe', 'save', 'list.b', '--new-value', 'saved')).toMatchObject({
    code: 0,
    stdout: 'saved saved\n',
  });
  expect((await site.run('probe', 'save', 'list.c', '--new-value', 'x')).stderr).toContain(
    'config/probe.yaml would hide it',
  );
  expect((await site.run('probe', 'save')).stderr).toContain(
    '<key> is missing.\nprecast probe save <key> [--new-value <value>]',
  );
  expect((await site.run('biuld')).stderr).toContain('Did you mean "build"?');

  expect((await site.build()).warnings).toEqual([{ file: 'content/index.md', line: 2, message: 'mind the gap' }]);
  expect(await site.read('/')).toContain('default,saved,site,environment,extra');
});
