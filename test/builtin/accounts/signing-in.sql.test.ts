import { afterAll, describe, expect, test, vi } from 'vitest';
import { startSmtp } from '../../support/mailbox.ts';
import { hasPostgres } from '../../support/postgres.ts';
import { servedSite } from '../../support/site.ts';
import { PASSWORD, probe, runWithInput, toolsFor } from './site.ts';

const inbox = [];
const smtp = await startSmtp(0, ({ to, source }) =>
  inbox.push({ to: to[0], body: source.replaceAll('=\r\n', '').replaceAll('=3D', '=') }),
);
afterAll(() => smtp.close());

const { site, server } = await servedSite({
  ...probe,
  'config/site.yaml': 'theme: bare\nurl: https://example.org/club/\nplugins: { accounts: true }',
  'config/security.yaml': 'rateLimit: false\nproxies: [loopback]',
  'config/accounts.yaml': 'registration: true',
  'config/forms.yaml': 'captcha: sum',
  'config/mail.yaml': `from: site@example.org\nsmtp: { host: 127.0.0.1, port: ${smtp.server.address().port}, tls: none }`,
  'config/attributes.yaml': 'attributeKeys: { user: { rules: { type: boolean, requiredAtRegistration: true } } }',
  'content/index.md': '::account_link',
});
const { browser, run, create, member } = toolsFor(server, '/club');

const mailTo = (address, count = 1) =>
  vi.waitFor(() => inbox.filter(({ to }) => to === address)[count - 1].body, { timeout: 60_000 });
const linkIn = (body) => /https:\/\/example\.org\/club(\/\S+\?ticket=[\w-]+)/.exec(body)[1];
const pageAfter = async (response) => server.text(response.headers.get('location'));
const register = (fields) => browser().post('/register/', { password: PASSWORD, rules: 'true', sum: '4', ...fields });

describe.concurrent('accounts', { timeout: 240_000 }, () => {
  test('the command makes the first user, whose cookie is replaced at sign-in and revoked by sign-out', async () => {
    const added = await runWithInput(
      site,
      `${PASSWORD}\r\n`,
      'user',
      'add',
      'Ann@Example.org',
      '--admin',
      '--password-stdin',
    );
    expect(added.stdout).toContain('ann@example.org');
    const ann = await member({ email: 'earlier@example.org' });
    const earlier = browser(ann.cookie);
    const fields = { email: 'ANN@example.org', password: PASSWORD };
    const response = await ann.post('/login/?return=/club/walks/%3Fa=1', fields, { 'x-forwarded-proto': 'https' });
    expect(response.headers.get('location')).toBe('/club/walks/?a=1');
    expect(response.headers.get('set-cookie')).toMatch(/Path=\/club\/;.*HttpOnly; Secure; SameSite=Lax/);
    expect(await earlier.me()).toBeUndefined();
    expect(await ann.me()).toMatchObject({ email: 'ann@example.org', admin: true });
    expect(await ann.text('/')).toContain('ann@example.org');

    const copy = browser(ann.cookie);
    await ann.fetch('/logout/');
    expect(await copy.me()).toBeDefined();
    await ann.post('/logout/');
    expect(await copy.me()).toBeUndefined();
  });

  test('a guest gets no cookie, and a wrong password reads like an unknown address', async () => {
    await create({ email: 'bea@example.org', password: PASSWORD });
    const guest = browser();
    for (const path of ['/', '/login/', '/login/forgot/', '/register/', '/account/']) await guest.fetch(path);
    const [known, unknown] = await Promise.all(
      ['bea', 'nob'].map(async (name) => {
        const response = await guest.signIn(`${name}@example.org`, 'a wrong guess');
        return [response.status, (await response.text()).replace(name, '')];
      }),
    );
    expect(known).toEqual(unknown);
    expect(known[1]).not.toContain('a wrong guess');
    expect(guest.cookie).toBeUndefined();
  });

  test.runIf(!hasPostgres)('returning never leaves the site', async () => {
    await create({ email: 'cem@example.org', password: PASSWORD });
    for (const to of ['https://example.net/', '/\\example.net', '/.//example.net']) {
      const response = await browser().post('/login/', { email: 'cem@example.org', password: PASSWORD, return: to });
      expect(response.headers.get('location')).toBe('/club/account/');
    }
  });

  test('guesses are throttled, also side by side, without locking out an owner elsewhere', async () => {
    const email = 'dan@example.org';
    await create({ email, password: PASSWORD });
    const guesses = await Promise.all([1, 2, 3, 4, 5, 6, 7].map((n) => browser().signIn(email, `guess ${n}`)));
    expect(guesses.map(({ status }) => status).sort()).toEqual([422, 422, 422, 422, 422, 429, 429]);
    expect(Number((await browser().signIn(email)).headers.get('retry-after'))).toBeGreaterThan(0);
    const elsewhere = { 'x-forwarded-for': '203.0.113.7' };
    expect((await browser().post('/login/', { email, password: PASSWORD }, elsewhere)).status).toBe(303);
  });

  test('a password change needs the current one, and revokes every earlier cookie', async () => {
    const eva = await member({ email: 'eva@example.org', password: PASSWORD });
    const copy = browser(eva.cookie);
    const change = (currentPassword) => eva.post('/account/password/', { currentPassword, password: 'another one' });
    expect((await change('a wrong guess')).status).toBe(422);
    expect((await change(PASSWORD)).status).toBe(303);
    expect(await copy.me()).toBeUndefined();
    expect(await eva.me()).toBeDefined();
  });

  test('a change of address needs the password and a link to the new one, and tells the old one', async () => {
    const [ida, other] = [
      await member({ email: 'ida@example.org', password: PASSWORD }),
      await member({ email: 'jon@example.org' }),
    ];
    await create({ email: 'ida@example.net', status: 'unconfirmed' });
    const ask = (email, currentPassword = PASSWORD) => ida.post('/account/address/', { email, currentPassword });
    expect((await ask('ida@example.net', 'a wrong guess')).status).toBe(422);
    const [free, taken] = await Promise.all(
      ['ida@example.net', 'Jon@example.org'].map((to) => ask(to).then(pageAfter)),
    );
    expect(free).toBe(taken);
    expect(await mailTo('Jon@example.org')).toContain('already has an account');

    const link = `${linkIn(await mailTo('ida@example.net'))}&email=ida%40example.net`;
    expect(await mailTo('ida@example.net')).toContain(link);
    expect((await other.post(link)).status).toBe(410);
    expect((await ida.post(link.replace('.net', '.com'))).status).toBe(410);
    expect((await browser().fetch(link)).headers.get('location')).toContain(encodeURIComponent(link));
    expect(await ida.text(link)).toContain('You will sign in as ida@example.net');
    const copy = browser(ida.cookie);
    await ida.post(link, { _form: 'form-confirm-default' });
    expect([(await ida.me()).email, await copy.me()]).toEqual(['ida@example.net', undefined]);
    expect(await mailTo('ida@example.org')).toContain('is now ida@example.net');
    expect((await ida.fetch(link)).status).toBe(410);
  });

  test("a reset link is built from the site's url, works once and expires", async () => {
    const fay = await member({ email: 'fay@example.org' });
    const ask = (email) => browser().post('/login/forgot/', { email }, { 'x-forwarded-host': 'example.net' });
    const [known, unknown] = await Promise.all(
      ['fay@example.org', 'no@example.org'].map((to) => ask(to).then(pageAfter)),
    );
    expect(known).toBe(unknown);
    const link = linkIn(await mailTo('fay@example.org'));
    expect((await browser().fetch(link)).status).toBe(200);
    expect((await browser().post(link, { password: 'short' })).status).toBe(422);
    const both = await Promise.all([1, 2].map(() => browser().post(link, { password: PASSWORD })));
    expect(both.map(({ status }) => status).sort()).toEqual([303, 410]);
    expect(await fay.me()).toBeUndefined();
    expect((await browser().signIn('fay@example.org')).status).toBe(303);

    const brief = await run(`ctx.users.tickets('accounts:reset').issue(${fay.id}, 0.001)`);
    await vi.waitFor(async () => expect((await browser().fetch(`/login/reset/?ticket=${brief}`)).status).toBe(410));
  });

  test('a registration counts once its link is opened with its password', async () => {
    const email = 'gil@example.org';
    expect(await (await register({ email, rules: 'false', sum: '5' })).text()).toMatch(/must be ticked.*robot/s);
    await register({ email, admin: 'true', status: 'active' });
    const gil = browser();
    expect((await gil.signIn(email)).status).toBe(422);
    const link = linkIn(await mailTo(email));
    expect((await gil.post(link, { password: 'a wrong guess' })).status).toBe(422);
    await gil.post(link, { password: PASSWORD });
    expect(await gil.me()).toMatchObject({ email, admin: false, attributes: { rules: true } });
    expect((await gil.fetch(link)).status).toBe(410);
  });

  test('a taken address and spam get the usual reply, and no link', async () => {
    await create({ email: 'hal@example.org', name: 'Hal' });
    const posts = [
      { email: 'hal@example.org', name: 'Other' },
      { email: 'bot@example.org', _remarks: 'x' },
    ];
    for (const page of await Promise.all(posts.map((fields) => register(fields).then(pageAfter)))) {
      expect(page).toContain('A mail is on its way');
    }
    expect(await mailTo('hal@example.org')).toContain('already has an account');
    const users = await run(`ctx.users.where('email', 'in', ['hal@example.org', 'bot@example.org']).all()`);
    expect(users).toMatchObject([{ name: 'Hal', status: 'active' }, { status: 'spam' }]);
    expect(await run('ctx.mail.outbox.all().then((all) => all.flatMap(({ to }) => to).join())')).not.toContain('bot@');
  });
});
