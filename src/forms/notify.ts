import type { Context } from '../api/context.ts';
import type { Submission } from '../api/forms.ts';
import { controllerParts } from './controller.ts';

/** Queues the mail of `notify` and runs the controllers' notifiers. Call it inside the entry's transaction. */
export async function notify(ctx: Context, submission: Submission, isPublic: boolean): Promise<void> {
  const { entity, mode, replyTo } = submission;
  const tasks = controllerParts(ctx, entity.handle, 'notifiers').flatMap((notifiers) =>
    notifiers.part.map((notifier) => () => notifier(notifiers.ctx, submission)),
  );
  if (isPublic && mode === 'add' && entity.notify.length > 0) {
    const subject = `${entity.name}: ${entity.labelOf(submission.entry)}`;
    tasks.unshift(() =>
      ctx.mail.send({ to: entity.notify, subject, template: 'mail/entry', model: submission, replyTo }),
    );
  }
  for (const task of tasks) {
    // A savepoint, so that a failed query of the notifier's does not take the entry with it.
    await ctx.db
      .transaction()
      .execute(async () => task())
      .catch((error: unknown) => ctx.log.error(`a notifier of "${entity.handle}" failed`, { error }));
  }
}
