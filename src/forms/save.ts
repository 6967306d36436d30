import type { Context } from '../api/context.ts';
import type { Entry } from '../api/entries.ts';
import type { EntryFormOptions, FormResponse, KeysFormOptions, Submission } from '../api/forms.ts';
import type { FieldError } from '../api/reply.ts';
import { InvalidEntry } from '../fields/invalid-value.ts';
import { controllerPart } from './controller.ts';
import { notify } from './notify.ts';
import type { Form } from './open-form.ts';
import { candidateOf, checkCaptcha, emailIn, isSpam } from './spam.ts';
import { readPost } from './validate.ts';

export interface Saved {
  id?: number;
  response: FormResponse;
}

async function captchaErrors(ctx: Context, { captcha }: Form): Promise<FieldError[]> {
  if (captcha === undefined || (await checkCaptcha(ctx, captcha))) return [];
  return [{ message: 'Please complete the check that you are not a robot' }];
}

/** The form that comes back has the present revision, so sending it again is a choice to overwrite. */
function conflictErrors(ctx: Context, { entry }: Form): FieldError[] {
  if (!entry || Number(ctx.request.body._revision) === entry.revision) return [];
  return [{ message: 'Someone changed this entry after you opened it. Sending it again replaces their changes' }];
}

/** The entry is safe by now. An error here would make the visitor send it a second time. */
async function responseTo(ctx: Context, options: EntryFormOptions, submission: Submission): Promise<FormResponse> {
  const respond = controllerPart(ctx, options.handle, 'respond');
  try {
    return await (options.respond ? options.respond(submission) : respond?.part(respond.ctx, submission));
  } catch (error) {
    ctx.log.error(`the response to "${options.handle}" failed, after its entry was stored`, { error });
    return undefined;
  }
}

/** Stores the post as an entry, or throws everything that is wrong with it as one `InvalidEntry`. */
export async function saveEntry(ctx: Context, form: Form, options: EntryFormOptions): Promise<Saved> {
  const { keys, entry: edited } = form;
  const entity = ctx.entity(options.handle);
  const { input, values, errors } = readPost(form, ctx.request.body);
  const validate = controllerPart(ctx, entity.handle, 'validate');
  const post = { entity, form: form.layout.handle, values: { ...values, ...options.fixed }, entry: edited };
  errors.push(...((await validate?.part(validate.ctx, post)) ?? []));
  errors.push(...(await captchaErrors(ctx, form)), ...conflictErrors(ctx, form));
  const entries = edited?.spam ? ctx.entries(entity.handle).spam() : ctx.entries(entity.handle);
  if (errors.length > 0) {
    // Only storage can judge a file or an association, and the visitor should hear of everything at once.
    const unreported = Object.keys(input).filter((handle) => !errors.some(({ field }) => field === handle));
    const more = await entries.check(input, edited?.id);
    throw new InvalidEntry([...errors, ...more.filter(({ field = '' }) => unreported.includes(field))]);
  }

  const spam = edited ? edited.spam : form.isPublic && (await isSpam(ctx, candidateOf(entity.handle, keys, values)));
  const submissionOf = (entry: Entry): Submission => ({
    entity,
    entry,
    form: post.form,
    mode: edited ? 'edit' : 'add',
    keys,
    replyTo: emailIn(keys, entry),
  });
  const within = spam ? undefined : (entry: Entry) => notify(ctx, submissionOf(entry), form.isPublic);
  const given = { ...input, ...options.fixed };
  const entry = edited
    ? await entries.update(edited.id, given, { revision: edited.revision, within })
    : await entries.create(given, { spam, within });
  if (!entry) throw new InvalidEntry([{ message: 'Someone deleted this entry after you opened it' }]);
  return { id: entry.id, response: await responseTo(ctx, options, submissionOf(entry)) };
}

/** Hands the checked values of a post to the form's own code. */
export async function saveValues(ctx: Context, form: Form, options: KeysFormOptions): Promise<Saved> {
  const { input, values, errors } = readPost(form, ctx.request.body);
  errors.push(...(await captchaErrors(ctx, form)));
  if (errors.length > 0) throw new InvalidEntry(errors);
  return { response: await options.save(values, input) };
}
