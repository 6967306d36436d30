import { solveChallenge } from 'altcha-lib';
import { deriveKey } from 'altcha-lib/algorithms/pbkdf2';
import { expect, test } from 'vitest';
import { chromiumPath, openTab } from '../support/browser.ts';
import { plugin, servedSite, siteWith } from '../support/site.ts';
import { PNG, send, submit } from '../support/submit.ts';

const { site, server } = await servedSite({
  'config/site.yaml': 'theme: bare\nplugins: { altcha: true }',
  'config/altcha.yaml': 'difficulty: 4',
  'config/club.yaml': 'word: casino',
  'content/_forms/member.yaml': `fields:
  name: { type: text, required: true }
  email: { type: email }
  photo: { type: image_file }
  role: { type: text, default: guest }
notify: office@example.org
forms:
  join:
    fieldsets:
      - { legend: About you, controls: [name, { text: We <never> write. }, email] }
      - { controls: [photo] }
  guarded:
    captcha: altcha
    fieldsets: [{ controls: [name] }]`,
  'content/join.md': '::form{handle="member"}',
  'content/compact.md': '::form{handle="member" context="compact"}',
  'content/office.md': '::form{handle="member" context="dashboard"}',
  'content/guarded.md': '::form{handle="member" form="guarded"}',
  'content/hand.md': '::captcha{provider="sum"}\n\n::honeypot',
  'themes/bare/templates/contexts/frontend/forms/required.eta': '(needed)',
  'plugins/club/templates/contexts/compact/attributes/email/form.eta': '<input class="short">',
  'plugins/club/templates/pages/card.eta': "<%= it.block('form', { handle: 'member', ...it.model }) %>",
  ...plugin(
    'club',
    `singlePages: { '/card': { actions: {
      view: (ctx) => ({ entry: ctx.request.query.id, mode: 'edit' }),
      show: { params: ['id'], run: (ctx) => ({ entry: ctx.params.id, mode: 'view' }) },
    } } },
    routes(router) {
      router.all('/edit/:id', (ctx) => ctx.forms.answer({ handle: 'member', entry: ctx.params.id }));
      router.all('/sign-in', (ctx) => ctx.forms.answer({
        handle: 'sign_in',
        context: 'dashboard',
        keys: ctx.attributes.fields({ pin: { type: 'number', required: true } }),
        save({ pin }) {
          if (pin !== 12) throw new InvalidEntry([{ field: 'pin', message: 'Wrong pin' }]);
          return ctx.redirect('/office/');
        },
      }));
      router.post('/hand', async (ctx) => [
        await ctx.forms.checkCaptcha('sum'),
        await ctx.forms.isSpam({ type: 'note', text: ctx.request.body.text }),
      ]);
      router.get('/state', async (ctx) => ({
        members: await ctx.entries('member').all(),
        spam: await ctx.entries('member').spam().all(),
        mail: (await ctx.mail.outbox.all()).map(({ to }) => to[0]),
        calls: calls.splice(0),
      }));
      router.get('/drop/:id', async (ctx) => {
        await ctx.forms.reportSpam(await ctx.entries('member').get(ctx.params.id));
        return [await ctx.entries('member').delete(ctx.params.id)];
      });
    },
    extensions: {
      formContexts: { compact: { extends: 'frontend' } },
      captchas: { sum: {
        label: 'Sum',
        display: () => html\`<label>2 + 2 <input name="sum"></label>\`,
        check: (ctx) => ctx.request.body.sum === '4',
      } },
      antiSpam: { words: {
        label: 'Words',
        settings: { word: { type: 'text', required: true } },
        check: (ctx, { text }, { word }) => text.includes(word),
        report: (ctx, { spam }) => calls.push('report ' + spam),
      } },
      entityControllers: {
        '*': Object.fromEntries(
          ['Create', 'Update', 'Delete'].flatMap((verb) => ['before' + verb, 'after' + verb])
            .map((name) => [name, () => calls.push(name)]),
        ),
        member: {
          validate: (ctx, { values }) => values.name === 'Root' ? [{ field: 'name', message: 'Name is taken' }] : [],
          notifiers: [
            () => { throw new Error('no signal'); },
            (ctx, { mode }) => ctx.mail.send({ to: mode + '@example.org', subject: 'News', text: 'News' }),
          ],
          respond: (ctx, { entry }) => entry.name === 'Away' ? ctx.redirect('/join/') : 'Welcome, ' + entry.name,
        },
      },
    }`,
    "import { html, InvalidEntry } from 'precast';\nconst calls = [];",
  ),
});
const state = async () => (await server.fetch('/state')).json();
const add = async (fields) => (await (await submit(server, '/join/', fields, 'application/json')).json()).id;
const member = async (id) => (await state()).members.find((each) => each.id === id);

test('a form has its own fieldsets, and a context picks its templates', async () => {
  const html = await site.read('/join/');
  expect(html).toMatch(/<legend>About you.*Name \(needed\).*We &lt;never&gt; write.*<\/fieldset>.*name="photo"/s);
  expect(html).not.toMatch(/name="role"|<script|class="short"/);
  expect(await site.read('/compact/')).toMatch(/\(needed\).*class="short"/s);
  expect(await site.read('/office/')).toContain('field-required');
  expect(await site.read('/office/')).not.toMatch(/\(needed\)|form-honeypot/);
});

test("a post changes only the form's fields, and its controller checks, notifies and responds", async () => {
  const refused = await submit(server, '/join/', { name: 'Root', email: 'no' });
  expect(refused.status).toBe(422);
  expect(await refused.text()).toMatch(/must be an address.*-name-error">Name is taken/s);

  await state();
  const extra = { role: 'admin', id: '9', spam: 'true', mode: 'view', '__proto__[x]': '1' };
  const response = await submit(server, '/join/', { name: '<b>Ann', ...extra });
  expect(await server.text(response.headers.get('location'))).toContain('Welcome, &lt;b&gt;Ann');
  expect(await state()).toMatchObject({
    members: [{ id: 1, name: '<b>Ann', role: 'guest' }],
    mail: ['add@example.org', 'office@example.org'],
    calls: ['beforeCreate', 'afterCreate'],
  });
  expect((await submit(server, '/join/', { name: 'Away' })).headers.get('location')).toBe('/join/');
});

test('code chooses the entry to edit, in a route or a block, and a stale edit is refused once', async () => {
  for (const prefix of ['/edit/', '/card/?id=']) {
    const id = await add({ name: 'Bo', email: 'bo@example.org', photo: new File([PNG], 'bo.png') });
    const opened = await server.text(prefix + id);
    expect(opened).toMatch(/value="Bo".*Now: bo.png/s);
    expect((await send(server, opened, { name: 'Bob', entry: '1', id: '1', role: 'admin' })).status).toBe(303);
    expect(await member(id)).toMatchObject({ name: 'Bob', role: 'guest', photo: { name: 'bo.png' } });

    const stale = await send(server, opened, { name: 'Rob', _remove: 'photo' });
    const again = await stale.text();
    expect([stale.status, (await member(id)).name]).toEqual([422, 'Bob']);
    expect(again).toMatch(/Someone changed this entry.*value="Rob".*value="photo" checked/s);
    expect((await send(server, again, { name: 'Rob', _remove: 'photo' })).status).toBe(303);
    expect(await member(id)).not.toHaveProperty('photo');
  }
  expect((await member(1)).name).toBe('<b>Ann');
  expect((await server.fetch('/edit/999')).status).toBe(404);
});

test('a view shows values as text, and takes no post', async () => {
  const html = await server.text('/card/show/1/');
  expect(html).toMatch(/About you.*<dt>Name<\/dt>\s*<dd>&lt;b&gt;Ann/s);
  const _block = /id="form-([^"]+)"/.exec(html)[1];
  await server.fetch('/card/show/1/', {
    method: 'POST',
    body: new URLSearchParams({ _block, name: 'X', _revision: 1 }),
  });
  expect((await member(1)).name).toBe('<b>Ann');
});

test('hooks run for writes from code, and providers hear of corrections', async () => {
  const id = await add({ name: 'Gone' });
  await state();
  await server.fetch(`/drop/${id}`);
  expect((await state()).calls).toEqual(['report true', 'beforeDelete', 'afterDelete']);
});

test('a list of keys is shown and checked like any form', async () => {
  expect(await (await submit(server, '/sign-in', { pin: 'x' })).text()).toContain('Pin must be a number');
  expect(await (await submit(server, '/sign-in', { pin: '1' })).text()).toMatch(/value="1".*-pin-error">Wrong pin/s);
  expect((await submit(server, '/sign-in', { pin: '12' })).headers.get('location')).toBe('/office/');
});

test('spam is confirmed, kept and flagged, and notifies nobody', async () => {
  const before = await state();
  expect((await submit(server, '/join/', { name: 'Robot', _remarks: 'hello' })).status).toBe(303);
  expect((await submit(server, '/join/', { name: 'A casino' })).status).toBe(303);
  const { members, mail, spam } = await state();
  expect(spam.map(({ name }) => name)).toEqual(['Robot', 'A casino']);
  expect([members, mail]).toEqual([before.members, before.mail]);
});

test('a hand-written form can use a captcha and the anti-spam providers', async () => {
  const post = async (fields) =>
    (await server.fetch('/hand', { method: 'POST', body: new URLSearchParams(fields) })).json();
  expect(await site.read('/hand/')).toMatch(/<input name="sum">.*name="_remarks"/s);
  expect(await post({ sum: '4', text: 'hi' })).toEqual([true, false]);
  expect(await post({ sum: '5', text: 'hi', _remarks: 'x' })).toEqual([false, true]);
});

test('a solution to ALTCHA works once', async () => {
  const challenge = await (await server.fetch('/_precast/altcha/challenge')).json();
  const solution = await solveChallenge({ challenge, deriveKey });
  const wrong = { ...solution, counter: solution.counter + 1 };
  const payloads = [
    '',
    'junk',
    ...[wrong, solution, solution].map((each) => btoa(JSON.stringify({ challenge, solution: each }))),
  ];
  const statuses = [];
  const post = async (name, _altcha) => (await submit(server, '/guarded/', { name, _altcha })).status;
  for (const payload of payloads) statuses.push(await post('Cy', payload));
  // The last is a double click.
  expect(statuses).toEqual([422, 422, 422, 303, 303]);
  expect(await post('Dee', payloads.at(-1))).toBe(422);
});

test.runIf(chromiumPath)('a browser solves ALTCHA without leaving the site', async () => {
  const tab = await openTab();
  const elsewhere = [];
  tab.on('request', (request) => request.url().includes(server.url) || elsewhere.push(request.url()));
  await tab.goto(`${server.url}/guarded/`);
  await tab.getByLabel('Name').fill('Di');
  await tab.waitForFunction(() => new FormData(document.forms[0]).get('_altcha'));
  await tab.getByRole('button', { name: 'Send' }).click();
  await tab.getByText('Welcome, Di').waitFor();
  expect(elsewhere).toEqual([]);
});

test('mistakes in forms and controllers are reported together', async () => {
  const broken = await siteWith({
    'content/_forms/a.yaml': 'fields: { name: { type: text } }\nforms:\n  x:\n    fieldsets: [{ controls: [nmae] }]',
    ...plugin(
      'bad',
      `extensions: { entityControllers: { b: { respnd() {} } }, formContexts: { loop: { extends: 'loop' } } }`,
    ),
  });
  const { stderr } = await broken.run('build');
  expect(stderr).toMatch(/a\.yaml:4 .*"nmae". Did you mean "name"/);
  for (const words of ['Did you mean "respond"', 'unknown entity "b"', '"loop" extends itself']) {
    expect(stderr).toContain(words);
  }
});
