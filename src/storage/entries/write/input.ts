import type { Key } from '../../../api/fields.ts';
import type { FieldError } from '../../../api/reply.ts';
import { InvalidValue } from '../../../fields/invalid-value.ts';
import { localOf } from '../../access.ts';
import { discardFile, type PreparedFile, prepareFile } from '../files.ts';
import type { Data, EntryScope } from '../rows.ts';

export type Input = Readonly<Record<string, unknown>>;

/** What is to be written, by field handle, and what is wrong with the rest. A null empties its field. */
export interface Changes {
  stored: Data;
  files: Map<string, PreparedFile>;
  errors: FieldError[];
}

/**
 * Checks `input` against `keys`, and hands the result to `work`. Files reach the disk here, before any transaction, so
 * that no entry is ever without its file and no writer waits for a copy. Those that `work` does not record are removed.
 */
export async function withChanges<T>(
  scope: EntryScope,
  keys: Key[],
  input: Input,
  work: (changes: Changes) => Promise<T>,
): Promise<T> {
  const { model } = scope;
  const { values, refusals } = model.check(keys, input);
  const changes: Changes = { stored: {}, files: new Map(), errors: [] };
  try {
    for (const key of keys) {
      try {
        const refusal = refusals.find((candidate) => candidate.key === key);
        if (refusal) throw refusal.error;
        const value = values[key.handle] ?? model.blank(key);
        if (!model.typeOf(key).uploads || value === undefined) changes.stored[key.handle] = model.store(key, value);
        else changes.files.set(key.handle, await prepareFile(scope, key, value));
      } catch (error) {
        if (!(error instanceof InvalidValue)) throw error;
        changes.errors.push(localOf(scope).errorOf(key, error));
      }
    }
    return await work(changes);
  } finally {
    await Promise.allSettled([...changes.files.values()].map((file) => discardFile(scope, file)));
  }
}
