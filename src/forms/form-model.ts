import type { Context } from '../api/context.ts';
import type { Key } from '../api/fields.ts';
import type { FieldModel, FormModel } from '../api/forms.ts';
import type { FieldError } from '../api/reply.ts';
import { isStoredFile, isUpload } from '../fields/file-values.ts';
import { own } from '../formats/json.ts';
import { templatePicker } from './contexts.ts';
import type { Form } from './open-form.ts';
import { isRemoving } from './validate.ts';

/** A post that was not stored. */
export interface Attempt {
  body: Readonly<Record<string, unknown>>;
  errors: FieldError[];
}

/** Where a form posts: to the URL that shows it. */
function actionOf(ctx: Context, { options, mode }: Form): string {
  if (options.action !== undefined) return ctx.url(options.action);
  // Code may have chosen the entry by the query. A block that adds must not read it, or it could not be prebuilt.
  const query = ctx.blockId === undefined || mode === 'edit' ? { ...ctx.request.query } : {};
  return ctx.url(ctx.path.replace(/[%?#\\]/g, encodeURIComponent), query);
}

function textOf(value: unknown): string {
  const last: unknown = Array.isArray(value) ? value.at(-1) : value;
  return typeof last === 'object' || last === undefined ? '' : String(last).replaceAll('\0', '');
}

function shownValue({ mode, values }: Form, key: Key, attempt: Attempt | undefined): unknown {
  const current = own(values, key.handle);
  if (mode === 'view') return current;
  const posted = own(attempt?.body, key.handle);
  if (posted !== undefined) return posted;
  return values ? key.input(current) : key.default;
}

function fieldModel(form: Form, key: Key, attempt: Attempt | undefined): FieldModel {
  const id = `${form.id}-${key.handle}`;
  const given = shownValue(form, key, attempt);
  const wasUpload = [given].flat().some(isUpload);
  const value = wasUpload ? undefined : given;
  const messages = attempt?.errors.filter(({ field }) => field === key.handle).map(({ message }) => message);
  const error = messages?.join('. ') || undefined;
  const lostFile = wasUpload && error === undefined;
  const files = [own(form.values, key.handle)].flat().filter(isStoredFile);
  const notes = [key.help && `${id}-help`, error && `${id}-error`, lostFile && `${id}-again`];
  return {
    key,
    id,
    name: key.handle,
    value,
    text: textOf(value),
    error,
    files: files.map((file) => file.name),
    removing: attempt !== undefined && isRemoving(attempt.body, key),
    lostFile,
    describedBy: notes.filter(Boolean).join(' '),
    template: templatePicker(form.contexts),
  };
}

/** The site can change while a form is open, so a post says which fields it was shown, and which not to show again. */
function hiddenOf(ctx: Context, { id, keys, entry }: Form): FormModel['hidden'] {
  const hidden: FormModel['hidden'] = ctx.blockId === undefined ? { _form: id } : { _block: ctx.blockId };
  const secrets = keys.filter((key) => key.lineage.includes('password'));
  hidden._fields = keys.map((key) => key.handle).join(' ');
  if (secrets.length > 0) hidden._secrets = secrets.map((key) => key.handle).join(' ');
  if (entry) hidden._revision = String(entry.revision);
  return hidden;
}

export function formModel(ctx: Context, form: Form, attempt?: Attempt): FormModel {
  const { id, layout, mode } = form;
  const template = templatePicker(form.contexts);
  const fields = new Map(form.keys.map((key) => [key.handle, fieldModel(form, key, attempt)]));
  return {
    id,
    name: layout.name ?? '',
    mode,
    action: mode === 'view' ? '' : actionOf(ctx, form),
    submit:
      form.options.submit ??
      (mode === 'edit' ? undefined : layout.submit) ??
      ctx.t(form.values ? 'forms.save' : 'forms.send'),
    hidden: hiddenOf(ctx, form),
    fieldsets: layout.fieldsets.map(({ legend, controls }) => ({
      legend,
      controls: controls.flatMap<FieldModel | string>((control) =>
        typeof control === 'string' ? (fields.get(control) ?? []) : control.text,
      ),
      template,
    })),
    errors: (attempt?.errors ?? []).map(({ field = '', message }) => ({ message, id: fields.get(field)?.id })),
    captcha: form.captcha,
    honeypot: form.isPublic && mode === 'add' && !('keys' in form.options),
    template,
  };
}
