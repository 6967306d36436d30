import type { Context } from '../api/context.ts';
import type { Entity } from '../api/entries.ts';
import type { EntryFormOptions } from '../api/forms.ts';
import type { FieldError } from '../api/reply.ts';
import { InvalidEntry } from '../fields/invalid-value.ts';
import { bodyFor, removedFieldErrors } from './changed-form.ts';
import { controllerParts, hooksOf } from './controller.ts';
import type { Form } from './open-form.ts';
import { captchaErrors } from './spam.ts';
import { checkInput, type Posted, readPost } from './validate.ts';

type Input = Record<string, unknown>;

/** Lets the controllers change `input`, and gives what they refused it for. */
async function mend(ctx: Context, form: Form, entity: Entity, posted: Posted): Promise<FieldError[]> {
  const { input } = posted;
  const { entry } = form;
  const runHook = hooksOf(ctx);
  try {
    if (entry) await runHook(entity.handle, 'beforeUpdate', { entry, input });
    else await runHook(entity.handle, 'beforeCreate', { entity, input });
    return [];
  } catch (error) {
    if (error instanceof InvalidEntry) return error.errors;
    // A hook that trips over a missing value must not hide from the visitor which value that is.
    if (checkInput(form, posted).errors.length === 0) throw error;
    ctx.log.error(`a hook of "${entity.handle}" failed on a post that is not valid`, { error });
    return [];
  }
}

/** The form that comes back has the present revision, so sending it again is a choice to overwrite. */
function conflictErrors(ctx: Context, { entry }: Form): FieldError[] {
  if (!entry || Number(ctx.request.body._revision) === entry.revision) return [];
  return [{ message: ctx.t('forms.conflict') }];
}

/** Only storage can judge a file or an association, and the visitor should hear of everything at once. */
async function storageErrors(ctx: Context, form: Form, input: Input, known: FieldError[]): Promise<FieldError[]> {
  const unreported = form.keys
    .map((key) => key.handle)
    .filter((handle) => handle in input && !known.some(({ field }) => field === handle));
  const errors = await ctx.entries(form.options.handle).check(input, form.entry?.id);
  return errors.filter(({ field = '' }) => unreported.includes(field));
}

/** What to store for a post, and its checked values. Throws all that is wrong with it as one `InvalidEntry`. */
export async function checkEntryPost(
  ctx: Context,
  form: Form,
  { handle, fixed }: EntryFormOptions,
): Promise<{ input: Input; values: Input }> {
  const entity = ctx.entity(handle);
  const posted = readPost(form, bodyFor(ctx, form));
  const input = Object.assign(posted.input, fixed);
  const refusals = await mend(ctx, form, entity, posted);
  const { values, errors } = checkInput(form, posted);
  errors.push(...refusals, ...removedFieldErrors(ctx, form));

  const withoutControl = Object.entries(input).filter(([name]) => !form.keys.some((key) => key.handle === name));
  const post = {
    entity,
    form: form.layout.handle,
    values: { ...values, ...Object.fromEntries(withoutControl) },
    entry: form.entry,
  };
  for (const validate of controllerParts(ctx, handle, 'validate')) {
    errors.push(...((await validate.part(validate.ctx, post)) ?? []));
  }
  errors.push(...(await captchaErrors(ctx, form.captcha)), ...conflictErrors(ctx, form));
  if (errors.length > 0) throw new InvalidEntry([...errors, ...(await storageErrors(ctx, form, input, errors))]);
  return { input, values };
}
