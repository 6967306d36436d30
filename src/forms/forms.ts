import type { Context } from '../api/context.ts';
import type { Forms } from '../api/forms.ts';
import type { FieldError, Reply } from '../api/reply.ts';
import { messageOf } from '../diagnostics/problem.ts';
import { InvalidEntry } from '../fields/invalid-value.ts';
import { bodyFor, idsOf } from './changed-form.ts';
import { formModel } from './form-model.ts';
import type { FormStorage } from './form-storage.ts';
import { type Form, type FormDefaults, openForm } from './open-form.ts';
import { type Saved, saveEntry, saveValues } from './save.ts';
import { captchaOf, checkCaptcha, isSpam, reportSpam } from './spam.ts';

type Show = NonNullable<Parameters<Forms['answer']>[1]>;

function acceptsOnlyJson(ctx: Context): boolean {
  const accept = ctx.request.headers.accept ?? '';
  return /\bapplication\/json\b/i.test(accept) && !/\btext\/html\b/i.test(accept);
}

function isPostedTo(ctx: Context, form: Form): boolean {
  const { method, body } = ctx.request;
  if (method !== 'POST' || form.mode === 'view') return false;
  // The server has already found the block that a post names.
  return (
    ctx.blockId !== undefined || (idsOf(ctx, form).includes(String(body._form ?? form.id)) && body._block === undefined)
  );
}

function confirm(ctx: Context, form: Form, { id, response }: Saved): Reply | Response {
  const asJson = acceptsOnlyJson(ctx);
  if (response instanceof Response) return response;
  if (typeof response === 'object' && (!asJson || response.kind === 'body')) return response;

  const usual = form.values ? ctx.t('forms.saved') : (form.layout.confirmation ?? ctx.t('forms.received'));
  const message = typeof response === 'string' ? response : usual;
  if (asJson) return ctx.json({ id, message }, { status: id !== undefined && form.mode === 'add' ? 201 : 200 });
  if (!form.isPublic) {
    ctx.messages.add(message);
    return ctx.redirect(ctx.page.url);
  }
  // Encrypted, so that nobody can make the site say something else, and no log shows what it said to the visitor.
  const note = ctx.security.encrypt(JSON.stringify({ confirmation: message, from: ctx.page.path, lang: ctx.lang }));
  return ctx.redirect(ctx.url('forms.sent', { handle: form.options.handle, note }));
}

async function take(ctx: Context, form: Form, show: Show, storage: FormStorage): Promise<Reply | Response> {
  const { options } = form;
  const refuse = (errors: FieldError[], status: number): ReturnType<Show> =>
    acceptsOnlyJson(ctx)
      ? ctx.json({ errors }, { status })
      : show(formModel(ctx, form, { body: bodyFor(ctx, form), errors }), { status });

  let saved: Saved;
  try {
    saved = await ('keys' in options ? saveValues(ctx, form, options) : saveEntry(ctx, form, options, storage));
  } catch (error) {
    if (error instanceof InvalidEntry) return refuse(error.errors, 422);
    // An error page would lose what the visitor typed.
    ctx.log.error(`form "${options.handle}" could not be stored: ${messageOf(error)}`, { error });
    storage.health().note(error, Number(ctx.request.headers['content-length']) || 0);
    return refuse([{ message: ctx.t('forms.not_saved') }], 503);
  }
  return confirm(ctx, form, saved);
}

/** `ctx.forms`. It reaches the site through `ctx` and `storage` alone, which record all that it reads. */
export function formsOf(ctx: Context, defaults: FormDefaults, storage: FormStorage): Forms {
  const showAlone: Show = (model, { status }) => ctx.render('blocks/form', model, { status, title: model.name });
  return {
    async model(options) {
      const form = await openForm(ctx, options, defaults);
      return form && formModel(ctx, form);
    },
    async answer(options, show = showAlone) {
      const form = await openForm(ctx, options, defaults);
      if (!form) return ctx.notFound();
      if (isPostedTo(ctx, form)) return take(ctx, form, show, storage);
      // A page of the plugin's own may have another form. This one has none, and would show as if the post had worked.
      if (show === showAlone && ctx.request.method === 'POST' && form.mode !== 'view') {
        return ctx.errors([ctx.t('forms.gone')], {
          status: 409,
        });
      }
      return show(formModel(ctx, form), {});
    },
    captcha: (provider) => captchaOf(ctx, provider, defaults.hasLiveSettings),
    checkCaptcha: (provider) => checkCaptcha(ctx, provider),
    isSpam: (candidate) => isSpam(ctx, candidate),
    reportSpam: (candidate, spam) => reportSpam(ctx, candidate, spam),
  };
}
