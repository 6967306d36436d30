import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { plugin } from '../../support/site.ts';

export const PASSWORD = 'a long password';

/** A route that runs the posted expression with `ctx`, so that a test can use `ctx.users` as a plugin would. */
export const probe = plugin(
  'probe',
  `permissions: { lead_walks: 'Lead walks' },
  entities: { hut: { fields: { name: { type: 'text' } } } },
  extensions: { captchas: { sum: { label: 'Sum', check: (ctx) => ctx.request.body.sum === '4' } } },
  routes(router) {
    router.get('/me', (ctx) => ({ user: ctx.user }));
    router.post('/run', async (ctx) => ({ value: await new Function('ctx', 'return ' + ctx.request.body.code)(ctx) }));
    router.post('/upload', async (ctx) => ({ id: (await ctx.files.import(ctx.request.body.file)).id }));
  },`,
);

/** `base` is the path of the site's `url`. */
export function toolsFor(server, base = '') {
  function browser(cookie) {
    const self = {
      cookie,
      async fetch(path, init = {}) {
        const headers = { accept: 'text/html', ...(self.cookie && { cookie: self.cookie }), ...init.headers };
        const response = await server.fetch(base + path, { ...init, headers });
        self.cookie = response.headers.getSetCookie()[0]?.split(';')[0] ?? self.cookie;
        return response;
      },
      text: async (path) => (await self.fetch(path)).text(),
      post(path, fields = {}, headers = {}) {
        const body = new FormData();
        for (const [name, value] of Object.entries(fields)) body.append(name, value);
        return self.fetch(path, { method: 'POST', body, headers });
      },
      signIn: (email, password = PASSWORD) => self.post('/login/', { email, password }),
      me: async () => (await (await self.fetch('/me')).json()).user,
    };
    return self;
  }

  async function run(code) {
    const { value, errors } = await (await browser().post('/run', { code }, { accept: 'application/json' })).json();
    if (errors) throw new Error(errors.map(({ message }) => message).join('\n'));
    return value;
  }

  const create = (input) => run(`ctx.users.create(${JSON.stringify(input)})`);

  /** A browser that is signed in, without the time that a password takes. */
  async function member(input) {
    const { id } = await create(input);
    const secret = await run(`ctx.users.tickets('accounts:session').issue(${id}, 600)`);
    return Object.assign(browser(`precast_session=${secret}`), { id });
  }

  return { browser, run, create, member };
}

export async function runWithInput(site, input, ...args) {
  const main = fileURLToPath(new URL('../../../lib/cli/main.js', import.meta.url));
  const child = spawn(process.execPath, [main, ...args], { cwd: site.root, env: { ...process.env, ...site.env } });
  child.stdin.end(input);
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { code, stdout, stderr };
}
