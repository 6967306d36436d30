import type { Key, Scalar } from '../api/fields.ts';
import { isPlainObject } from '../formats/json.ts';
import { InvalidValue } from './invalid-value.ts';
import { isEmpty, type Values } from './values.ts';

const isScalar = (value: unknown): value is Scalar => ['string', 'number', 'boolean'].includes(typeof value);

/** Columns as lists, from those that a type gave or from a stored form. Empty ones are left out. */
export function columnsOf(source: unknown, isStored: boolean): Record<string, Scalar[]> {
  if (isScalar(source)) return { '': [source] };
  const columns = new Map<string, Scalar[]>();
  for (const item of [source].flat()) {
    const parts = Object.entries(isPlainObject(item) ? item : { '': item });
    if (isStored && isPlainObject(item)) parts.push(['', parts[0]?.[1]]);
    for (const [name, part] of parts) {
      for (const scalar of [part].flat().filter(isScalar)) {
        if (!columns.get(name)?.push(scalar)) columns.set(name, [scalar]);
      }
    }
  }
  return Object.fromEntries(columns);
}

/**
 * What `where(key, given)` compares the main column with: the first item of each value's own, since a topic also lists
 * its ancestors. What is compared often comes from a URL, so a value that the type cannot read matches nothing.
 */
export function operandsOf(values: Values, key: Key, given: unknown): Scalar[] {
  return [given].flat().flatMap((item) => {
    try {
      return isEmpty(item) ? [] : (key.columns(values.convert(key, item))['']?.slice(0, 1) ?? []);
    } catch (error) {
      if (error instanceof InvalidValue) return [];
      throw error;
    }
  });
}
