import { isStoredFile, isUpload } from '../fields/file-values.ts';
import { InvalidEntry, InvalidValue } from '../fields/invalid-value.ts';
import type { Values } from '../fields/values.ts';
import type { Key } from '../host/api/fields.ts';
import type { Json } from '../host/json.ts';
import { type Inspected, inspectUpload } from './uploads.ts';

/** What is to be written, by field handle. A null empties its field. */
export interface Changes {
  stored: Record<string, Json>;
  uploads: Map<string, Inspected>;
}

/** Checks `input` against `keys`, and throws everything that is wrong with it as one `InvalidEntry`. */
export async function changesOf(
  model: Values,
  keys: Key[],
  input: Readonly<Record<string, unknown>>,
): Promise<Changes> {
  const { values, refusals } = model.check(keys, input);
  const reasons = new Map(refusals.map(({ key, reason }) => [key, reason]));
  const changes: Changes = { stored: {}, uploads: new Map() };

  for (const key of keys) {
    const { blank, uploads } = model.typeOf(key);
    const value = values[key.handle] ?? blank;
    try {
      if (!uploads || value === undefined) changes.stored[key.handle] = model.store(key, value);
      else if (isUpload(value)) changes.uploads.set(key.handle, await inspectUpload(value, uploads));
      // A bare id is not enough: with one, a visitor could put somebody else's file into their own entry.
      else if (isStoredFile(value) && uploads.includes(value.type)) changes.stored[key.handle] = value.id;
      else throw new InvalidValue('must be an uploaded file');
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      reasons.set(key, error.message);
    }
  }

  if (reasons.size === 0) return changes;
  const refused = keys.filter((key) => reasons.has(key));
  throw new InvalidEntry(refused.map((key) => ({ field: key.handle, message: `${key.name} ${reasons.get(key)}` })));
}
