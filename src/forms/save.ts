import type { Context } from '../api/context.ts';
import type { Entry } from '../api/entries.ts';
import type { EntryFormOptions, FormResponse, KeysFormOptions, Submission } from '../api/forms.ts';
import { InvalidEntry } from '../fields/invalid-value.ts';
import { removedFieldErrors } from './changed-form.ts';
import { checkEntryPost } from './check-entry.ts';
import { controllerParts } from './controller.ts';
import { storeOnce } from './double-click.ts';
import type { FormStorage } from './form-storage.ts';
import { notify } from './notify.ts';
import type { Form } from './open-form.ts';
import { candidateOf, captchaErrors, emailIn, isSpam } from './spam.ts';
import { isBrowser } from './typed.ts';
import { checkInput, readPost } from './validate.ts';

export interface Saved {
  id?: number;
  response: FormResponse;
}

function submissionOf(ctx: Context, { keys, layout, entry: edited }: Form, entry: Entry): Submission {
  const entity = ctx.entity(entry.entity);
  return { entity, entry, form: layout.handle, mode: edited ? 'edit' : 'add', keys, replyTo: emailIn(keys, entry) };
}

/** There is one answer to a post, so the most particular controller that has one gives it. */
async function responseOfControllers(ctx: Context, submission: Submission): Promise<FormResponse> {
  for (const respond of controllerParts(ctx, submission.entity.handle, 'respond').reverse()) {
    const response = await respond.part(respond.ctx, submission);
    if (response !== undefined) return response;
  }
  return undefined;
}

/** The entry is safe by now. An error here would make the visitor send it a second time. */
async function responseTo(ctx: Context, options: EntryFormOptions, submission: Submission): Promise<FormResponse> {
  try {
    return await (options.respond ? options.respond(submission) : responseOfControllers(ctx, submission));
  } catch (error) {
    ctx.log.error(`the response to "${options.handle}" failed, after its entry was stored`, { error });
    return undefined;
  }
}

async function store(
  ctx: Context,
  form: Form,
  options: EntryFormOptions,
  storage: FormStorage,
  sign?: (entryId: number) => Promise<void>,
): Promise<Entry> {
  const { keys, entry: edited, isPublic } = form;
  const { input, values } = await checkEntryPost(ctx, form, options);
  const spam = edited ? edited.spam : isPublic && (await isSpam(ctx, candidateOf(options.handle, keys, values)));
  async function within(entry: Entry): Promise<void> {
    await sign?.(entry.id);
    if (!spam) await notify(ctx, form, submissionOf(ctx, form, entry));
  }

  const entries = storage.entries(options.handle);
  if (!edited) return entries.create(input, { spam, within, lang: isPublic ? ctx.lang : undefined });
  const entry = await (spam ? entries.spam() : entries).update(edited.id, input, { revision: edited.revision, within });
  if (!entry) throw new InvalidEntry([{ message: ctx.t('forms.deleted') }]);
  return entry;
}

/** A browser drops the answer to its first click, so the second is answered with the entry that the first stored. */
async function storeClick(ctx: Context, form: Form, options: EntryFormOptions, storage: FormStorage): Promise<Entry> {
  let stored: Entry | undefined;
  const id = await storeOnce(ctx, form, storage.receipts(), async (sign) => {
    stored = await store(ctx, form, options, storage, sign);
  });
  const entries = ctx.entries(options.handle);
  stored ??= (await entries.get(id)) ?? (await entries.spam().get(id));
  // An entry that was deleted meanwhile is not what this post repeats.
  return stored ?? store(ctx, form, options, storage);
}

/** Stores the post as an entry, or throws everything that is wrong with it as one `InvalidEntry`. */
export async function saveEntry(
  ctx: Context,
  form: Form,
  options: EntryFormOptions,
  storage: FormStorage,
): Promise<Saved> {
  // A program that posts twice means it.
  const entry = await (isBrowser(ctx.request.headers) ? storeClick : store)(ctx, form, options, storage);
  return { id: entry.id, response: await responseTo(ctx, options, submissionOf(ctx, form, entry)) };
}

/** Hands the checked values of a post to the form's own code. */
export async function saveValues(ctx: Context, form: Form, options: KeysFormOptions): Promise<Saved> {
  const posted = readPost(form, ctx.request.body);
  const { values, errors } = checkInput(form, posted);
  errors.push(...removedFieldErrors(ctx, form), ...(await captchaErrors(ctx, form.captcha)));
  if (errors.length > 0) throw new InvalidEntry(errors);
  return { response: await options.save(values, posted.input) };
}
