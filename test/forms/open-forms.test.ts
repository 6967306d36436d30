import { expect, test, vi } from 'vitest';
import { plugin, servedSite } from '../support/site.ts';
import { PNG, send } from '../support/submit.ts';

const FORM = '::form{handle="contact"}';
const routeOf = (entity: string) =>
  plugin('club', `routes(router) { router.all('/write', (ctx) => ctx.forms.answer({ handle: '${entity}' })); }`);

const { site, server } = await servedSite({
  'config/site.yaml': 'theme: bare\nurl: https://example.org/\nplugins: { accounts: true }',
  'config/security.yaml': 'rateLimit: false\nlimits: { fileBytes: 1000 }',
  'content/_forms/contact.yaml': `fields:
  message: { type: textarea }
  photo: { type: image_file }
  phone: { type: text }
  news: { type: boolean }`,
  'content/_forms/old.yaml': 'fields: { text: { type: text } }',
  'content/_forms/poll.yaml': 'fields: { vote: { type: text } }',
  'content/poll.md': '::form{handle="poll"}',
  ...Object.fromEntries(
    ['stays', 'moves', 'goes', 'empties', 'changes', 'closes'].map((name) => [`content/${name}.md`, FORM]),
  ),
  ...routeOf('old'),
});

// Visitors open every form, and then the site changes under them.
const opened = new Map<string, string>();
for (const name of ['stays', 'moves', 'goes', 'empties', 'changes', 'closes', 'poll'])
  opened.set(name, await server.text(`/${name}/`));
opened.set('write', await server.text('/write'));
await send(server, opened.get('poll'), { vote: 'Yes' });

for (const file of ['moves.md', 'goes.md', 'poll.md', '_forms/old.yaml', '_forms/poll.yaml'])
  await site.remove(`content/${file}`);
for (const [file, text] of Object.entries({
  'content/_forms/contact.yaml': `fields:
  words: { type: textarea, was: message, maxLength: 40 }
  picture: { type: image_file, was: photo }`,
  'content/_forms/new.yaml': 'was: old\nfields: { text: { type: text } }',
  'content/moved.md': `---\naliases: [/moves/]\n---\n${FORM}`,
  'content/empties.md': '# No form',
  'content/changes.md': '::form{handle="contact" form="*"}',
  'content/closes.md': `---\naccess: members\n---\n${FORM}`,
  ...routeOf('new'),
}))
  await site.write(file, text);
await site.build();
await vi.waitFor(() => expect(JSON.stringify(server.log)).toContain('serving a new build'), 20_000);

const post = (name: string, fields: object) => send(server, opened.get(name), fields);
const exported = async (entity: string) => JSON.parse((await site.run('entries', 'export', entity)).stdout);

test('a post for renamed fields is stored whole, or comes back in them', async () => {
  const photo = new File([PNG], 'top.png');
  expect((await post('stays', { message: 'Renamed', photo, phone: '', news: 'false' })).status).toBe(303);
  expect((await exported('contact')).at(-1)).toMatchObject({ words: 'Renamed', picture: { name: 'top.png' } });
  expect(await (await post('stays', { message: 'Long '.repeat(9) })).text()).toMatch(/name="words"[^>]*>\s*Long Long/);
});

test('what was typed into a removed field comes back, and the rest can be sent again', async () => {
  const response = await post('stays', { message: 'Ring me', phone: '<0123>' });
  const html = await response.text();
  expect(response.status).toBe(422);
  expect(html).toMatch(/no longer asks for “Phone”.*&lt;0123&gt;.*Ring me/s);
  expect((await send(server, html, { words: 'Ring me' })).status).toBe(303);
});

test('a post to a page that moved is taken at its new address', async () => {
  const response = await post('moves', { message: 'Moved' });
  expect(await server.text(response.headers.get('location'))).toContain('href="/moved/"');
  expect((await exported('contact')).at(-1).words).toBe('Moved');
});

test('a post for a renamed entity is stored under its new name', async () => {
  expect((await post('write', { text: 'Still here' })).status).toBe(303);
  expect(await exported('new')).toMatchObject([{ text: 'Still here' }]);
  expect((await site.run('entries', 'export', 'old')).stderr).toContain('"old" is now called "new"');
});

test("a post for a form that a route no longer has is not answered with the route's empty form", async () => {
  const response = await post('write', { _form: 'form-other-default', text: 'Astray' });
  expect([response.status, await response.text()]).toEqual([409, expect.stringContaining('Astray')]);
});

test.for([
  ['goes', 404],
  ['empties', 405],
  ['changes', 409],
  ['closes', 403],
] as const)('when a page %s, its post comes back as text, without secrets', async ([name, status]) => {
  const response = await post(name, { message: '</textarea>Kept', password: 'hush', pin: 'hush', _secrets: 'pin' });
  const html = await response.text();
  expect([response.status, response.headers.get('cache-control')]).toEqual([
    status,
    expect.stringContaining('private'),
  ]);
  expect(html).toMatch(/What you typed.*Message.*&lt;\/textarea&gt;Kept.*Go back/s);
  expect(html).not.toContain('hush');
});

test('a post that is too large to read says how to get it back', async () => {
  const response = await post('stays', { message: 'Big', photo: new File(['x'.repeat(1001)], 'a.png') });
  expect([response.status, await response.text()]).toEqual([413, expect.stringContaining('Go back to find it')]);
});

test("another site's post is not shown on our page", async () => {
  const headers = { accept: 'text/html', origin: 'https://elsewhere.example' };
  const response = await server.fetch('/goes/', {
    method: 'POST',
    headers,
    body: new URLSearchParams({ a: 'Theirs' }),
  });
  expect([response.status, await response.text()]).toEqual([403, expect.not.stringContaining('Theirs')]);
});

test('the entries of a deleted form are named in the log, and can still be exported', async () => {
  const warnings = server.log.filter(({ entity }) => entity);
  expect(warnings).toMatchObject([{ level: 'warn', entity: 'poll' }]);
  expect(await exported('poll')).toMatchObject([{ vote: 'Yes' }]);
});
