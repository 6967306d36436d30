import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as oauth from 'oauth4webapi';
import { expect, test } from 'vitest';
import { plugin, servedSite } from '../../support/site.ts';
import { people, visitorsOf } from '../../support/visitors.ts';

const { site, server } = await servedSite({
  'config/site.yaml': 'theme: bare\nplugins: { accounts: true, dashboard: true }\n',
  'content/index.md': '# Home',
  ...people,
  ...plugin(
    'api',
    `routes(router) {
      const who = (ctx) => ({ token: ctx.request.locals.token.name, user: ctx.user?.email });
      router.group({ prefix: '/api', scopes: ['peaks:read'] }, (api) => {
        api.all('/peaks', who);
        api.post('/peaks/new', who, { scopes: ['peaks:write'] });
        api.get('/minutes', who, { access: 'board' });
      });
      router.post('/mint', async (ctx) => (await ctx.tokens.create(ctx.request.body)).secret);
      router.post('/suspend', async (ctx) => ctx.users.update(ctx.user.id, { status: 'suspended' }));
    },`,
  ),
});
const { guest, member, board, admin } = await visitorsOf(server);

const made = async (...args) => JSON.parse((await site.run(...args, '--json')).stdout);
const client = await made('client', 'add', 'Hut app', '--scopes', 'peaks:read');

const issuer = { issuer: server.url, token_endpoint: `${server.url}/oauth/token` };
const overHttp = { [oauth.allowInsecureRequests]: true };

async function grant({ id, secret }, parameters = {}, method = oauth.ClientSecretBasic) {
  const self = { client_id: id };
  const answer = await oauth.clientCredentialsGrantRequest(issuer, self, method(secret), parameters, overHttp);
  return oauth.processClientCredentialsResponse(issuer, self, answer);
}
const call = (token, method, path) =>
  oauth.protectedResourceRequest(token, method, new URL(server.url + path), undefined, undefined, overHttp);
const refusal = (status, parameters) => ({ status, cause: [{ scheme: 'bearer', parameters }] });
const bearing = (token, headers) => ({ headers: { authorization: `Bearer ${token}`, ...headers } });
const form = (fields) => ({ method: 'POST', body: new URLSearchParams(fields) });

test.each([oauth.ClientSecretBasic, oauth.ClientSecretPost])(
  'an OAuth library gets a token, calls a scoped route, and is refused on another scope',
  async (method) => {
    const { access_token: token, ...rest } = await grant(client, { scope: 'peaks:read' }, method);
    expect(rest).toEqual({ token_type: 'bearer', expires_in: 3600, scope: 'peaks:read' });
    expect(await (await call(token, 'GET', '/api/peaks')).json()).toEqual({ token: 'Hut app' });
    await expect(call(token, 'POST', '/api/peaks/new')).rejects.toMatchObject(
      refusal(403, { error: 'insufficient_scope', scope: 'peaks:read peaks:write' }),
    );
    await expect(call(token, 'GET', '/api/minutes')).rejects.toMatchObject({ status: 403 });
  },
);

const own = `client_id=${client.id}&client_secret=${client.secret}`;
test.each([
  [own, 400, 'invalid_request'],
  [`${own}&grant_type=client_credentials&scope=a&scope=b`, 400, 'invalid_request'],
  [`${own}&grant_type=password`, 400, 'unsupported_grant_type'],
  [`${own}&grant_type=client_credentials&scope=peaks:write`, 400, 'invalid_scope'],
  [`${own}x&grant_type=client_credentials`, 401, 'invalid_client'],
  [`client_id=other&client_secret=${client.secret}&grant_type=client_credentials`, 401, 'invalid_client'],
])('the token endpoint refuses bad request %#', async (body, status, error) => {
  const answer = await guest('/oauth/token', form(body));
  expect([answer.status, (await answer.json()).error]).toEqual([status, error]);
  expect(answer.headers.get('cache-control')).toContain('no-store');
});

test('a scoped route takes no cookie, client secret or expired token', async () => {
  const bare = await admin('/api/peaks');
  expect([bare.status, bare.headers.get('www-authenticate')]).toEqual([401, 'Bearer realm="api", scope="peaks:read"']);
  expect((await guest('/api/peaks', bearing('a b'))).status).toBe(400);
  const body = JSON.stringify({ kind: 'access', name: 'Brief', scopes: ['peaks:read'], lifetime: 0.001 });
  const expired = await server.text('/mint', { method: 'POST', body, headers: { 'content-type': 'application/json' } });
  for (const token of [client.secret, expired]) {
    await expect(call(token, 'GET', '/api/peaks')).rejects.toMatchObject(refusal(401, { error: 'invalid_token' }));
  }
});

test("a token can be sent from another site, and never gains the browser's user", async () => {
  const { access_token: token } = await grant(client);
  const answer = await admin('/api/peaks', { method: 'POST', ...bearing(token, { 'sec-fetch-site': 'cross-site' }) });
  expect(await answer.json()).toEqual({ token: 'Hut app' });
});

test('no secret is stored, and revoking a client ends its tokens', async () => {
  const { access_token: token } = await grant(client);
  const folder = join(site.root, 'storage');
  const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  const stored = files.map(({ name }) => readFileSync(join(folder, name), 'latin1')).join();
  expect([client.id, client.secret, token].map((text) => stored.includes(text))).toEqual([true, false, false]);

  expect((await site.run('client', 'revoke', client.id)).stdout).toContain('Revoked');
  expect((await guest('/api/peaks', bearing(token))).status).toBe(401);
  await expect(grant(client)).rejects.toMatchObject({ status: 401 });
});

test('a personal token acts as its user on scoped routes alone, while the account is active', async () => {
  const { secret } = await made('token', 'add', 'member@example.org', 'Script', '--scopes', 'peaks:read');
  expect(await (await call(secret, 'GET', '/api/peaks')).json()).toEqual({
    token: 'Script',
    user: 'member@example.org',
  });
  expect((await guest('/api/minutes', bearing(secret))).status).toBe(403);
  expect((await guest('/account/', bearing(secret))).status).toBe(302);
  expect((await member('/account/tokens/')).status).toBe(403);
  await member('/suspend', { method: 'POST' });
  expect((await guest('/api/peaks', bearing(secret))).status).toBe(401);
});

test('a command refuses a scope that no route asks for', async () => {
  const { code, stderr } = await site.run('client', 'add', 'App', '--scopes', 'peaks:raed');
  expect([code, stderr]).toEqual([1, expect.stringContaining('Did you mean "peaks:read"?')]);
});

test('users make and revoke their own tokens, and nobody else can', async () => {
  const shown = await (await board('/account/tokens/', form({ name: '<CI>', scopes: 'peaks:read' }))).text();
  const [secret] = /precast_[\w-]{43}/.exec(shown);
  expect((await guest('/api/minutes', bearing(secret))).status).toBe(200);
  const list = await (await board('/account/tokens/')).text();
  expect([list.includes('&lt;CI&gt;'), list.includes(secret)]).toEqual([true, false]);

  const [, id] = /name="id" value="(\w+)"/.exec(list);
  await admin('/account/tokens/revoke/', form({ id }));
  expect((await guest('/api/minutes', bearing(secret))).status).toBe(200);
  await board('/account/tokens/revoke/', form({ id }));
  expect((await guest('/api/minutes', bearing(secret))).status).toBe(401);
});

test('an administrator adds and revokes a client in the dashboard', async () => {
  const blank = await admin('/dashboard/api/add/');
  const [, name, value] = /name="(_token)" value="([^"]+)"/.exec(await blank.text());
  const visitor = blank.headers.getSetCookie()[0].split(';')[0];
  const post = (path, fields) => admin(path, { ...form({ [name]: value, ...fields }), cookie: visitor });

  const shown = await (await post('/dashboard/api/add/', { name: 'Kiosk', scopes: 'peaks:read' })).text();
  const [id, secret] = Array.from(shown.matchAll(/<code>([\w-]+)</g), ([, text]) => text);
  expect((await grant({ id, secret })).scope).toBe('peaks:read');
  expect(await (await admin('/dashboard/api/')).text()).toContain('Kiosk');
  await post('/dashboard/api/revoke/', { id });
  await expect(grant({ id, secret })).rejects.toMatchObject({ status: 401 });
});
