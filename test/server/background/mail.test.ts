import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { afterAll, expect, test, vi } from 'vitest';
import { plugin, servedSite } from '../../support/site.ts';
import { treeOf } from '../../support/tree.ts';

const PASSWORD = ' s3cret pass ';
const received = [];
const greetings = [];
const refusals = new Map();
const refusalOf = (reply) => Object.assign(new Error(reply.slice(4)), { responseCode: Number.parseInt(reply, 10) });

async function startSmtp(port) {
  const smtp = new SMTPServer({
    allowInsecureAuth: true,
    disableReverseLookup: true,
    disabledCommands: ['STARTTLS'],
    closeTimeout: 50,
    onAuth: ({ username, password }, _, done) =>
      password === PASSWORD ? done(null, { user: username }) : done(new Error('Wrong password')),
    onRcptTo: ({ address }, _, done) => done(refusals.has(address) ? refusalOf(refusals.get(address)) : null),
    async onData(stream, { envelope, hostNameAppearsAs }, done) {
      const raw = await text(stream);
      if (refusals.has('DATA')) return done(refusalOf(refusals.get('DATA')));
      greetings.push(hostNameAppearsAs);
      const head = raw.split('\r\n\r\n')[0].replace(/\r\n[ \t]/g, ' ');
      received.push({ to: envelope.rcptTo.map(({ address }) => address), head, raw: raw.replaceAll('=\r\n', '') });
      done();
    },
  });
  await once(smtp.listen(port, '127.0.0.1'), 'listening');
  return smtp;
}

let smtp = await startSmtp(0);
const { port } = smtp.server.address();
const stopSmtp = () => new Promise((resolve) => smtp.close(resolve));
afterAll(stopSmtp);

const served = await servedSite(
  {
    'config/site.yaml': 'theme: bare\nurl: https://example.org/club/\ntitle: The Club\n',
    'config/mail.yaml': `smtp: { host: 127.0.0.1, port: ${port}, user: club, password: "\${secret:SMTP_PASSWORD}" }`,
    'content/index.md': '# Home',
    'plugins/post/templates/mail/rich.eta':
      '<h1>Note</h1>\n<p><%= it.model %> <a href="<%= it.url("/a/") %>">Open</a></p>',
    'plugins/post/templates/mail/plain.eta': 'Note:\n<%= it.model %>\n',
    ...plugin(
      'post',
      `entities: { note: { fields: { subject: { type: 'textarea' } } } },
      routes(router) {
        router.post('/send', (ctx) => ctx.db.transaction().execute(async () => {
          await ctx.entries('note').create({ subject: 'A note' });
          await ctx.mail.send({ to: 'hut@example.org', template: 'mail/plain', ...ctx.request.body });
          if (ctx.request.body.fail) throw new Error('changed my mind');
          return 'ok';
        }));
        router.get('/outbox', (ctx) => ctx.mail.outbox.all());
        router.post('/retry', async (ctx) => ({ done: await ctx.mail.outbox.retry(ctx.request.body.id) }));
      },`,
    ),
  },
  { SMTP_PASSWORD: PASSWORD },
);
const { site } = served;
let { server } = served;

const post = (path, body, to = server) =>
  to.fetch(`/club${path}`, {
    method: 'POST',
    body: JSON.stringify(body),
    headers: { 'content-type': 'application/json' },
  });
const send = async (message, to) => (await post('/send', message, to)).status;
const outbox = async () => (await server.fetch('/club/outbox')).json();
const newestIs = (details) => vi.waitFor(async () => expect((await outbox())[0]).toMatchObject(details), 15_000);

async function rebuild() {
  const seen = server.log.length;
  await site.build();
  await vi.waitFor(() => expect(JSON.stringify(server.log.slice(seen))).toContain('serving a new build'), 5000);
}

async function delivered(message) {
  expect(await send(message)).toBe(200);
  await newestIs({ status: 'sent' });
  return received.at(-1);
}

test('a template goes out as HTML and text, and the password stays out of the build', async () => {
  const { to, head, raw } = await delivered({
    subject: 'Hi',
    template: 'mail/rich',
    model: '<b>&',
    replyTo: 'v@example.net',
  });
  expect(to).toEqual(['hut@example.org']);
  expect(head).toContain('From: The Club <no-reply@example.org>');
  expect(head).toContain('Reply-To: v@example.net');
  expect(raw).toContain('Note\r\n\r\n<b>& Open (https://example.org/club/a/)');
  expect(raw).toContain('<p>&lt;b&gt;&amp; <a href');
  expect(JSON.stringify(treeOf(join(site.root, 'dist')))).not.toContain(PASSWORD);
});

test("a visitor's text stays text in the headers", async () => {
  const typed = '<script>=1+1 "a", \0\r\nBcc: other@example.net\r\n\r\n';
  const message = { subject: typed, model: typed, replyTo: { name: typed, address: 'v@example.net' } };
  const { to, head, raw } = await delivered(message);
  expect(to).toEqual(['hut@example.org']);
  expect(head).not.toMatch(/^Bcc|text\/html/m);
  expect(raw).not.toContain('\0');
  expect(head).toMatch(/^Reply-To: "<script>=1\+1 \\"a\\", Bcc: other@example.net" <v@example.net>/m);
  expect((await outbox())[0].subject).toBe('<script>=1+1 "a", Bcc: other@example.net');

  const next = await delivered({ subject: '🏔', replyTo: 'v@example.net\r\nBcc: other@example.net' });
  expect(next.head).toContain(`Subject: =?UTF-8?B?${Buffer.from('🏔').toString('base64')}?=`);
  expect(next.head).not.toMatch(/Reply-To|Bcc/);
});

test('a transaction that fails sends nothing, and nor does a bad recipient', async () => {
  const before = await outbox();
  expect(await send({ subject: 'Undone', fail: true })).toBe(500);
  expect(await send({ subject: 'Two', to: 'a@example.org, b@example.org' })).toBe(500);
  expect(await outbox()).toEqual(before);
});

test('mail waits while SMTP is down, outlives a crash, and is taken by one of two servers', async () => {
  await stopSmtp();
  received.length = 0;
  const subjects = ['One', 'Two', 'Three', 'Four'];
  for (const subject of subjects) expect(await send({ subject })).toBe(200);
  await vi.waitFor(async () => {
    const waiting = (await outbox()).filter(({ status, error }) => status === 'waiting' && error);
    expect(waiting).toHaveLength(4);
  }, 15_000);
  await server.stop('SIGKILL');

  smtp = await startSmtp(port);
  const [first, second] = await Promise.all([site.serve(), site.serve()]);
  server = first;
  await vi.waitFor(async () => expect((await outbox()).every(({ status }) => status === 'sent')).toBe(true), 45_000);
  await second.stop();
  expect(received.map(({ head }) => /^Subject: (.*)/m.exec(head)[1]).sort()).toEqual(subjects.sort());
}, 60_000);

test('only those who were refused are tried again, and a final refusal waits for a person', async () => {
  received.length = 0;
  refusals.set('full@example.org', '452 4.2.2 Full');
  await send({ subject: 'Both', to: ['hut@example.org', 'full@example.org'] });
  await newestIs({ status: 'waiting', to: ['full@example.org'] });
  refusals.set('full@example.org', '554 5.7.1 Relay access denied');
  await post('/retry', { id: (await outbox())[0].id });
  await newestIs({ status: 'waiting', error: expect.stringContaining('554') });
  refusals.set('full@example.org', '550 5.1.1 No such user');
  await post('/retry', { id: (await outbox())[0].id });
  await newestIs({ status: 'failed', error: expect.stringContaining('550') });

  refusals.clear();
  await post('/retry', { id: (await outbox())[0].id });
  await newestIs({ status: 'sent' });
  expect(received.map(({ to }) => to)).toEqual([['hut@example.org'], ['full@example.org']]);
});

test('a refusal of the sender after the text is tried again', async () => {
  refusals.set('DATA', '554 Message rejected: Email address is not verified.');
  await send({ subject: 'Unverified' });
  await newestIs({ status: 'waiting', error: expect.stringContaining('not verified') });
  refusals.clear();
  await post('/retry', { id: (await outbox())[0].id });
  await newestIs({ status: 'sent' });
});

test("the greeting has the site's host, unless another name is set", async () => {
  expect(greetings.at(-1)).toBe('example.org');
  const smtp = `host: 127.0.0.1, port: ${port}, user: club, password: "\${secret:SMTP_PASSWORD}"`;
  await site.write('config/mail.yaml', `smtp: { ${smtp}, name: "https://mail.example.org" }`);
  expect((await site.run('build')).stderr).toMatch(/mail.yaml:1 .*a host name with no scheme/);
  await site.write('config/mail.yaml', `smtp: { ${smtp}, name: hütte.example.org }`);
  await rebuild();
  await delivered({ subject: 'Named' });
  expect(greetings.at(-1)).toBe('xn--htte-0ra.example.org');
});

test('with no SMTP set up, mail is written to a folder that the log names', async () => {
  await site.remove('config/mail.yaml');
  await rebuild();
  await delivered({ subject: 'Filed' });
  const [name] = readdirSync(join(site.root, 'storage/mail'));
  expect(readFileSync(join(site.root, 'storage/mail', name), 'utf8')).toContain('Subject: Filed');
  await vi.waitFor(() => expect(JSON.stringify(server.log)).toContain(name));
});
