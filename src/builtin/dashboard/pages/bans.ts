import { type Context, defineSinglePage, InvalidEntry, InvalidValue, listView, type Reply } from 'precast';
import { arrayQuery } from '../array-query.ts';
import { forSelected, SELECTION } from '../selection.ts';
import { counted, momentOf } from '../wording.ts';

const HOUR = 3600;
const FIELDS = {
  address: { type: 'text', required: true, help: 'An IP address, or a range such as 203.0.113.0/24.' },
  hours: { type: 'number', min: 1, max: 1_000_000, help: 'How long the ban lasts. Leave it empty for good.' },
  reason: { type: 'text', help: 'A note for yourself. The visitor does not see it.' },
};

async function view(ctx: Context): Promise<Reply> {
  const list = await listView(ctx, arrayQuery(await ctx.security.bans.all()), {
    label: 'Bans',
    columns: {
      address: {},
      reason: {},
      createdAt: { label: 'Since', sortable: true, format: (ban) => momentOf(ctx, ban.createdAt) },
      expiresAt: { label: 'Until', sortable: true, format: (ban) => momentOf(ctx, ban.expiresAt) ?? 'For good' },
    },
    keywords: ['address', 'reason'],
    sort: '-createdAt',
    remember: true,
    rowId: (ban) => ban.address,
  });
  return ctx.render('dashboard/list', {
    list,
    headerActions: [{ label: 'Ban an address', url: ctx.actionUrl('add'), kind: 'primary', dialog: true }],
    footerActions: list.total > 0 && [{ label: 'Lift selected', url: ctx.actionUrl('lift'), form: SELECTION }],
  });
}

/** Nobody could lift a ban that covers their own address, so such a one is undone at once. */
async function ban(ctx: Context, address: string, options: { lifetime?: number; reason?: string }): Promise<void> {
  const { bans } = ctx.security;
  try {
    await bans.add(address, options);
  } catch (error) {
    if (!(error instanceof InvalidValue)) throw error;
    throw new InvalidEntry([{ field: 'address', message: 'Address must be an IP address or a range' }]);
  }
  if (!(await bans.has(ctx.request.ip))) return;
  await bans.remove(address);
  const message = `Address covers your own, ${ctx.request.ip}, so it would lock you out`;
  throw new InvalidEntry([{ field: 'address', message }]);
}

function add(ctx: Context): Promise<Reply | Response> {
  return ctx.forms.answer(
    {
      handle: 'ban',
      name: 'Ban',
      context: 'dashboard',
      keys: ctx.attributes.fields(FIELDS),
      submit: 'Ban',
      async save({ address, hours, reason }) {
        await ban(ctx, address, { lifetime: hours && Math.round(hours * HOUR), reason });
        ctx.messages.add(`${address} is banned.`);
        return ctx.redirect(ctx.actionUrl('view'));
      },
    },
    (form, { status }) => ctx.render('dashboard/form', { form }, { status, title: 'Ban an address' }),
  );
}

async function lift(ctx: Context): Promise<Reply> {
  await forSelected(ctx, ctx.security.bans.remove, (count) => `${counted(count, 'ban was', 'bans were')} lifted.`);
  return ctx.redirect(ctx.actionUrl('view'));
}

export const bansPage = defineSinglePage({
  title: 'Bans',
  order: 90,
  actions: { view, add: { method: ['GET', 'POST'], run: add }, lift: { method: 'POST', run: lift } },
});
