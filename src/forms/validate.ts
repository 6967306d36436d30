import type { Key } from '../api/fields.ts';
import type { FieldError } from '../api/reply.ts';
import { isStoredFile } from '../fields/file-values.ts';
import { InvalidValue } from '../fields/invalid-value.ts';
import { isEmpty } from '../fields/values.ts';
import { own } from '../formats/json.ts';
import type { Form } from './open-form.ts';

type Values = Readonly<Record<string, unknown>>;

export function isRemoving(body: Values, key: Key): boolean {
  return [body._remove].flat().includes(key.handle);
}

/** Undefined leaves the field as it is. A file input cannot show its file, so an empty one does not clear it. */
function inputFor(key: Key, body: Values, current: unknown): unknown {
  const posted = own(body, key.handle);
  const holdsFile = [current].flat().some(isStoredFile);
  if (!holdsFile || ![posted].flat().every(isEmpty)) return posted;
  return isRemoving(body, key) ? null : undefined;
}

/** What a post says about a form's own fields, unchecked. A field that it does not name is left out. */
export function inputOf(form: Form, body: Values): Record<string, unknown> {
  const pairs = form.keys.map((key) => [key.handle, inputFor(key, body, own(form.values, key.handle))]);
  return Object.fromEntries(pairs.filter(([, input]) => input !== undefined));
}

/** What each of the form's fields will hold, if its type accepts it. */
export function checkInput(form: Form, input: Values): { values: Record<string, unknown>; errors: FieldError[] } {
  const values: Record<string, unknown> = {};
  const errors: FieldError[] = [];
  for (const key of form.keys) {
    const given = own(input, key.handle);
    const current = own(form.values, key.handle);
    try {
      const value = given === undefined && current !== undefined ? current : key.parse(given);
      if (value !== undefined) values[key.handle] = value;
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      errors.push({ field: key.handle, message: `${key.name} ${error.message}` });
    }
  }
  return { values, errors };
}
