import { expect, test } from 'vitest';
import { plugin, servedSite } from '../support/site.ts';
import { PNG } from '../support/submit.ts';

const { site, server } = await servedSite({
  'content/_forms/note.yaml': `fields: { text: { type: text, required: true }, photo: { type: image_file } }
notify: office@example.org
captcha: once`,
  'content/index.md': '::form{handle="note"}',
  'config/security.yaml': 'rateLimit: false\nproxies: [loopback]',
  ...plugin(
    'club',
    `routes(router) {
      router.all('/edit/:id', (ctx) => ctx.forms.answer({ handle: 'note', entry: ctx.params.id }));
      router.get('/stored', async (ctx) => ({
        ids: (await ctx.entries('note').where('text', ctx.request.query.text).all()).map(({ id }) => id),
        mails: (await ctx.mail.outbox.all()).filter(({ subject }) => subject.endsWith(ctx.request.query.text)).length,
        files: await ctx.files.count(),
      }));
    },
    extensions: {
      captchas: { once: { label: 'Once', async check(ctx) {
        const answer = ctx.request.body._answer;
        return !answer || (await ctx.security.rateLimiter('answers', { attempts: 1, seconds: 60 }).hit(answer)).allowed;
      } } },
      entityControllers: { note: { respond: (ctx, { entry }) => 'Number ' + entry.id } },
    }`,
  ),
});
const other = await site.serve();
const [, _block = ''] = /name="_block" value="([^"]+)"/.exec(await site.read('/')) ?? [];

function post(fields: Record<string, string | File>, headers = {}, { to = server, path = '/' } = {}) {
  const body = new FormData();
  for (const [name, value] of Object.entries({ ...(path === '/' && { _block }), ...fields })) body.append(name, value);
  return to.fetch(path, { method: 'POST', body, headers: { accept: 'text/html', ...headers } });
}

const stored = async (text: string) => (await server.fetch(`/stored?text=${text}`)).json();
const confirmation = (response: Response, headers = {}) =>
  server.text(`${response.headers.get('location')}`, { headers });

test('posts that reach two servers at once store one entry, file and mail, and are all confirmed', async () => {
  const fields = { text: 'Together', photo: new File([PNG], 'a.png'), _answer: 'good for one post' };
  const responses = await Promise.all([server, other, server, other].map((to) => post(fields, {}, { to })));
  const { ids, mails, files } = await stored('Together');
  expect([ids.length, mails, files]).toEqual([1, 1, 1]);
  for (const response of responses) expect(await confirmation(response)).toContain(`Number ${ids[0]}`);
});

test('a second click after the first was stored adds nothing, and a changed post does', async () => {
  await post({ text: 'Again' }, { cookie: '_stats=1' });
  expect((await post({ text: 'Again' }, { cookie: '_stats=2' }, { to: other })).status).toBe(303);
  expect((await stored('Again')).mails).toBe(1);
  for (const end of ['1', '2']) await post({ text: 'Again', photo: new File([PNG, end], 'a.png') });
  expect((await stored('Again')).ids).toHaveLength(3);
});

test('other visitors with the same words, and a program that posts twice, each get an entry', async () => {
  const program = { accept: '*/*' };
  const senders = [
    {},
    { 'x-forwarded-for': '203.0.113.9' },
    { 'user-agent': 'B' },
    { cookie: 'a=1' },
    program,
    program,
  ];
  await Promise.all(senders.map((headers) => post({ text: 'Yes' }, headers)));
  expect((await stored('Yes')).ids).toHaveLength(senders.length);
});

test('two browsers that look alike are told apart once the first has seen its confirmation', async () => {
  const first = await post({ text: 'Alike' });
  const cookie = first.headers.getSetCookie()[0]?.split(';')[0];
  await confirmation(first, { cookie });
  await post({ text: 'Alike' }, { cookie });
  expect((await stored('Alike')).ids).toHaveLength(1);
  await post({ text: 'Alike' });
  expect((await stored('Alike')).ids).toHaveLength(2);
});

test('a double click on an edit is no conflict, and one on an invalid post is refused both times', async () => {
  await post({ text: 'Old' });
  const path = `/edit/${(await stored('Old')).ids[0]}`;
  const twice = async (fields: Record<string, string>) =>
    (await Promise.all([post(fields, {}, { path }), post(fields, {}, { path })])).map(({ status }) => status);
  expect(await twice({ text: '', _revision: '1' })).toEqual([422, 422]);
  expect(await twice({ text: 'New', _revision: '1' })).toEqual([303, 303]);
});
