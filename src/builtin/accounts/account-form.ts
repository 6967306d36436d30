import { type Context, type FieldDefinition, InvalidValue, type Key, type KeysFormOptions, type Reply } from 'precast';
import { Throttled } from './throttle.ts';

export const EMAIL = { type: 'email', name: 'users.email', required: true } satisfies FieldDefinition;
export const NAME = { type: 'text', name: 'users.name', maxLength: 100 } satisfies FieldDefinition;
export const PASSWORD = { type: 'password', name: 'accounts.password.label', required: true } satisfies FieldDefinition;
export const CURRENT_PASSWORD = { ...PASSWORD, name: 'accounts.password.current' };
export const NEW_PASSWORD = { ...PASSWORD, fresh: true, minLength: 8, help: 'accounts.password.help' };

/** A link's secret is in the query, which the browser must not pass on. */
const HEADERS = { 'referrer-policy': 'strict-origin', 'x-robots-tag': 'noindex', 'cache-control': 'private, no-store' };

export interface View {
  template: string;
  title?: string;
  /** Beside `form`. */
  model?: object;
  status?: number;
  headers?: Record<string, string>;
}

export function showView(ctx: Context, { template, title, model, status, headers }: View): Reply {
  return ctx.render(template, model, { title, status, headers: { ...HEADERS, ...headers } });
}

/** Shows a form as `it.model.form` of the view, and takes its post. It has no captcha unless it asks for one. */
export function answerForm(ctx: Context, view: View, options: KeysFormOptions): Promise<Reply | Response> {
  let refusal: Pick<View, 'status' | 'headers'> | undefined;
  const save: KeysFormOptions['save'] = async (...post) => {
    try {
      return await options.save(...post);
    } catch (error) {
      if (error instanceof Throttled) refusal = { status: 429, headers: { 'retry-after': String(error.retryAfter) } };
      throw error;
    }
  };
  const name = view.title ?? ctx.page.title;
  return ctx.forms.answer({ name, captcha: false, ...options, save }, (form, { status }) =>
    showView(ctx, { ...view, model: { ...view.model, form }, status, ...refusal }),
  );
}

/** The same key, in a form that insists on a value. */
function insisting(key: Key): Key {
  function parse(input: unknown): unknown {
    const value = key.parse(input);
    if (value === undefined) throw new InvalidValue('is required', { key: 'validation.required' });
    if (value === false) throw new InvalidValue('must be ticked', { key: 'attributes.boolean.unticked' });
    return value;
  }
  const members = Object.getOwnPropertyDescriptors(key);
  return Object.create(Object.prototype, {
    ...members,
    required: { value: true, enumerable: true },
    parse: { value: parse },
  });
}

/** The user attributes that a form has, as their flags say. */
export function attributeKeys(ctx: Context, form: 'OnProfile' | 'AtRegistration'): Key[] {
  return ctx.attributes
    .keys('user')
    .filter((key) => key[`editable${form}`])
    .map((key) => (key[`required${form}`] ? insisting(key) : key));
}
