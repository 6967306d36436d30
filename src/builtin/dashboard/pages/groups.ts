import { type Context, defineSinglePage, type FieldMap, type Group, html, listView, type Reply } from 'precast';
import { arrayQuery } from '../array-query.ts';
import { forSelected, SELECTION } from '../selection.ts';
import { counted } from '../wording.ts';

const HANDLE = { type: 'text', required: true, help: 'What pages name in "access". It cannot be changed later.' };

function nameOf(ctx: Context, permission: string): string {
  return ctx.users.permissions.find(({ handle }) => handle === permission)?.name ?? permission;
}

function deleting(ctx: Context, what: string, ...handle: string[]): object {
  const confirm = `Delete ${what}? The users stay, and lose what they were permitted through it.`;
  return { url: ctx.actionUrl('delete', ...handle), kind: 'danger', confirm };
}

async function view(ctx: Context): Promise<Reply> {
  const groups = [];
  for (const group of await ctx.users.groups.all()) {
    groups.push({ ...group, users: await ctx.users.where('groups', group.handle).count() });
  }
  const usersUrl = (handle: string): string => ctx.url('/dashboard/users/', { groups: handle });
  const list = await listView(ctx, arrayQuery(groups), {
    label: 'Groups',
    columns: {
      name: {},
      handle: {},
      permissions: { format: ({ permissions }) => permissions.map((handle) => nameOf(ctx, handle)).join(', ') },
      users: {
        sortable: true,
        format: ({ handle, users }) => html`<a href="${usersUrl(handle)}">${counted(users, 'user')}</a>`,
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
    headerActions: [{ label: 'Add a group', url: ctx.actionUrl('add'), kind: 'primary', dialog: true }],
    footerActions: list.total > 0 && [
      { label: 'Delete selected', form: SELECTION, ...deleting(ctx, 'each selected group') },
    ],
  });
}

function answerForm(ctx: Context, group?: Group): Promise<Reply | Response> {
  // Those of a plugin that is off are offered too, so that saving does not drop them unseen.
  const offered = new Set([...ctx.users.permissions.map(({ handle }) => handle), ...(group?.permissions ?? [])]);
  const fields: FieldMap = {
    ...(!group && { handle: HANDLE }),
    name: { type: 'text', maxLength: 100 },
    permissions: {
      type: 'select',
      multiple: true,
      options: [...offered].map((value) => ({ value, label: nameOf(ctx, value) })),
    },
  };
  return ctx.forms.answer(
    {
      handle: 'group',
      name: 'Group',
      context: 'dashboard',
      keys: ctx.attributes.fields(fields),
      values: group && { ...group },
      submit: group ? 'Save' : 'Add',
      async save({ handle, name = '', permissions = [] }) {
        const { groups } = ctx.users;
        const details = { name, permissions };
        const saved = await (group ? groups.update(group.handle, details) : groups.create({ handle, ...details }));
        if (!saved) return ctx.notFound();
        ctx.messages.add(`The group ${saved.name} is saved.`);
        return ctx.redirect(ctx.actionUrl('view'));
      },
    },
    (form, { status }) => {
      const footerActions = group && [
        { label: 'Delete', method: 'POST', ...deleting(ctx, 'this group', group.handle) },
      ];
      return ctx.render('dashboard/form', { form, footerActions }, { status, title: group?.name ?? 'Add a group' });
    },
  );
}

async function edit(ctx: Context): Promise<Reply | Response> {
  const group = await ctx.users.groups.get(ctx.params.id);
  return group ? answerForm(ctx, group) : ctx.notFound();
}

async function remove(ctx: Context): Promise<Reply> {
  await forSelected(ctx, ctx.users.groups.delete, (count) => `${counted(count, 'group was', 'groups were')} deleted.`);
  return ctx.redirect(ctx.actionUrl('view'));
}

export const groupsPage = defineSinglePage({
  title: 'Groups',
  order: 45,
  access: 'admins',
  actions: {
    view,
    add: { method: ['GET', 'POST'], run: (ctx) => answerForm(ctx) },
    edit: { method: ['GET', 'POST'], params: ['id'], run: edit },
    delete: { method: 'POST', params: ['id?'], run: remove },
  },
});
