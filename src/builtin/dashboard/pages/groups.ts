import { type Context, defineSinglePage, type FieldMap, type Group, html, listView, type Reply } from 'precast';
import { arrayQuery } from '../array-query.ts';
import { forSelected, SELECTION } from '../selection.ts';
import { declared, listed } from '../wording.ts';

function nameOf(ctx: Context, permission: string): string {
  const name = ctx.users.permissions.find(({ handle }) => handle === permission)?.name;
  return name === undefined ? permission : declared(ctx, `dashboard.permission.${permission}`, name);
}

function deleting(ctx: Context, confirm: string, ...handle: string[]): object {
  return { url: ctx.actionUrl('delete', ...handle), kind: 'danger', confirm };
}

async function view(ctx: Context): Promise<Reply> {
  const groups = [];
  for (const group of await ctx.users.groups.all()) {
    groups.push({ ...group, users: await ctx.users.where('groups', group.handle).count() });
  }
  const usersUrl = (handle: string): string => ctx.url('/dashboard/users/', { groups: handle });
  const list = await listView(ctx, arrayQuery(groups, ctx.lang), {
    label: ctx.t('dashboard.groups.title'),
    columns: {
      name: { label: ctx.t('dashboard.label.name') },
      handle: { label: ctx.t('dashboard.label.handle') },
      permissions: {
        label: ctx.t('dashboard.groups.permissions'),
        format: ({ permissions }) =>
          listed(
            ctx,
            permissions.map((handle) => nameOf(ctx, handle)),
          ),
      },
      users: {
        label: ctx.t('dashboard.users.title'),
        sortable: true,
        format: ({ handle, users }) =>
          html`<a href="${usersUrl(handle)}">${ctx.t('dashboard.groups.users', { count: users })}</a>`,
      },
    },
    keywords: ['name', 'handle', 'permissions'],
    sort: 'name',
    remember: true,
    rowId: (group) => group.handle,
    rowLink: (group) => ctx.actionUrl('edit', group.handle),
  });
  return ctx.render('dashboard/list', {
    list,
    empty: ctx.t('dashboard.groups.empty'),
    headerActions: [{ label: ctx.t('dashboard.groups.add'), url: ctx.actionUrl('add'), kind: 'primary', dialog: true }],
    footerActions: list.total > 0 && [
      {
        label: ctx.t('dashboard.action.delete_selected'),
        form: SELECTION,
        ...deleting(ctx, ctx.t('dashboard.groups.confirm_selected')),
      },
    ],
  });
}

function answerForm(ctx: Context, group?: Group): Promise<Reply | Response> {
  // Those of a plugin that is off are offered too, so that saving does not drop them unseen.
  const offered = new Set([...ctx.users.permissions.map(({ handle }) => handle), ...(group?.permissions ?? [])]);
  const fields: FieldMap = {
    ...(!group && {
      handle: {
        type: 'text',
        name: ctx.t('dashboard.label.handle'),
        required: true,
        help: ctx.t('dashboard.groups.handle_help'),
      },
    }),
    name: { type: 'text', name: ctx.t('dashboard.label.name'), maxLength: 100 },
    permissions: {
      type: 'select',
      name: ctx.t('dashboard.groups.permissions'),
      multiple: true,
      options: [...offered].map((value) => ({ value, label: nameOf(ctx, value) })),
    },
  };
  return ctx.forms.answer(
    {
      handle: 'group',
      name: ctx.t('dashboard.groups.group'),
      context: 'dashboard',
      keys: ctx.attributes.fields(fields),
      values: group && { ...group },
      submit: group ? ctx.t('dashboard.action.save') : ctx.t('dashboard.action.add'),
      async save({ handle, name = '', permissions = [] }) {
        const { groups } = ctx.users;
        const details = { name, permissions };
        const saved = await (group ? groups.update(group.handle, details) : groups.create({ handle, ...details }));
        if (!saved) return ctx.notFound();
        ctx.messages.add(ctx.t('dashboard.groups.saved', { name: saved.name }));
        return ctx.redirect(ctx.actionUrl('view'));
      },
    },
    (form, { status }) => {
      const footerActions = group && [
        {
          label: ctx.t('dashboard.action.delete'),
          method: 'POST',
          ...deleting(ctx, ctx.t('dashboard.groups.confirm'), group.handle),
        },
      ];
      return ctx.render(
        'dashboard/form',
        { form, footerActions },
        { status, title: group?.name ?? ctx.t('dashboard.groups.add') },
      );
    },
  );
}

async function edit(ctx: Context): Promise<Reply | Response> {
  const group = await ctx.users.groups.get(ctx.params.id);
  return group ? answerForm(ctx, group) : ctx.notFound();
}

async function remove(ctx: Context): Promise<Reply> {
  await forSelected(ctx, ctx.users.groups.delete, 'dashboard.groups.deleted');
  return ctx.redirect(ctx.actionUrl('view'));
}

export const groupsPage = defineSinglePage({
  title: 'dashboard.groups.title',
  order: 45,
  access: 'admins',
  actions: {
    view,
    add: { method: ['GET', 'POST'], run: (ctx) => answerForm(ctx) },
    edit: { method: ['GET', 'POST'], params: ['id'], run: edit },
    delete: { method: 'POST', params: ['id?'], run: remove },
  },
});
