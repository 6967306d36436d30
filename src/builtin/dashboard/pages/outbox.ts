import { type ActionDefinition, type Context, defineSinglePage, listView, type OutboxMail, type Reply } from 'precast';
import { arrayQuery } from '../array-query.ts';
import { forSelected, SELECTION } from '../selection.ts';
import { badge, stateField } from '../states.ts';
import { momentOf } from '../wording.ts';

const BATCH = 500;
const STATUSES = ['waiting', 'sending', 'sent', 'failed'];

function deliveryOf(ctx: Context, { status, attempts, error, nextAttemptAt }: OutboxMail): string {
  const next =
    status === 'waiting' && nextAttemptAt && ctx.t('dashboard.outbox.next', { time: momentOf(ctx, nextAttemptAt) });
  return [attempts > 0 && ctx.t('dashboard.outbox.attempts', { count: attempts }), status !== 'sent' && error, next]
    .filter(Boolean)
    .join(' · ');
}

/** A batch at a time, so that a full outbox does not stop the server while it is read. */
async function everyMail({ mail: { outbox } }: Context): Promise<OutboxMail[]> {
  const mails = new Map<number, OutboxMail>();
  for (let offset = 0; ; offset += BATCH) {
    const batch = await outbox.all({ limit: BATCH, offset });
    // A mail that arrives meanwhile moves the others down, so one can come twice.
    for (const mail of batch) mails.set(mail.id, mail);
    if (batch.length < BATCH) return [...mails.values()];
  }
}

async function view(ctx: Context): Promise<Reply> {
  const list = await listView(ctx, arrayQuery(await everyMail(ctx), ctx.lang), {
    label: ctx.t('dashboard.outbox.mail'),
    filters: ctx.attributes.fields({ status: stateField(ctx, STATUSES) }),
    columns: {
      subject: { label: ctx.t('dashboard.outbox.subject') },
      to: { label: ctx.t('dashboard.outbox.to') },
      status: { label: ctx.t('dashboard.label.status'), sortable: true, format: (mail) => badge(ctx, mail.status) },
      delivery: { label: ctx.t('dashboard.outbox.delivery'), format: (mail) => deliveryOf(ctx, mail) },
      createdAt: {
        label: ctx.t('dashboard.outbox.written'),
        sortable: true,
        format: (mail) => momentOf(ctx, mail.createdAt),
      },
    },
    keywords: ['subject', 'to', 'error'],
    sort: '-createdAt',
    sizes: [50, 200],
    remember: true,
    rowId: (mail) => mail.id,
  });
  const confirm = ctx.t('dashboard.outbox.confirm');
  const footerActions = list.total > 0 && [
    { label: ctx.t('dashboard.outbox.retry'), url: ctx.actionUrl('retry'), form: SELECTION },
    {
      label: ctx.t('dashboard.action.delete_selected'),
      url: ctx.actionUrl('delete'),
      form: SELECTION,
      kind: 'danger',
      confirm,
    },
  ];
  return ctx.render('dashboard/list', { list, empty: ctx.t('dashboard.outbox.empty'), footerActions });
}

function bulk(method: 'retry' | 'delete', report: string): ActionDefinition {
  return {
    method: 'POST',
    async run(ctx) {
      await forSelected(ctx, (id) => ctx.mail.outbox[method](id), report);
      return ctx.redirect(ctx.actionUrl('view'));
    },
  };
}

export const outboxPage = defineSinglePage({
  title: 'dashboard.outbox.title',
  order: 85,
  actions: {
    view,
    retry: bulk('retry', 'dashboard.outbox.retried'),
    delete: bulk('delete', 'dashboard.outbox.deleted'),
  },
});
