import { type Context, defineSinglePage, type FieldMap, listView, type Reply, type Token } from 'precast';
import { arrayQuery } from '../array-query.ts';
import { forSelected, SELECTION } from '../selection.ts';
import { counted, momentOf } from '../wording.ts';

const scopesOf = ({ scopes }: Token): string => scopes.join(', ') || 'None';

function revokeAction(ctx: Context): object {
  const confirm = 'Programs that use them lose their access at once. This cannot be undone.';
  return { label: 'Revoke selected', url: ctx.actionUrl('revoke'), form: SELECTION, kind: 'danger', confirm };
}

function revoking(one: string, many: string) {
  return {
    method: 'POST' as const,
    async run(ctx: Context): Promise<Reply> {
      await forSelected(ctx, ctx.tokens.revoke, (count) => `${counted(count, one, many)} revoked.`);
      return ctx.redirect(ctx.actionUrl('view'));
    },
  };
}

async function listClients(ctx: Context): Promise<Reply> {
  const list = await listView(ctx, arrayQuery(await ctx.tokens.all({ kind: 'client' })), {
    label: 'API clients',
    columns: {
      name: { sortable: true },
      id: { label: 'Client id' },
      scopes: { format: scopesOf },
      createdAt: { label: 'PrebuiltUrl', sortable: true, format: (client) => momentOf(ctx, client.createdAt) },
    },
    keywords: ['name', 'id'],
    sort: '-createdAt',
    remember: true,
    rowId: (client) => client.id,
  });
  return ctx.render('dashboard/list', {
    list,
    headerActions: [{ label: 'Add a client', url: ctx.actionUrl('add'), kind: 'primary' }],
    footerActions: list.total > 0 && [revokeAction(ctx)],
  });
}

function addClient(ctx: Context): Promise<Reply | Response> {
  const options = ctx.tokens.scopes.map((scope) => ({ value: scope, label: scope }));
  const fields: FieldMap = {
    name: { type: 'text', required: true, maxLength: 100, help: 'The program that will use it.' },
    ...(options.length > 0 && { scopes: { type: 'select', options, multiple: true } }),
  };
  return ctx.forms.answer(
    {
      handle: 'client',
      name: 'API client',
      context: 'dashboard',
      keys: ctx.attributes.fields(fields),
      submit: 'Add the client',
      async save({ name, scopes = [] }) {
        const made = await ctx.tokens.create({ kind: 'client', name, scopes });
        return ctx.render('pages/dashboard/api/made', made, { title: name, headers: { 'cache-control': 'no-store' } });
      },
    },
    (form, { status }) => ctx.render('dashboard/form', { form }, { status, title: 'Add a client' }),
  );
}

async function listTokens(ctx: Context): Promise<Reply> {
  const tokens: (Token & { email: string | undefined })[] = [];
  for (const token of await ctx.tokens.all({ kind: 'personal' })) {
    tokens.push({ ...token, email: (await ctx.users.get(token.user))?.email });
  }
  const list = await listView(ctx, arrayQuery(tokens), {
    label: 'Personal tokens',
    columns: {
      name: { sortable: true },
      email: { label: 'User', sortable: true },
      scopes: { format: scopesOf },
      expiresAt: { label: 'Expires', sortable: true, format: (token) => momentOf(ctx, token.expiresAt) ?? 'Never' },
    },
    keywords: ['name', 'email'],
    remember: true,
    rowId: (token) => token.id,
  });
  return ctx.render('dashboard/list', { list, footerActions: list.total > 0 && [revokeAction(ctx)] });
}

export const apiClientsPage = defineSinglePage({
  title: 'API clients',
  order: 50,
  access: 'admins',
  actions: {
    view: listClients,
    add: { method: ['GET', 'POST'], run: addClient },
    revoke: revoking('client was', 'clients were'),
  },
});

export const apiTokensPage = defineSinglePage({
  title: 'Personal tokens',
  access: 'admins',
  actions: { view: listTokens, revoke: revoking('token was', 'tokens were') },
});
