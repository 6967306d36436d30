import type { Context } from '../api/context.ts';
import type { Submission } from '../api/forms.ts';
import { controllerParts } from './controller.ts';
import type { Form } from './open-form.ts';
import { sendReply } from './reply.ts';

/** The owner reads the site's own language, whichever the visitor wrote in. */
async function tellOwner(ctx: Context, form: Form, submission: Submission): Promise<void> {
  const entity = form.ownEntity();
  const keys = submission.keys.flatMap(({ handle }) => entity.keys.find((key) => key.handle === handle) ?? []);
  await ctx.mail.send({
    to: entity.notify,
    subject: `${entity.name}: ${entity.labelOf(submission.entry)}`,
    template: 'mail/entry',
    model: { ...submission, entity, keys, sentIn: ctx.lang },
    lang: ctx.site.lang,
    replyTo: submission.replyTo,
  });
}

/** Queues the mails of `notify` and `reply`, and runs the controllers' notifiers. Call it inside the entry's transaction. */
export async function notify(ctx: Context, form: Form, submission: Submission): Promise<void> {
  const { entity, mode, entry } = submission;
  const tasks = controllerParts(ctx, entity.handle, 'notifiers').flatMap((notifiers) =>
    notifiers.part.map((notifier) => () => notifier(notifiers.ctx, submission)),
  );
  if (form.isPublic && mode === 'add') {
    if (form.layout.reply) tasks.unshift(() => sendReply(ctx, form, entry));
    if (entity.notify.length > 0) tasks.unshift(() => tellOwner(ctx, form, submission));
  }
  for (const task of tasks) {
    // A savepoint, so that a failed query of the notifier's does not take the entry with it.
    await ctx.db
      .transaction()
      .execute(async () => task())
      .catch((error: unknown) => ctx.log.error(`a notifier of "${entity.handle}" failed`, { error }));
  }
}
