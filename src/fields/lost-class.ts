import type { Key } from '../api/fields.ts';
import { classOf } from '../formats/class-of.ts';
import { isPlainObject } from '../formats/json.ts';
import type { Values } from './values.ts';

const isInstance = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !isPlainObject(value);

/** Says so if a key's type parses values into instances, and hands `stored` out in their place for want of a `load`. */
export function lostClassOf(values: Pick<Values, 'typeOf' | 'convert'>, key: Key, stored: unknown): string | undefined {
  if (values.typeOf(key).load || isInstance(stored)) return undefined;
  let parsed: unknown;
  try {
    parsed = values.convert(key, stored);
  } catch {
    // Its `parse` does not take the stored form, so there is no telling.
    return undefined;
  }
  const instance = [parsed].flat().find(isInstance);
  return (
    instance &&
    `the attribute type "${key.type}" has no "load". Its "parse" gives ${classOf(instance)}, which is stored as JSON ` +
      'and comes back as plain data. Add a "load" that makes the instance again.'
  );
}
