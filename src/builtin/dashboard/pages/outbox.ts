import { type ActionDefinition, type Context, defineSinglePage, listView, type OutboxMail, type Reply } from 'precast';
import { arrayQuery } from '../array-query.ts';
import { badge } from '../badge.ts';
import { forSelected, SELECTION } from '../selection.ts';
import { counted, momentOf } from '../wording.ts';

const BATCH = 500;
const FILTERS = { status: { type: 'select', options: ['waiting', 'sending', 'sent', 'failed'] } };

function deliveryOf(ctx: Context, { status, attempts, error, nextAttemptAt }: OutboxMail): string {
  const next = status === 'waiting' && nextAttemptAt && `next at ${momentOf(ctx, nextAttemptAt)}`;
  return [attempts > 0 && counted(attempts, 'attempt'), status !== 'sent' && error, next].filter(Boolean).join(' · ');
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
  const list = await listView(ctx, arrayQuery(await everyMail(ctx)), {
    label: 'Mail',
    filters: ctx.attributes.fields(FILTERS),
    columns: {
      subject: {},
      to: {},
      status: { sortable: true, format: (mail) => badge(mail.status) },
      delivery: { format: (mail) => deliveryOf(ctx, mail) },
      createdAt: { label: 'Written', sortable: true, format: (mail) => momentOf(ctx, mail.createdAt) },
    },
    keywords: ['subject', 'to', 'error'],
    sort: '-createdAt',
    sizes: [50, 200],
    remember: true,
    rowId: (mail) => mail.id,
  });
  const confirm = 'Delete the selected mails? Those that were not sent never will be.';
  const footerActions = list.total > 0 && [
    { label: 'Try again', url: ctx.actionUrl('retry'), form: SELECTION },
    { label: 'Delete selected', url: ctx.actionUrl('delete'), form: SELECTION, kind: 'danger', confirm },
  ];
  return ctx.render('dashboard/list', { list, footerActions });
}

function bulk(method: 'retry' | 'delete', done: string): ActionDefinition {
  return {
    method: 'POST',
    async run(ctx) {
      await forSelected(
        ctx,
        (id) => ctx.mail.outbox[method](id),
        (count) => `${counted(count, 'mail')} ${done}.`,
      );
      return ctx.redirect(ctx.actionUrl('view'));
    },
  };
}

export const outboxPage = defineSinglePage({
  title: 'Mail outbox',
  order: 85,
  actions: { view, retry: bulk('retry', 'will be tried again'), delete: bulk('delete', 'deleted') },
});
