import { Parser } from 'htmlparser2';
import { plugin } from '../../support/site.ts';

export const PASSWORD = 'a long password';

export const WITH_EDITOR = {
  'config/site.yaml': 'theme: bare\nplugins: { accounts: true, dashboard: true, editor: true }\n',
  // One request makes the users, which is quicker than a command for each.
  ...plugin(
    'staff',
    `routes: (router) => router.post('/staff', async ({ users }) => {
      await users.groups.create({ handle: 'writers', permissions: ['edit_content'] });
      await users.groups.create({ handle: 'clerks', permissions: ['dashboard'] });
      const kinds = { owner: { admin: true }, writer: { groups: ['writers'] }, clerk: { groups: ['clerks'] } };
      for (const [name, rest] of Object.entries(kinds))
        await users.create({ name, email: name + '@example.org', password: '${PASSWORD}', ...rest });
      return 'made';
    }),`,
  ),
};

export const urlOf = (action, file) => `/dashboard/content/${action}/?${new URLSearchParams({ file })}`;

/** What a browser would post for the form in the page's `<main>`, and where. */
export function formIn(html) {
  const form = { action: undefined, fields: [] };
  let [textarea, select] = [];
  const onopentag = (tag, { name, type, value, checked, selected, action }) => {
    if (tag === 'form') form.action ??= action;
    if (tag === 'select') select = name;
    if (tag === 'option' && selected !== undefined) form.fields.push([select, value]);
    if (tag === 'textarea') {
      textarea = [name, ''];
      form.fields.push(textarea);
    }
    if (tag !== 'input' || !name || (/checkbox|radio/.test(type) && checked === undefined)) return;
    form.fields.push([name, value.replace(/[\r\n]/g, '')]);
  };
  const ontext = (text) => textarea?.splice(1, 1, textarea[1] + text);
  const onclosetag = () => {
    textarea?.splice(1, 1, textarea[1].replace(/^\n/, ''));
    textarea = undefined;
  };
  new Parser({ onopentag, ontext, onclosetag }).end(/<main.*?(<form.*?<\/form>)/s.exec(html)?.[1] ?? '');
  return { ...form, values: Object.fromEntries(form.fields) };
}

/** Someone who is signed in, with a browser that runs no script. */
export async function signIn(server, name) {
  const cookies = new Map();
  async function request(path, body) {
    const headers = { accept: 'text/html', cookie: [...cookies.values()].join('; ') };
    const response = await server.fetch(path, { method: body ? 'POST' : 'GET', body, headers });
    for (const line of response.headers.getSetCookie()) cookies.set(line.split('=')[0], line.split(';')[0]);
    if ([302, 303].includes(response.status)) return request(response.headers.get('location'));
    const html = await response.text();
    const form = formIn(html);
    /** Sends the page's form with these changes. */
    const send = (changes = {}, to = form.action) => {
      const post = new FormData();
      for (const [key, value] of form.fields) if (!(key in changes)) post.append(key, value);
      for (const [key, value] of Object.entries(changes)) post.append(key, value);
      return request(to, post);
    };
    return { path, status: response.status, headers: response.headers, html, values: form.values, send };
  }
  await request('/login/', new URLSearchParams({ email: `${name}@example.org`, password: PASSWORD }));
  const open = (file, action = 'edit') => request(urlOf(action, file));
  return {
    get: request,
    open,
    save: async (file, changes) => (await open(file)).send(changes),
    /** The page of a file's newest change, or of an older one. */
    async change(file, age = 0) {
      const { html } = await open(file, 'history');
      return request(html.match(/\/dashboard\/content\/change\/\?id=\w+/g)[age]);
    },
  };
}
