import type { Key } from '../api/fields.ts';
import type { EntityForm, Fieldset, FormControl } from '../api/forms.ts';
import { unknown } from '../diagnostics/suggest.ts';
import { isPlainObject } from '../formats/json.ts';
import { claim, complain, type Declaration, memberOf, membersOf, refuseUnknown } from './declaration.ts';
import { replyOf } from './entity-reply.ts';
import { textsAt } from './local-text.ts';

const FORM_PARTS = ['name', 'fieldsets', 'submit', 'confirmation', 'reply', 'captcha'];

function captchaOf(declaration: Declaration): string | false | undefined {
  const value = memberOf(declaration, 'captcha').value ?? undefined;
  if (value === undefined || value === false || typeof value === 'string') return value;
  complain(declaration, '"captcha" must name a provider, such as altcha, or be false', 'captcha');
  return undefined;
}

function itemsOf(parent: Declaration, name: string, example: string): Declaration[] {
  const list = memberOf(parent, name);
  if (Array.isArray(list.value) && list.value.length > 0) return list.value.map((value) => ({ ...list, value }));
  complain(parent, `"${name}" must be a list, such as ${example}`, name);
  return [];
}

/** `unused` loses each handle that is met, since two inputs of one name would post a list. */
function controlOf(control: Declaration, handles: string[], unused: Set<string>): FormControl[] {
  const { value } = control;
  if (typeof value === 'string') {
    if (unused.delete(value)) return [value];
    complain(control, handles.includes(value) ? `has "${value}" twice. Remove one.` : unknown('field', value, handles));
    return [];
  }
  if (memberOf(control, 'text').value === undefined) {
    complain(control, "a control is a field's handle, or { text: A paragraph }");
    return [];
  }
  refuseUnknown(control, 'key', ['text']);
  return [{ text: '', ...textsAt(control, 'text') }];
}

function fieldsetsOf(form: Declaration, handles: string[]): Fieldset[] {
  const unused = new Set(handles);
  return itemsOf(form, 'fieldsets', '[{ legend: You, controls: [name, email] }]').map((fieldset) => {
    if (isPlainObject(fieldset.value)) refuseUnknown(fieldset, 'key', ['legend', 'controls']);
    const controls = itemsOf(fieldset, 'controls', '[name, email]');
    return {
      ...textsAt(fieldset, 'legend'),
      controls: controls.flatMap((control) => controlOf(control, handles, unused)),
    };
  });
}

/** Reads an entity's `forms` and `captcha`. An entity that declares no form has one, of all its keys. */
export function resolveForms(entity: Declaration, keys: Key[]): EntityForm[] {
  const handles = keys.map((key) => key.handle);
  const captcha = captchaOf(entity);
  const claimed = new Map<string, Declaration>();
  const forms = membersOf(memberOf(entity, 'forms'), (name) => `${entity.what}, form "${name}"`)
    .filter(([handle, form]) => claim(claimed, handle, form))
    .map(([handle, form]): EntityForm => {
      if (isPlainObject(form.value)) refuseUnknown(form, 'key', FORM_PARTS);
      const fieldsets = fieldsetsOf(form, handles);
      const asked = keys.filter((key) => fieldsets.some(({ controls }) => controls.includes(key.handle)));
      return {
        handle,
        ...textsAt(form, 'name', 'submit', 'confirmation'),
        fieldsets,
        reply: replyOf(form, keys, asked),
        captcha: captchaOf(form) ?? captcha,
      };
    });
  return forms.length > 0 ? forms : [{ handle: 'default', fieldsets: [{ controls: handles }], captcha }];
}
