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

/** A post, ready for its types to check, and what they have refused of it as it was typed. */
export interface Posted {
  input: Record<string, unknown>;
  refused: FieldError[];
}

/** What a post says about a form's own fields, unchecked. A field that it does not name is left out. */
export function readPost({ keys, values, local }: Form, body: Values): Posted {
  const posted: Posted = { input: {}, refused: [] };
  for (const key of keys) {
    const current = own(values, key.handle);
    const given = inputFor(key, body, current);
    if (given === undefined) continue;
    posted.input[key.handle] = given;
    // What was left as the form showed it was not typed now, so last year's arrival need not be after today.
    if (current !== undefined && given === String(key.input(current))) continue;
    try {
      posted.input[key.handle] = local.fromForm(key, given);
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      posted.refused.push(local.errorOf(key, error));
    }
  }
  return posted;
}

/** What each of the form's fields will hold, if its type accepts it. */
export function checkInput(
  form: Form,
  { input, refused }: Posted,
): { values: Record<string, unknown>; errors: FieldError[] } {
  const values: Record<string, unknown> = {};
  const errors: FieldError[] = [];
  for (const key of form.keys) {
    const given = own(input, key.handle);
    const current = own(form.values, key.handle);
    const refusal = refused.find(({ field }) => field === key.handle);
    if (refusal) {
      errors.push(refusal);
      continue;
    }
    try {
      const value = given === undefined && current !== undefined ? current : key.parse(given);
      if (value !== undefined) values[key.handle] = value;
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      errors.push(form.local.errorOf(key, error));
    }
  }
  return { values, errors };
}
