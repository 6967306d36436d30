import { plugin, servedSite } from '../../support/site.ts';

export const PASSWORD = 'a long walk to the hut';

const people = plugin(
  'people',
  `commands: { people: { description: 'Makes the accounts of the tests.', async run(ctx) {
    await ctx.users.create({ email: 'admin@example.org', password: '${PASSWORD}', admin: true });
    await ctx.users.create({ email: 'member@example.org', password: '${PASSWORD}' });
  } } },`,
);

const shop = plugin(
  'shop',
  `entities: { order: { name: 'Orders', label: 'item', fields: {
    item: { type: 'text', required: true }, paid: { type: 'boolean', searchable: true },
    contact: { type: 'entry', entity: 'contact', onDelete: 'restrict' } } } },
  attributeKeys: { file: { credit: { type: 'text' } } },
  blocks: { hello: { load: (ctx) => ({ name: ctx.request.cookies.name }) } },
  singlePages: {
    '/shortcut': { cache: false, actions: { view: (ctx) => ctx.replace('/dashboard/shop') } },
    '/dashboard/shop': {
      title: 'Secret shop',
      onStart: () => void ran.push('onStart'),
      actions: {
        view: (ctx) => ({ help: 'How the shop works.',
          headerActions: [{ label: 'Stock', url: ctx.actionUrl('stock'), dialog: true }],
          footerActions: [{ label: 'Close the shop', url: ctx.actionUrl('close'), method: 'POST', confirm: 'Really?' }] }),
        stock: { params: ['year?'], paths: [{ year: 2020 }], run: (ctx) => ctx.render('stock', {}, { layout: false }) },
        close: { method: ['POST', 'DELETE'], run(ctx) { ctx.messages.add('The <shop> is closed.'); return ctx.redirect('/dashboard/shop/'); } },
        fail: { method: 'POST', run: (ctx) => ctx.entries('order').create({}) },
      },
    },
  },
  routes(router) {
    router.all('/dashboard/shop-api/:id', () => ({ ok: true }), { middleware: [(req, res, next) => { ran.push('middleware'); next(); }] });
    router.get('/dashboard/report.txt', () => 'figures', { prebuild: true });
    router.get('/ran', () => ran);
  },
  jobs: { restock: { schedule: '0 0 29 2 *', description: 'Orders more ropes.', run: () => 'Ordered <12> ropes.' } },`,
  'const ran = [];',
);

export const files = {
  ...shop,
  'plugins/shop/templates/pages/dashboard/shop.eta':
    '<p>The till</p><form method="post" action="https://pay.example.org/"></form><%= it.block("form", { handle: "order" }) %>',
  'plugins/shop/templates/pages/dashboard/shop/notes.eta': '---\ntitle: Secret notes\n---\n<p>Notes</p>',
  'plugins/shop/templates/help/dashboard/shop/notes.eta': '<p>Registered help.</p>',
  'plugins/shop/templates/stock.eta': '<p>Twelve ropes</p>',
  'plugins/shop/templates/blocks/hello.eta': '<%= it.model.name %>',
  'config/site.yaml':
    'title: Ridgeline Hiking Club\nurl: https://example.org/\ntheme: bare\nplugins: { accounts: true, dashboard: true, search: true }\n',
  'content/index.md': '# Home\n\n::nav\n\n::page_list{under="/"}',
  'content/_forms/poll.yaml': 'fields: { vote: { type: text } }',
  'content/hello.md': '# Hello\n\n::hello',
  'content/contact.md': '# Contact\n\n::form{handle="contact"}',
  'content/_forms/contact.yaml': `name: Contact
notify: hello@example.org
fields:
  name: { type: text, required: true }
  email: { type: email, required: true }
  message: { type: textarea }
  photo: { type: image_file }
`,
};

/** A served site with the dashboard, an administrator and a member. */
export async function peopledSite(more) {
  const served = await servedSite({
    'config/site.yaml': 'theme: bare\nplugins: { accounts: true, dashboard: true }\n',
    ...people,
    ...more,
  });
  const { code, stderr } = await served.site.run('people');
  if (code !== 0) throw new Error(stderr);
  return served;
}

export const dashboardSite = () => peopledSite(files);

/** A browser without a window: it keeps cookies, and `post` sends the token that the dashboard's pages hold. */
export async function signIn(server, email) {
  const jar = new Map();
  async function fetch(path, init = {}) {
    const cookie = [...jar].map((pair) => pair.join('=')).join('; ');
    const response = await server.fetch(path, { ...init, headers: { accept: 'text/html', cookie, ...init.headers } });
    for (const line of response.headers.getSetCookie()) jar.set(...line.split(';')[0].split('='));
    return response;
  }
  const text = async (path) => (await fetch(path)).text();
  await fetch('/login/', { method: 'POST', body: new URLSearchParams({ email, password: PASSWORD }) });
  const token = /name="dashboard-token" content="([^"]+)/.exec(await text('/dashboard/'))?.[1];

  /** Gives the page that the post ends on. */
  async function post(path, fields = {}) {
    const body = new FormData();
    for (const [name, values] of Object.entries({ _token: token, ...fields }))
      for (const value of [values].flat()) body.append(name, value);
    const response = await fetch(path, { method: 'POST', body });
    const url = response.headers.get('location');
    return { status: response.status, url, html: url ? await text(url) : await response.text() };
  }
  return { fetch, text, post, token, jar };
}
