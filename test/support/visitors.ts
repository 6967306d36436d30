import { plugin } from './site.ts';

export const WITH_ACCOUNTS = 'theme: bare\nurl: https://example.org/\nplugins: { accounts: true, search: true }\n';

/** Makes three users in one request, which is quicker than a command for each. */
export const people = plugin(
  'people',
  `routes: (router) => router.post('/people', async ({ users }) => {
    await users.groups.create({ handle: 'board', permissions: ['personal_tokens'] });
    const kinds = { member: {}, board: { groups: ['board'] }, admin: { admin: true } };
    for (const [name, rest] of Object.entries(kinds))
      await users.create({ email: name + '@example.org', password: 'a long password', ...rest });
    return 'made';
  }),`,
);

/** Functions like `server.fetch`, for a guest and for three users who are signed in. */
export async function visitorsOf(server) {
  await server.fetch('/people', { method: 'POST' });
  const signIn = async (name) => {
    const body = new URLSearchParams({ email: `${name}@example.org`, password: 'a long password' });
    const { headers } = await server.fetch('/login/', { method: 'POST', body });
    const cookie = headers.getSetCookie()[0].split(';')[0];
    return (path, { cookie: more = '', headers, ...init } = {}) =>
      server.fetch(path, { ...init, headers: { cookie: `${cookie}; ${more}`, ...headers } });
  };
  const [member, board, admin] = await Promise.all(['member', 'board', 'admin'].map(signIn));
  return { guest: server.fetch, member, board, admin };
}
