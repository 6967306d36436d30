import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { plugin, servedSite } from '../support/site.ts';

const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);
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

/** Sends the last form of a page as a browser would. */
async function submit(path, fields) {
  const forms = (await server.text(path)).matchAll(/action="([^"]+)".*?name="_block" value="([^"]+)"/gs);
  const [, action, block] = [...forms].at(-1);
  const body = new FormData();
  for (const [name, value] of Object.entries({ _block: block, ...fields })) body.append(name, value);
  return server.fetch(action, { method: 'POST', body, headers: { accept: 'text/html' } });
}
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
