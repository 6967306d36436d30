import { type Context, defineBlock, type Entity, type FieldError, InvalidEntry, type Reply } from 'precast';
import { formModel } from './form-model.ts';
import { confirmationOf } from './sent.ts';

function acceptsOnlyJson(ctx: Context): boolean {
  const accept = ctx.request.headers.accept ?? '';
  return /\bapplication\/json\b/i.test(accept) && !/\btext\/html\b/i.test(accept);
}

function refuse(ctx: Context, entity: Entity, errors: FieldError[], status: number): Reply {
  if (acceptsOnlyJson(ctx)) return ctx.json({ errors }, { status });
  return ctx.render('blocks/form', formModel(ctx, entity, { body: ctx.request.body, errors }), { status });
}

function confirm(ctx: Context, entity: Entity, id: number): Reply {
  if (acceptsOnlyJson(ctx)) return ctx.json({ id, message: confirmationOf(entity) }, { status: 201 });
  return ctx.redirect(ctx.url('forms.sent', { handle: entity.handle, from: ctx.page.path }));
}

export const form = defineBlock({
  name: 'Form',
  description: 'The form of a file in content/_forms/, or of any other entity.',
  options: { handle: { type: 'text', required: true } },
  load: (ctx, { handle }) => formModel(ctx, ctx.entity(handle)),
  post(ctx, { handle }) {
    const entity = ctx.entity(handle);
    return ctx
      .entries(handle)
      .create(ctx.request.body)
      .then(
        (entry) => confirm(ctx, entity, entry.id),
        (error: unknown) => {
          if (error instanceof InvalidEntry) return refuse(ctx, entity, error.errors, 422);
          // An error page would lose what the visitor typed.
          ctx.log.error(`form "${handle}" could not be stored`, {
            error: error instanceof Error ? error.stack : error,
          });
          return refuse(ctx, entity, [{ message: 'We could not save this. Please send it again in a moment.' }], 503);
        },
      );
  },
});
