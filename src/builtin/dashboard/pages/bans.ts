import {
  type Context,
  defineSinglePage,
  type FieldMap,
  InvalidEntry,
  InvalidValue,
  listView,
  type Reply,
} from 'precast';
import { arrayQuery } from '../array-query.ts';
import { forSelected, SELECTION } from '../selection.ts';
import { asCode, momentOf } from '../wording.ts';

const HOUR = 3600;

const fieldsOf = (ctx: Context): FieldMap => ({
  address: {
    type: 'text',
    name: ctx.t('dashboard.bans.address'),
    required: true,
    help: ctx.t('dashboard.bans.address_help', { example: asCode(ctx, '203.0.113.0/24') }),
  },
  hours: {
    type: 'number',
    name: ctx.t('dashboard.bans.hours'),
    min: 1,
    max: 1_000_000,
    help: ctx.t('dashboard.bans.hours_help'),
  },
  reason: { type: 'text', name: ctx.t('dashboard.bans.reason'), help: ctx.t('dashboard.bans.reason_help') },
});

async function view(ctx: Context): Promise<Reply> {
  const list = await listView(ctx, arrayQuery(await ctx.security.bans.all(), ctx.lang), {
    label: ctx.t('dashboard.bans.title'),
    columns: {
      address: { label: ctx.t('dashboard.bans.address') },
      reason: { label: ctx.t('dashboard.bans.reason') },
      createdAt: {
        label: ctx.t('dashboard.bans.since'),
        sortable: true,
        format: (ban) => momentOf(ctx, ban.createdAt),
      },
      expiresAt: {
        label: ctx.t('dashboard.bans.until'),
        sortable: true,
        format: (ban) => momentOf(ctx, ban.expiresAt) ?? ctx.t('dashboard.bans.for_good'),
      },
    },
    keywords: ['address', 'reason'],
    sort: '-createdAt',
    remember: true,
    rowId: (ban) => ban.address,
  });
  return ctx.render('dashboard/list', {
    list,
    empty: ctx.t('dashboard.bans.empty'),
    headerActions: [{ label: ctx.t('dashboard.bans.add'), url: ctx.actionUrl('add'), kind: 'primary', dialog: true }],
    footerActions: list.total > 0 && [
      { label: ctx.t('dashboard.bans.lift'), url: ctx.actionUrl('lift'), form: SELECTION },
    ],
  });
}

/** Nobody could lift a ban that covers their own address, so such a one is undone at once. */
async function ban(ctx: Context, address: string, options: { lifetime?: number; reason?: string }): Promise<void> {
  const { bans } = ctx.security;
  try {
    await bans.add(address, options);
  } catch (error) {
    if (!(error instanceof InvalidValue)) throw error;
    throw new InvalidEntry([{ field: 'address', message: ctx.t('dashboard.bans.invalid') }]);
  }
  if (!(await bans.has(ctx.request.ip))) return;
  await bans.remove(address);
  const message = ctx.t('dashboard.bans.own', { address: asCode(ctx, ctx.request.ip) });
  throw new InvalidEntry([{ field: 'address', message }]);
}

function add(ctx: Context): Promise<Reply | Response> {
  return ctx.forms.answer(
    {
      handle: 'ban',
      name: ctx.t('dashboard.bans.ban'),
      context: 'dashboard',
      keys: ctx.attributes.fields(fieldsOf(ctx)),
      submit: ctx.t('dashboard.bans.submit'),
      async save({ address, hours, reason }) {
        await ban(ctx, address, { lifetime: hours && Math.round(hours * HOUR), reason });
        ctx.messages.add(ctx.t('dashboard.bans.saved', { address: asCode(ctx, address) }));
        return ctx.redirect(ctx.actionUrl('view'));
      },
    },
    (form, { status }) => ctx.render('dashboard/form', { form }, { status, title: ctx.t('dashboard.bans.add') }),
  );
}

async function lift(ctx: Context): Promise<Reply> {
  await forSelected(ctx, ctx.security.bans.remove, 'dashboard.bans.lifted');
  return ctx.redirect(ctx.actionUrl('view'));
}

export const bansPage = defineSinglePage({
  title: 'dashboard.bans.title',
  order: 90,
  actions: { view, add: { method: ['GET', 'POST'], run: add }, lift: { method: 'POST', run: lift } },
});
