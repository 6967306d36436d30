import type { Key } from '../api/fields.ts';
import type { FieldError } from '../api/reply.ts';
import { isStoredFile } from '../fields/file-values.ts';
import { InvalidValue } from '../fields/invalid-value.ts';
import { isEmpty } from '../fields/values.ts';
import { own } from '../formats/json.ts';
import type { Form } from './open-form.ts';

type Values = Readonly<Record<string, unknown>>;

/** What a post says about a form's own fields. */
export interface Posted {
  /** Unchecked. A field that the post does not name is left out. */
  input: Record<string, unknown>;
  /** What each field will hold, if its type accepts it. */
  values: Record<string, unknown>;
  errors: FieldError[];
}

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

export function readPost(form: Form, body: Values): Posted {
  const posted: Posted = { input: {}, values: {}, errors: [] };
  for (const key of form.keys) {
    const current = own(form.values, key.handle);
    const input = inputFor(key, body, current);
    if (input !== undefined) posted.input[key.handle] = input;
    try {
      const value = input === undefined && current !== undefined ? current : key.parse(input);
      if (value !== undefined) posted.values[key.handle] = value;
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      posted.errors.push({ field: key.handle, message: `${key.name} ${error.message}` });
    }
  }
  return posted;
}
