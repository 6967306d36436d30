import type { Context } from '../api/context.ts';
import type { FieldError } from '../api/reply.ts';
import { own } from '../formats/json.ts';
import type { Form } from './open-form.ts';
import { typedIn } from './typed.ts';

type Body = Readonly<Record<string, unknown>>;

function renamesOf(ctx: Context, { options }: Form): Record<string, string> {
  return 'keys' in options ? {} : ctx.entity(options.handle).renamed;
}

/** What a post can call the form: its id, or the one that it had before its entity was renamed. */
export function idsOf(ctx: Context, { id, options }: Form): string[] {
  const formerHandles = 'keys' in options ? [] : ctx.entity(options.handle).formerHandles;
  return [id, ...formerHandles.map((former) => id.replace(`form-${options.handle}`, `form-${former}`))];
}

/** The post, with what it has for a renamed field under the field's present handle. */
export function bodyFor(ctx: Context, form: Form): Body {
  const renamed = renamesOf(ctx, form);
  const body = { ...ctx.request.body };
  for (const [former, handle] of Object.entries(renamed)) {
    if (Object.hasOwn(body, former) && !Object.hasOwn(body, handle)) body[handle] = body[former];
  }
  body._remove = [body._remove ?? []].flat().map((name) => own(renamed, String(name)) ?? name);
  return body;
}

/**
 * An error for each field that the visitor filled in and that the form has lost since. The hidden input `_fields` says
 * which it had, since a post can also hold names that were never fields.
 */
export function removedFieldErrors(ctx: Context, form: Form): FieldError[] {
  const { body } = ctx.request;
  const renamed = renamesOf(ctx, form);
  const isRemoved = (name: string): boolean => !form.keys.some(({ handle }) => handle === (own(renamed, name) ?? name));
  const removed = new Set(
    String(body._fields ?? '')
      .split(' ')
      .filter(isRemoved),
  );
  const lost = typedIn(body).fields.filter(({ name }) => removed.has(name));
  return lost.map(({ label, text }) => ({ message: ctx.t('forms.changed', { label, text }) }));
}
