import { readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { plugin, servedSite } from '../support/site.ts';
import * as browser from '../support/submit.ts';

const { PNG } = browser;
const signup = "<%= it.block('form', { handle: 'signup' }) %>";
const { site, server } = await servedSite({
  'content/_forms/contact.yaml': `name: Contact
fields:
  name: { type: text, required: true }
  email: { type: email, required: true }
  message: { type: textarea }
  photo: { type: image_file }`,
  'content/_forms/signup.yaml': 'fields:\n  nick: { type: text, required: true }',
  'content/contact.md': '# Write\n\n::form{handle="contact"}',
  'content/two.md': '::form{handle="contact"}\n\n::form{handle="signup"}',
  'content/dynamic.md': '---\ncache: false\n---\n::form{handle="signup"}',
  'content/area.md': '---\nlayout: footed\n---',
  'content/_areas/footer.md': '::form{handle="signup"}',
  'themes/bare/templates/layouts/footed.eta': "<footer><%= it.area('footer') %></footer>",
  ...plugin(
    'club',
    `singlePages: {
      '/single': {},
      '/live': { actions: { view: (ctx) => ({ q: ctx.request.query.q }), year: { params: ['year'], run: () => ({}) } } },
    }`,
  ),
  'plugins/club/templates/pages/single.eta': signup,
  'plugins/club/templates/pages/live.eta': signup,
});

const submit = (...args) => browser.submit(server, ...args);
const exported = async (entity, format) => (await site.run('entries', 'export', entity, '--format', format)).stdout;

test('a form is baked into a page that has no script', async () => {
  const html = await site.read('/contact/');
  expect(html).toContain('name="email"');
  expect(html).not.toContain('<script');
});

test('an invalid post comes back in its page, with what was typed', async () => {
  const photo = new File(['<script>'], 'a.png', { type: 'image/png' });
  const response = await submit('/contact/', { name: '"><b>', email: 'nope', photo });
  const html = await response.text();
  expect(response.status).toBe(422);
  expect(response.headers.get('cache-control')).toMatch(/private|no-store/);
  expect(html).toMatch(/Write.*must be an address.*value="&quot;&gt;&lt;b&gt;"/s);
  await vi.waitFor(async () => expect(await readdir(join(site.root, 'storage/incoming'))).toEqual([]));
});

test('a valid post is stored with its upload, confirmed and exported', async () => {
  const fields = { name: 'Ada', email: 'ada@example.org', message: 'Hi, "all"' };
  const response = await submit('/contact/', { ...fields, photo: new File([PNG], 'top.png') });
  expect(response.status).toBe(303);
  expect(await server.text(response.headers.get('location'))).toMatch(/We have received.*href="\/contact\/"/s);

  const entries = JSON.parse(await exported('contact', 'json'));
  expect(entries).toMatchObject([{ ...fields, photo: { name: 'top.png', type: 'image/png' } }]);
  expect(await readFile(join(site.root, 'storage', entries[0].photo.location))).toEqual(PNG);
  expect(await exported('contact', 'csv')).toMatch(
    /^id,name,email,message,photo,.*\r\n1,Ada,ada@example.org,"Hi, ""all""",top.png,/,
  );
});

test('a form works beside another, in an area, on single pages and on a dynamic page', async () => {
  const paths = ['/two/', '/area/', '/single/', '/live/', '/live/year/2024/', '/dynamic/'];
  for (const path of paths) {
    const refused = await submit(path, { nick: '' });
    expect(refused.status, path).toBe(422);
    expect((await refused.text()).match(/class="form-errors"/g), path).toHaveLength(1);
    expect((await submit(path, { nick: path })).status, path).toBe(303);
  }
  expect(JSON.parse(await exported('signup', 'json')).map(({ nick }) => nick)).toEqual(paths);
});

test("a page does not take another page's form", async () => {
  const [, _block] = /name="_block" value="([^"]+)"/.exec(await site.read('/single/'));
  const response = await server.fetch('/contact/', {
    method: 'POST',
    body: new URLSearchParams({ _block, nick: 'x' }),
  });
  expect(response.status).toBe(409);
});

test('a client that accepts only JSON gets JSON', async () => {
  const refused = await submit('/contact/', { name: 'A\0', email: 'a@example.org' }, 'application/json');
  expect([refused.status, await refused.json()]).toEqual([
    422,
    { errors: [{ field: 'name', message: 'Name must not contain a NUL character' }] },
  ]);
  const stored = await submit('/single/', { nick: 'json' }, 'application/json');
  expect([stored.status, await stored.json()]).toMatchObject([201, { message: 'We have received what you sent.' }]);
});

test.for(['uploads', 'incoming'])(
  'when storage/%s cannot be written, the visitor keeps what they typed',
  async (name) => {
    const folder = join(site.root, 'storage', name);
    await rename(folder, `${folder}-away`);
    await writeFile(folder, '');
    const response = await submit('/contact/', {
      name: 'Kept',
      email: 'k@example.org',
      photo: new File([PNG], 'a.png'),
    });
    await rm(folder);
    await rename(`${folder}-away`, folder);
    expect(response.status).toBe(503);
    expect(await response.text()).toMatch(/could not save this.*value="Kept".*choose the file again/s);
  },
);

test('killing the server during a stream of posts loses nothing that it confirmed', async () => {
  const html = await site.read('/contact/');
  const confirmed = [];
  async function stream(lane) {
    for (let count = 0; ; count++) {
      const fields = { name: `${lane}-${count}`, email: 'a@example.org', photo: new File([PNG], 'a.png') };
      const response = await browser.send(server, html, fields).catch(() => undefined);
      if (!response) return;
      expect(response.status).toBe(303);
      if (confirmed.push(fields.name) === 20) await server.stop('SIGKILL');
    }
  }
  await Promise.all([0, 1, 2, 3, 4, 5].map(stream));

  const entries = JSON.parse(await exported('contact', 'json'));
  expect(entries.map(({ name }) => name)).toEqual(expect.arrayContaining(confirmed));
  for (const { photo } of entries) {
    expect(await readFile(join(site.root, 'storage', photo.location))).toHaveLength(photo.size);
  }
});
