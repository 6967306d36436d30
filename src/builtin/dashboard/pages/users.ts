import { type Account, type Context, defineSinglePage, type FieldMap, type Group, listView, type Reply } from 'precast';
import { badge } from '../badge.ts';
import { forSelected, SELECTION } from '../selection.ts';
import { counted, momentOf } from '../wording.ts';

const STATUSES = { active: 'Active', unconfirmed: 'Unconfirmed', spam: 'Spam', suspended: 'Suspended' };

/** A select needs something to choose. */
function groupField(groups: Group[], settings: object): FieldMap {
  const options = groups.map(({ handle, name }) => ({ value: handle, label: name }));
  return groups.length > 0 ? { groups: { type: 'select', options, ...settings } } : {};
}

/** The type comes with the accounts plugin, without which nobody signs in by password. */
function passwordField(ctx: Context, user: Account | undefined): FieldMap {
  if (!ctx.attributes.types().some(({ handle }) => handle === 'password')) return {};
  const help = user
    ? 'Leave it empty to keep the present one. A new one signs the user out everywhere.'
    : 'Leave it empty, and the user can choose one through "Forgot your password?".';
  return { password: { type: 'password', fresh: true, minLength: 8, help } };
}

function deleting(ctx: Context, whom: string, id?: number): object {
  const url = id === undefined ? ctx.actionUrl('delete') : ctx.actionUrl('delete', id);
  return { url, kind: 'danger', confirm: `Delete ${whom}, with their attributes and files? This cannot be undone.` };
}

async function view(ctx: Context): Promise<Reply> {
  const groups = await ctx.users.groups.all();
  const namesOf = (user: Account): string[] => [
    ...(user.admin ? ['Administrator'] : []),
    ...groups.filter(({ handle }) => user.groups.includes(handle)).map(({ name }) => name),
  ];
  const list = await listView(ctx, ctx.users, {
    label: 'Users',
    filters: [
      ...ctx.attributes.fields({ status: { type: 'select', options: STATUSES }, ...groupField(groups, {}) }),
      ...ctx.attributes.keys('user').filter((key) => key.searchable),
    ],
    columns: {
      email: { label: 'Address' },
      name: {},
      groups: { format: (user) => namesOf(user).join(', ') },
      status: { sortable: true, format: (user) => badge(user.status) },
      createdAt: { label: 'Added', sortable: true, format: (user) => momentOf(ctx, user.createdAt) },
    },
    sort: 'email',
    sizes: [50, 200],
    remember: true,
    rowId: (user) => user.id,
    rowLink: (user) => ctx.actionUrl('edit', user.id),
  });
  return ctx.render('dashboard/list', {
    list,
    headerActions: [{ label: 'Add a user', url: ctx.actionUrl('add'), kind: 'primary' }],
    footerActions: list.total > 0 && [
      { label: 'Delete selected', form: SELECTION, ...deleting(ctx, 'the selected users') },
    ],
  });
}

async function answerForm(ctx: Context, user?: Account): Promise<Reply | Response> {
  const attributeKeys = ctx.attributes.keys('user');
  const own = ctx.attributes.fields({
    email: { type: 'email', required: true },
    name: { type: 'text', maxLength: 100 },
    ...passwordField(ctx, user),
    status: { type: 'select', options: STATUSES, required: true, default: 'active' },
    admin: { type: 'boolean', name: 'Administrator', help: 'May see and do everything.' },
    ...groupField(await ctx.users.groups.all(), { multiple: true }),
  });
  // A form that comes back keeps the revision that it was opened at.
  const revision = user && String(ctx.request.body._revision ?? user.revision);
  return ctx.forms.answer(
    {
      handle: 'user',
      name: 'User',
      context: 'dashboard',
      keys: [...own, ...attributeKeys],
      values: user && { ...user.attributes, ...user },
      submit: user ? 'Save' : 'Add',
      async save({ email, name = null, password, status, admin, groups = [] }, posted) {
        const attributes = Object.fromEntries(attributeKeys.map(({ handle }) => [handle, posted[handle]]));
        const input = { email, name, password, status, admin, groups, attributes };
        const saved = await (user ? ctx.users.update(user.id, input, { revision }) : ctx.users.create(input));
        if (!saved) return ctx.notFound();
        ctx.messages.add(`${saved.email} is saved.`);
        return ctx.redirect(ctx.actionUrl('view'));
      },
    },
    (form, { status }) => {
      if (revision) form.hidden._revision = revision;
      const footerActions = user && [{ label: 'Delete', method: 'POST', ...deleting(ctx, user.email, user.id) }];
      return ctx.render('dashboard/form', { form, footerActions }, { status, title: user?.email ?? 'Add a user' });
    },
  );
}

async function edit(ctx: Context): Promise<Reply | Response> {
  const user = await ctx.users.get(ctx.params.id);
  return user ? answerForm(ctx, user) : ctx.notFound();
}

async function remove(ctx: Context): Promise<Reply> {
  await forSelected(ctx, ctx.users.delete, (count) => `${counted(count, 'user was', 'users were')} deleted.`);
  return ctx.redirect(ctx.actionUrl('view'));
}

export const usersPage = defineSinglePage({
  title: 'Users',
  order: 40,
  access: 'admins',
  actions: {
    view,
    add: { method: ['GET', 'POST'], run: (ctx) => answerForm(ctx) },
    edit: { method: ['GET', 'POST'], params: ['id'], run: edit },
    delete: { method: 'POST', params: ['id?'], run: remove },
  },
});
