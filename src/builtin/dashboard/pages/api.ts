import { type Context, defineSinglePage, type FieldMap, listView, type Reply, type Token } from 'precast';
import { arrayQuery } from '../array-query.ts';
import { forSelected, SELECTION } from '../selection.ts';
import { listed, momentOf } from '../wording.ts';

const scopesOf = (ctx: Context, { scopes }: Token): string =>
  listed(ctx, [...scopes]) || ctx.t('dashboard.api.no_scopes');

function revokeAction(ctx: Context): object {
  const confirm = ctx.t('dashboard.api.confirm');
  return {
    label: ctx.t('dashboard.api.revoke'),
    url: ctx.actionUrl('revoke'),
    form: SELECTION,
    kind: 'danger',
    confirm,
  };
}

function revoking(report: string) {
  return {
    method: 'POST' as const,
    async run(ctx: Context): Promise<Reply> {
      await forSelected(ctx, ctx.tokens.revoke, report);
      return ctx.redirect(ctx.actionUrl('view'));
    },
  };
}

async function listClients(ctx: Context): Promise<Reply> {
  const list = await listView(ctx, arrayQuery(await ctx.tokens.all({ kind: 'client' }), ctx.lang), {
    label: ctx.t('dashboard.api.title'),
    columns: {
      name: { label: ctx.t('dashboard.label.name'), sortable: true },
      id: { label: ctx.t('dashboard.api.id') },
      scopes: { label: ctx.t('dashboard.api.scopes'), format: (token) => scopesOf(ctx, token) },
      createdAt: {
        label: ctx.t('dashboard.label.added'),
        sortable: true,
        format: (client) => momentOf(ctx, client.createdAt),
      },
    },
    keywords: ['name', 'id'],
    sort: '-createdAt',
    remember: true,
    rowId: (client) => client.id,
  });
  return ctx.render('dashboard/list', {
    list,
    empty: ctx.t('dashboard.api.empty'),
    headerActions: [{ label: ctx.t('dashboard.api.add'), url: ctx.actionUrl('add'), kind: 'primary' }],
    footerActions: list.total > 0 && [revokeAction(ctx)],
  });
}

function addClient(ctx: Context): Promise<Reply | Response> {
  const options = ctx.tokens.scopes.map((scope) => ({ value: scope, label: scope }));
  const fields: FieldMap = {
    name: {
      type: 'text',
      name: ctx.t('dashboard.label.name'),
      required: true,
      maxLength: 100,
      help: ctx.t('dashboard.api.name_help'),
    },
    ...(options.length > 0 && {
      scopes: { type: 'select', name: ctx.t('dashboard.api.scopes'), options, multiple: true },
    }),
  };
  return ctx.forms.answer(
    {
      handle: 'client',
      name: ctx.t('dashboard.api.client'),
      context: 'dashboard',
      keys: ctx.attributes.fields(fields),
      submit: ctx.t('dashboard.api.submit'),
      async save({ name, scopes = [] }) {
        const made = await ctx.tokens.create({ kind: 'client', name, scopes });
        return ctx.render('pages/dashboard/api/made', made, { title: name, headers: { 'cache-control': 'no-store' } });
      },
    },
    (form, { status }) => ctx.render('dashboard/form', { form }, { status, title: ctx.t('dashboard.api.add') }),
  );
}

async function listTokens(ctx: Context): Promise<Reply> {
  const tokens: (Token & { email: string | undefined })[] = [];
  for (const token of await ctx.tokens.all({ kind: 'personal' })) {
    tokens.push({ ...token, email: (await ctx.users.get(token.user))?.email });
  }
  const list = await listView(ctx, arrayQuery(tokens, ctx.lang), {
    label: ctx.t('dashboard.tokens.title'),
    columns: {
      name: { label: ctx.t('dashboard.label.name'), sortable: true },
      email: { label: ctx.t('dashboard.label.user'), sortable: true },
      scopes: { label: ctx.t('dashboard.api.scopes'), format: (token) => scopesOf(ctx, token) },
      expiresAt: {
        label: ctx.t('dashboard.tokens.expires'),
        sortable: true,
        format: (token) => momentOf(ctx, token.expiresAt) ?? ctx.t('dashboard.tokens.never'),
      },
    },
    keywords: ['name', 'email'],
    remember: true,
    rowId: (token) => token.id,
  });
  return ctx.render('dashboard/list', {
    list,
    empty: ctx.t('dashboard.tokens.empty'),
    footerActions: list.total > 0 && [revokeAction(ctx)],
  });
}

export const apiClientsPage = defineSinglePage({
  title: 'dashboard.api.title',
  order: 50,
  access: 'admins',
  actions: {
    view: listClients,
    add: { method: ['GET', 'POST'], run: addClient },
    revoke: revoking('dashboard.api.revoked'),
  },
});

export const apiTokensPage = defineSinglePage({
  title: 'dashboard.tokens.title',
  access: 'admins',
  actions: { view: listTokens, revoke: revoking('dashboard.tokens.revoked') },
});
