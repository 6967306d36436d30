import { expect, test } from 'vitest';
import { plugin, servedSite } from '../../support/site.ts';

const { site, server } = await servedSite({
  ...plugin(
    'media',
    `singlePages: {
      '/media': {
        title: 'Media',
        onStart: () => ({ steps: ['start'], kept: 'kept' }),
        onBeforeRender: (ctx, { steps, ran }) => ({ steps: [...steps, ran, 'render'] }),
        actions: {
          view: () => ({ ran: 'view' }),
          list: { params: ['count'], where: { count: /\\d+/ }, paths: [{ count: 5 }], run: (ctx) => ({ ran: 'list ' + ctx.params.count }) },
          other: (ctx) => ctx.render('other', { added: 'added' }),
          old: (ctx) => ctx.replace('/archive/1999/12'),
          wipe: { method: 'DELETE', run: (ctx) => ctx.text('wiped') },
        },
      },
      '/archive': { title: 'Archive', actions: { view: { params: ['year?', 'month?'], run: (ctx) => ctx.params } } },
      '/locked': { onStart: (ctx) => ctx.redirect('/'), actions: { open: { method: 'POST', run: (ctx) => ctx.text('in') } } },
    },
    pageTypes: { event: { actions: { rsvp: { method: 'POST', run: (ctx) => ctx.text(ctx.request.body.name + ' joins ' + ctx.page.title) } } } }`,
  ),
  'plugins/media/templates/pages/media.eta': `<%= it.model.steps.join(', ') %>; <%= it.action %>; <%= it.actionUrl('list', 3) %>`,
  'plugins/media/templates/other.eta': '<%= it.model.kept %> and <%= it.model.added %>',
  'plugins/media/templates/pages/archive.eta': 'Archive of <%= it.model.year %>/<%= it.model.month %>',
  'plugins/media/templates/pages/locked.eta': 'Private',
  'plugins/media/templates/pages/about/rules.eta': `---
title: Rules
attributes: { mood: stern }
areas: { aside: Be **kind** }
---
<%= it.page.attributes.mood %> <%= it.area('aside') %>`,
  'themes/bare/templates/pages/list.eta': `---\ntitle: List\n---\n<% for (const page of it.pages) { %>[<%= page.title %>]<% } %>`,
  'content/events/_defaults.yaml': 'type: event',
  'content/events/picnic.md': '# Picnic',
  'content/events/climb.md': '# Climb',
  'content/archive/report.txt': 'A file',
  'content/plain.md': '# Plain',
});
const status = async (path, method) => (await server.fetch(path, { method })).status;

test('segments choose the action and its parameters, between onStart and onBeforeRender', async () => {
  expect(await server.text('/media')).toContain('start, view, render; view; /media/list/3/');
  expect(await server.text('/media/list/15')).toContain('start, list 15, render; list;');
  expect(await server.text('/archive/2015/02')).toContain('Archive of 2015/02');
});

test.each([
  '/media/list',
  '/media/list/1/2',
  '/media/list/x',
  '/archive/1/2/3',
  '/media/onStart',
  '/media/constructor',
  '/media/view',
])('%s is not found', async (path) => expect(await status(path)).toBe(404));

test('an action is reached only by its method', async () => {
  expect(await server.text('/media/wipe', { method: 'DELETE' })).toBe('wiped');
  expect(await status('/media/wipe')).toBe(405);
  expect(await status('/media/list/15', 'POST')).toBe(405);
  expect(await status('/media', 'POST')).toBe(405);
});

test('render keeps the data, replace hands over, and a reply from onStart ends the request', async () => {
  expect(await server.text('/media/other')).toContain('kept and added');
  expect(await server.text('/media/old')).toMatch(/<title>Archive.*Archive of 1999\/12/s);
  expect(await status('/locked/open', 'POST')).toBe(303);
});

test('the page and its listed parameters are prebuilt', async () => {
  expect(await site.read('/media/')).toContain('start, view');
  expect(await site.read('/media/list/5/')).toContain('list 5');
  expect(await server.text('/media/list/5/index.html')).toContain('list 5');
});

test('a file is not taken for a parameter', async () => {
  expect(await server.text('/archive/report.txt')).toBe('A file');
});

test('a template with front matter is a page, with a title, attributes and areas', async () => {
  expect(await site.read('/about/rules/')).toMatch(/<title>Rules<.*stern .*Be <strong>kind/s);
  expect(await site.read('/list/')).toMatch(/\[Rules\].*\[Media\]/);
});

test('a page type gives its actions to each of its pages, and to no other', async () => {
  const init = { method: 'POST', body: new URLSearchParams({ name: 'Ada' }) };
  expect(await server.text('/events/picnic/rsvp', init)).toBe('Ada joins Picnic');
  expect(await server.text('/events/climb/rsvp/', init)).toBe('Ada joins Climb');
  expect(await status('/plain/rsvp', 'POST')).toBe(404);
  expect(await site.read('/events/picnic/')).toContain('Picnic');
});

test("a typed page gets its final slash, since its author's relative links need it", async () => {
  expect((await server.fetch('/events/picnic')).headers.get('location')).toBe('/events/picnic/');
});
