import { type Account, type Context, defineSinglePage, type FieldMap, type Group, listView, type Reply } from 'precast';
import { forSelected, SELECTION } from '../selection.ts';
import { badge, stateField } from '../states.ts';
import { listed, momentOf } from '../wording.ts';

const STATUSES = ['active', 'unconfirmed', 'spam', 'suspended'];

/** A select needs something to choose. */
function groupField(ctx: Context, groups: Group[], settings: object): FieldMap {
  const options = groups.map(({ handle, name }) => ({ value: handle, label: name }));
  return groups.length > 0
    ? { groups: { type: 'select', name: ctx.t('dashboard.groups.title'), options, ...settings } }
    : {};
}

/** The type comes with the accounts plugin, without which nobody signs in by password. */
function passwordField(ctx: Context, user: Account | undefined): FieldMap {
  if (!ctx.attributes.types().some(({ handle }) => handle === 'password')) return {};
  const help = user ? ctx.t('dashboard.users.password_keep') : ctx.t('dashboard.users.password_later');
  return { password: { type: 'password', name: ctx.t('dashboard.users.password'), fresh: true, minLength: 8, help } };
}

function deleting(ctx: Context, confirm: string, id?: number): object {
  const url = id === undefined ? ctx.actionUrl('delete') : ctx.actionUrl('delete', id);
  return { url, kind: 'danger', confirm };
}

async function view(ctx: Context): Promise<Reply> {
  const groups = await ctx.users.groups.all();
  const namesOf = (user: Account): string[] => [
    ...(user.admin ? [ctx.t('dashboard.users.admin')] : []),
    ...groups.filter(({ handle }) => user.groups.includes(handle)).map(({ name }) => name),
  ];
  const list = await listView(ctx, ctx.users, {
    label: ctx.t('dashboard.users.title'),
    filters: [
      ...ctx.attributes.fields({ status: stateField(ctx, STATUSES), ...groupField(ctx, groups, {}) }),
      ...ctx.attributes.keys('user').filter((key) => key.searchable),
    ],
    columns: {
      email: { label: ctx.t('dashboard.users.address') },
      name: { label: ctx.t('dashboard.label.name') },
      groups: { label: ctx.t('dashboard.groups.title'), format: (user) => listed(ctx, namesOf(user)) },
      status: { label: ctx.t('dashboard.label.status'), sortable: true, format: (user) => badge(ctx, user.status) },
      createdAt: {
        label: ctx.t('dashboard.label.added'),
        sortable: true,
        format: (user) => momentOf(ctx, user.createdAt),
      },
    },
    sort: 'email',
    sizes: [50, 200],
    remember: true,
    rowId: (user) => user.id,
    rowLink: (user) => ctx.actionUrl('edit', user.id),
  });
  return ctx.render('dashboard/list', {
    list,
    empty: ctx.t('dashboard.users.empty'),
    headerActions: [{ label: ctx.t('dashboard.users.add'), url: ctx.actionUrl('add'), kind: 'primary' }],
    footerActions: list.total > 0 && [
      {
        label: ctx.t('dashboard.action.delete_selected'),
        form: SELECTION,
        ...deleting(ctx, ctx.t('dashboard.users.confirm_selected')),
      },
    ],
  });
}

async function answerForm(ctx: Context, user?: Account): Promise<Reply | Response> {
  const attributeKeys = ctx.attributes.keys('user');
  const own = ctx.attributes.fields({
    email: { type: 'email', name: ctx.t('dashboard.users.email'), required: true },
    name: { type: 'text', name: ctx.t('dashboard.label.name'), maxLength: 100 },
    ...passwordField(ctx, user),
    status: { ...stateField(ctx, STATUSES), required: true, default: 'active' },
    admin: { type: 'boolean', name: ctx.t('dashboard.users.admin'), help: ctx.t('dashboard.users.admin_help') },
    ...groupField(ctx, await ctx.users.groups.all(), { multiple: true }),
  });
  // A form that comes back keeps the revision that it was opened at.
  const revision = user && String(ctx.request.body._revision ?? user.revision);
  return ctx.forms.answer(
    {
      handle: 'user',
      name: ctx.t('dashboard.label.user'),
      context: 'dashboard',
      keys: [...own, ...attributeKeys],
      values: user && { ...user.attributes, ...user },
      submit: user ? ctx.t('dashboard.action.save') : ctx.t('dashboard.action.add'),
      async save({ email, name = null, password, status, admin, groups = [] }, posted) {
        const attributes = Object.fromEntries(attributeKeys.map(({ handle }) => [handle, posted[handle]]));
        const input = { email, name, password, status, admin, groups, attributes };
        const saved = await (user ? ctx.users.update(user.id, input, { revision }) : ctx.users.create(input));
        if (!saved) return ctx.notFound();
        ctx.messages.add(ctx.t('dashboard.users.saved', { email: saved.email }));
        return ctx.redirect(ctx.actionUrl('view'));
      },
    },
    (form, { status }) => {
      if (revision) form.hidden._revision = revision;
      const footerActions = user && [
        {
          label: ctx.t('dashboard.action.delete'),
          method: 'POST',
          ...deleting(ctx, ctx.t('dashboard.users.confirm', { email: user.email }), user.id),
        },
      ];
      return ctx.render(
        'dashboard/form',
        { form, footerActions },
        { status, title: user?.email ?? ctx.t('dashboard.users.add') },
      );
    },
  );
}

async function edit(ctx: Context): Promise<Reply | Response> {
  const user = await ctx.users.get(ctx.params.id);
  return user ? answerForm(ctx, user) : ctx.notFound();
}

async function remove(ctx: Context): Promise<Reply> {
  await forSelected(ctx, ctx.users.delete, 'dashboard.users.deleted');
  return ctx.redirect(ctx.actionUrl('view'));
}

export const usersPage = defineSinglePage({
  title: 'dashboard.users.title',
  order: 40,
  access: 'admins',
  actions: {
    view,
    add: { method: ['GET', 'POST'], run: (ctx) => answerForm(ctx) },
    edit: { method: ['GET', 'POST'], params: ['id'], run: edit },
    delete: { method: 'POST', params: ['id?'], run: remove },
  },
});
