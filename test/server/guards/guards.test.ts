import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { plugin, servedSite, siteWith } from '../../support/site.ts';

const { site, server } = await servedSite({
  'config/site.yaml': 'theme: bare\nurl: https://example.org/\n',
  'config/security.yaml': `
proxies: [127.0.0.1, 10.0.0.0/8]
countryHeader: CF-IPCountry
trustedOrigins: https://Friend.example/
rateLimit: { posts: 3, seconds: 60 }
limits: { fieldBytes: 2 kB, fields: 5, files: 1, fileBytes: 1 kB, depth: 3 }
timeouts: { headers: 2, idle: 2.5 }
headers: { X-Frame-Options: false, Permissions-Policy: camera=() }
`,
  'content/index.md': '# Home',
  'content/live.md': '::tokens',
  'plugins/probe/templates/blocks/tokens.eta': '[<%= it.model.a %>|<%= it.model.b %>]',
  ...plugin(
    'probe',
    `blocks: { tokens: { load: ({ security }) => ({ a: security.token('a'), b: security.token('b', { lifetime: -1 }) }) } },
    routes(router) {
      router.all('/echo', ({ request }) => ({ ip: request.ip, country: request.country, body: request.body }));
      router.get('/express', () => '', { middleware: [(req, res) => res.json([req.ip, req.secure, req.hostname])] });
      router.get('/slow', () => new Promise((resolve) => setTimeout(resolve, 2700, 'done')));
      router.group({ prefix: '/hook', crossSite: true }, (hooks) => {
        hooks.post('/taken', () => 'taken');
        hooks.post('/passed', () => '', { middleware: [(req, res, next) => next('route')] });
      });
      router.post('/hook/:name', () => 'guarded');
      router.post('/security/:name', async ({ security, params, request }) => {
        const [name, member] = params.name.split('.');
        const { args } = request.body;
        try {
          return { value: await (member ? security[name][member](...args) : security[name](...args)) };
        } catch (error) {
          return { error: error.message };
        }
      });
      router.post('/guess', async ({ security, request }) => {
        const limiter = security.rateLimiter('guess', { attempts: 2, seconds: request.body.seconds ?? 60 });
        if (request.body.reset) await limiter.reset(request.body.key);
        return limiter.hit(request.body.key);
      });
    },`,
  ),
});
const builtWithoutStorage = !existsSync(join(site.root, 'storage/secret.key'));
const second = await site.serve();

let visitors = 0;
/** Each request comes from a new address, unless the test says otherwise. */
const from = (address = `192.0.${++visitors >> 8}.${visitors & 255}`) => ({ 'x-forwarded-for': address });
const post = (path, body = {}, headers = {}, to = server) =>
  to.fetch(path, {
    method: 'POST',
    body: JSON.stringify(body),
    headers: { 'content-type': 'application/json', ...from(), ...headers },
  });
const security = async (name, ...args) => (await post(`/security/${name}`, { args })).json();
const resultOf = async (name, ...args) => (await security(name, ...args)).value;
const statusFor = async (address, to = server) => (await to.fetch('/', { headers: from(address) })).status;

/** What the server says to a client that sends this and then nothing. */
async function answerTo(text) {
  const socket = connect(new URL(server.url).port, '127.0.0.1');
  socket.write(text);
  const [answer] = await once(socket, 'data');
  socket.destroy();
  return String(answer);
}

describe('cross-site requests', () => {
  test.each([
    [{}, 200],
    [{ 'sec-fetch-site': 'same-origin', origin: 'null' }, 200],
    [{ 'sec-fetch-site': 'none' }, 200],
    [{ 'sec-fetch-site': 'same-site' }, 403],
    [{ 'sec-fetch-site': 'cross-site', origin: server.url }, 403],
    [{ 'sec-fetch-site': 'cross-site', origin: 'https://friend.example' }, 200],
    [{ 'sec-fetch-site': 'cross-site', origin: 'https://example.org' }, 200],
    [{ origin: server.url }, 200],
    [{ origin: 'https://other.example' }, 403],
    [{ origin: 'https://example.or' }, 403],
    [{ origin: 'null' }, 403],
    [{ origin: 'https://front.example', 'x-forwarded-host': 'front.example' }, 200],
  ])('a post with %j gets %i', async (headers, status) => {
    expect((await post('/echo', {}, headers)).status).toBe(status);
  });

  test('safe methods and a route that opts out pass, and nothing else at its URL does', async () => {
    const headers = { 'sec-fetch-site': 'cross-site' };
    for (const method of ['GET', 'HEAD', 'OPTIONS']) {
      expect((await server.fetch('/echo', { method, headers })).status).toBe(200);
    }
    expect((await server.fetch('/echo', { method: 'DELETE', headers })).status).toBe(403);
    expect(await (await post('/hook/taken', {}, headers)).text()).toBe('taken');
    expect((await post('/hook/other', {}, headers)).status).toBe(403);
    expect(await (await post('/hook/passed')).text()).toBe('guarded');
    expect((await post('/hook/passed', {}, headers)).status).toBe(404);
  });
});

test('behind proxies, the client is the nearest address that is not one', async () => {
  const headers = {
    'x-forwarded-for': '203.0.113.1, 198.51.100.7:4711, 10.1.1.1',
    'x-forwarded-proto': 'https',
    'x-forwarded-host': 'example.org',
    'cf-ipcountry': 'ch',
  };
  expect(await (await server.fetch('/echo', { headers })).json()).toMatchObject({ ip: '198.51.100.7', country: 'CH' });
  expect(await (await server.fetch('/express', { headers })).json()).toEqual(['198.51.100.7', true, 'example.org']);
  expect((await (await server.fetch('/echo', { headers: from('unknown') })).json()).ip).toBe('127.0.0.1');

  const secure = (await server.fetch('/live/', { headers })).headers;
  expect(secure.get('set-cookie')).toContain('Secure');
  expect(secure.get('strict-transport-security')).toBe('max-age=31536000');
});

test('responses carry the security headers, as configured', async () => {
  for (const path of ['/', '/missing/', '/echo']) {
    const headers = Object.fromEntries((await server.fetch(path)).headers);
    expect(headers).toMatchObject({ 'x-content-type-options': 'nosniff', 'permissions-policy': 'camera=()' });
    expect(headers['content-security-policy']).not.toMatch(/-src|upgrade/);
    for (const name of ['x-frame-options', 'strict-transport-security', 'set-cookie']) {
      expect(headers).not.toHaveProperty(name);
    }
  }
});

test('a token is good for one action and one visitor, until it expires', async () => {
  expect(builtWithoutStorage).toBe(true);
  const visit = async () => {
    const response = await server.fetch('/live/');
    expect(response.headers.get('cache-control')).toContain('private');
    expect(response.headers.getSetCookie()).toHaveLength(1);
    const [, token, expired] = /\[(.+)\|(.+)\]/.exec(await response.text());
    return { token, expired, cookie: response.headers.get('set-cookie').split(';')[0] };
  };
  const check = async (cookie, ...args) =>
    (await (await post('/security/checkToken', { args }, { cookie }, second)).json()).value;
  const [first, other] = [await visit(), await visit()];

  expect(await check(first.cookie, 'a', first.token)).toBe(true);
  expect(await check(first.cookie, 'b', first.token)).toBe(false);
  expect(await check(first.cookie, 'b', first.expired)).toBe(false);
  expect(await check(first.cookie, 'a', `z${first.token}`)).toBe(false);
  expect(await check(first.cookie, 'a', [first.token])).toBe(false);
  expect(await check(other.cookie, 'a', first.token)).toBe(false);
  expect(await check('', 'a', first.token)).toBe(false);
});

test('bans cover addresses and ranges on every server, until lifted or expired', async () => {
  await security('bans.add', '198.18.5.9/24', { reason: 'spam' });
  await security('bans.add', '2001:DB8:1::/48');
  for (const address of ['198.18.5.200', '::ffff:198.18.5.1', '2001:db8:1:2::3']) {
    expect(await statusFor(address)).toBe(403);
    expect(await resultOf('bans.has', address)).toBe(true);
  }
  for (const address of ['198.18.6.1', '2001:db8:2::1']) expect(await statusFor(address)).toBe(200);
  expect((await resultOf('bans.all')).map((ban) => ban.address).sort()).toEqual(['198.18.5.0/24', '2001:db8:1::/48']);
  await vi.waitFor(async () => expect(await statusFor('198.18.5.1', second)).toBe(403), 5000);

  expect(await resultOf('bans.remove', '198.18.5.0/24')).toBe(true);
  expect(await statusFor('198.18.5.1')).toBe(200);
  await security('bans.add', '198.18.7.1', { lifetime: 0.05 });
  await vi.waitFor(async () => expect(await statusFor('198.18.7.1')).toBe(200), 5000);
  for (const wrong of ['1.2.3', '1.2.3.4/33', '']) {
    expect((await security('bans.add', wrong)).error).toContain('is not an address');
  }
});

test('posts are limited by address, across servers and a whole IPv6 network', async () => {
  const answers = [];
  for (const [index, to] of [server, second, server, second].entries()) {
    answers.push(await post('/echo', {}, from(`2001:db8:9::${index + 1}`), to));
  }
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 429]);
  expect(Number(answers[3].headers.get('retry-after'))).toBeGreaterThan(0);
  expect(await statusFor('2001:db8:9::1')).toBe(200);
});

test("a plugin's rate limiter counts attempts made side by side, and starts again", async () => {
  const guess = async (body, to) => (await (await post('/guess', body, {}, to)).json()).allowed;
  const allowed = await Promise.all([server, second, server, second].map((to) => guess({ key: 'a' }, to)));
  expect(allowed.filter(Boolean)).toHaveLength(2);
  expect(await guess({ key: 'a', reset: true })).toBe(true);
  for (let count = 0; count < 3; count++) await guess({ key: 'b', seconds: 0.2 });
  await vi.waitFor(async () => expect(await guess({ key: 'b' })).toBe(true), 5000);
});

test('a post past a limit is refused by name, and leaves no file', async () => {
  const upload = (...sizes) => {
    const form = new FormData();
    for (const size of sizes) form.append('file', new File([Buffer.alloc(size)], 'a.bin'));
    return form;
  };
  for (const [body, status, words] of [
    [new URLSearchParams({ a: 'x'.repeat(2000) }), 413, 'over 2 kB'],
    [new URLSearchParams('a&b&c&d&e&f'), 413, 'over 5 fields'],
    [new URLSearchParams('a[b][c][d]=1'), 400, 'over 3 deep'],
    [upload(1, 1), 413, 'over 1 files'],
    [upload(5_000_000), 413, 'over 1 kB'],
  ]) {
    const response = await server.fetch('/echo', { method: 'POST', body, headers: from() });
    expect([response.status, await response.text()]).toEqual([status, expect.stringContaining(words)]);
  }
  expect(readdirSync(join(site.root, 'storage/incoming'))).toEqual([]);
});

test('slow clients are dropped, a refusal waits for no body, and slow code is left to finish', async () => {
  const head = (length, more = '') =>
    `POST /echo HTTP/1.1\r\nHost: a\r\nX-Forwarded-For: 198.19.0.1\r\nContent-Type: application/json\r\nContent-Length: ${length}\r\n${more}\r\n`;
  const slow = server.text('/slow');
  const answers = await Promise.all([
    answerTo('GET / HTTP/1.1\r\nHost'),
    answerTo(`${head(100)}{`),
    answerTo(head(1e9)),
    answerTo(head(100, 'Sec-Fetch-Site: cross-site\r\n')),
  ]);
  expect(answers.map((answer) => answer.split(' ')[1])).toEqual(['408', '408', '413', '403']);
  expect(await slow).toBe('done');
});

test('signatures, encryption and password hashes notice any change', async () => {
  const signature = await resultOf('sign', 'text');
  expect(await resultOf('verify', 'text', signature)).toBe(true);
  expect(await resultOf('verify', 'Text', signature)).toBe(false);

  const encrypted = await resultOf('encrypt', 'Grüezi 🏔');
  expect(await resultOf('decrypt', encrypted)).toBe('Grüezi 🏔');
  for (const changed of [encrypted.slice(4), `${encrypted}!`, '', null]) {
    expect((await security('decrypt', changed)).error).toContain('cannot be decrypted');
  }
  expect(readFileSync(join(site.root, 'storage/secret.key'), 'utf8').trim()).toHaveLength(43);

  const hash = await resultOf('hashPassword', 'caf\u00e9');
  expect(await resultOf('checkPassword', 'cafe\u0301', hash)).toBe(true);
  expect(await resultOf('checkPassword', 'cafe', hash)).toBe(false);
  expect(await resultOf('checkPassword', 'cafe', null)).toBe(false);
});

test.each([
  ['sanitizeHtml', '<p onclick="a()">Hi<script>b()</script> <a href="javascript:c()">x</a>', '<p>Hi <a>x</a></p>'],
  ['sanitizeInteger', ' -12 ', -12],
  ['sanitizeInteger', '1e3', undefined],
  ['sanitizeEmail', " o'neil@Example.ORG ", "o'neil@example.org"],
  ['sanitizeEmail', 'a@example.org\nBcc: b@example.org', undefined],
  ['sanitizeUrl', 'HTTPS://Example.org/a b', 'https://example.org/a%20b'],
  ['sanitizeUrl', '/a?b#c', '/a?b#c'],
  ...['javascript:a()', '//other.example', '/\\other.example', '/.//other.example'].map((url) => [
    'sanitizeUrl',
    url,
    undefined,
  ]),
])('%s(%j) is %j', async (name, input, clean) => {
  expect(await security(name, input)).toEqual({ value: clean });
});

test('with no settings, forwarded headers count for nothing, and a plain site gets no storage', async () => {
  const plain = await siteWith({ 'config/security.yaml': '', 'content/index.md': '# Home' });
  await plain.build();
  const served = await plain.serve();
  const { headers } = await served.fetch('/', { headers: { 'x-forwarded-proto': 'https' } });
  expect([headers.get('x-frame-options'), headers.get('strict-transport-security')]).toEqual(['SAMEORIGIN', null]);
  const statuses = [];
  for (let count = 0; count < 31; count++) statuses.push((await post('/', {}, {}, served)).status);
  expect(statuses.indexOf(429)).toBe(30);
  await served.stop();
  expect(existsSync(join(plain.root, 'storage'))).toBe(false);
});

test('every bad setting is a build error with its file and line', async () => {
  const broken = await siteWith({
    'content/index.md': '# Home',
    'config/security.yaml': `ratelimits: false
rateLimit: 30
proxies: [10.0.0/8]
trustedOrigins: [https://example.org/club]
limits: { fileBytes: big }
timeouts: { idle: 0 }
headers: { a b: c }
`,
    'config/mail.yaml': 'from: nobody\nsmtp:\n  host: smtp://example.org\n  port: 99999\n  tls: yes\n  pass: x\n',
  });
  const { code, stderr } = await broken.run('build');
  expect(code).toBe(1);
  for (const line of [1, 2, 3, 4, 5, 6, 7]) expect(stderr).toContain(`config/security.yaml:${line} `);
  for (const line of [1, 3, 4, 5, 6]) expect(stderr).toContain(`config/mail.yaml:${line} `);
});
