import { type Access, type Account, type Context, defineSinglePage, isStoredFile, type Key, listView } from 'precast';

/** The member list and the profiles show only these. */
const listed = (ctx: Context) => ctx.users.where('status', 'active');

/** Never the address, which is private. */
const nameOf = (ctx: Context, { id, name }: Account): string =>
  name ?? ctx.t('accounts.members.unnamed', { id: String(id) });

const keysWith = (ctx: Context, flag: string): Key[] => ctx.attributes.keys('user').filter((key) => key[flag]);

const audienceOf = (ctx: Context) => ctx.config.get<Access | boolean>('accounts::profiles', false);

export function maySeeProfiles(ctx: Context): boolean {
  const audience = audienceOf(ctx);
  return typeof audience === 'boolean' ? audience : ctx.can(audience);
}

function guard(ctx: Context) {
  if (maySeeProfiles(ctx)) return undefined;
  if (audienceOf(ctx) === false) return ctx.notFound();
  if (!ctx.user) return ctx.redirect(ctx.url('/login/', { return: ctx.path }));
  return ctx.errors([ctx.t('accounts.members.denied')], { status: 403 });
}

async function showList(ctx: Context) {
  const keys = keysWith(ctx, 'showInMemberList');
  const columns = keys.map((key) => {
    const format = (user: Account) => key.display(user.attributes[key.handle]);
    return [key.handle, { format }];
  });
  const list = await listView(ctx, listed(ctx), {
    label: ctx.t('accounts.members.title'),
    keys,
    columns: {
      name: { label: 'users.name', format: (user: Account) => nameOf(ctx, user), sortable: true },
      ...Object.fromEntries(columns),
    },
    // A search in a field that is not shown would tell what it holds.
    keywords: ['name', ...keys.map((key) => key.handle)],
    sort: 'name',
    rowLink: ({ id }) => ctx.url(`/members/${id}/`),
  });
  return { list };
}

async function showProfile(ctx: Context) {
  const user = await listed(ctx).get(ctx.params.id);
  if (!user) return ctx.notFound();
  const fields = keysWith(ctx, 'showOnProfile').flatMap((key) => {
    const value = user.attributes[key.handle];
    const isImage = isStoredFile(value) && value.width !== undefined;
    const file = isStoredFile(value) ? ctx.actionUrl('file', user.id, key.handle) : undefined;
    return value === undefined ? [] : { key, value, file, isImage };
  });
  return ctx.render('pages/members/profile', { fields, since: user.createdAt }, { title: nameOf(ctx, user) });
}

/** An upload is private, so whoever may see the profile gets it from here. */
async function sendFile(ctx: Context) {
  const key = keysWith(ctx, 'showOnProfile').find(({ handle }) => handle === ctx.params.key);
  const file = key && (await listed(ctx).get(ctx.params.id))?.attributes[key.handle];
  if (!isStoredFile(file)) return ctx.notFound();
  return ctx.files.response(file, file.width === undefined ? {} : { width: 320 });
}

export const members = defineSinglePage({
  title: 'accounts.members.title',
  translated: true,
  listed: false,
  cache: false,
  onStart: guard,
  actions: {
    view: { params: ['id?'], run: (ctx) => (ctx.params.id === undefined ? showList(ctx) : showProfile(ctx)) },
    file: { params: ['id', 'key'], run: sendFile },
  },
});
