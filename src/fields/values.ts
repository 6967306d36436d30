import type { FieldEnvironment, Key } from '../api/fields.ts';
import { isPlainObject, type Json, own } from '../formats/json.ts';
import type { AttributeType } from './attribute-types.ts';
import { isUpload } from './file-values.ts';
import { InvalidValue } from './invalid-value.ts';

/** Why a key did not take its input. The reason reads on from the key's name: `must be 5 or less`. */
export interface Refusal {
  key: Key;
  input: unknown;
  reason: string;
  error: InvalidValue;
}

/** Says whether the site has a page at a path. */
export type HasPage = (path: string) => boolean;

/** Takes values between their written, working and stored forms. */
export interface Values {
  typeOf(key: Key): AttributeType;
  /** The value that `input` spells, whether or not the key allows it. Throws `InvalidValue`. */
  convert(key: Key, input: unknown): unknown;
  /** Converts and validates, with defaults and `required`. Keys without a value are left out. */
  check(
    keys: Key[],
    input: Record<string, unknown>,
    hasPage?: HasPage,
  ): { values: Record<string, unknown>; refusals: Refusal[] };
  /** The value in a new entry that was given none. */
  blank(key: Key): unknown;
  store(key: Key, value: unknown): Json;
  load(key: Key, stored: Json): unknown;
}

export const NO_SUCH_PAGE = 'must be the path of a published page of this site';

/** `0` and `false` are values. */
export function isEmpty(input: unknown): boolean {
  return input === undefined || input === null || (typeof input === 'string' && input.trim() === '');
}

/** SQLite cuts text at a NUL and PostgreSQL refuses one. `seen` is there because YAML can refer to itself. */
function hasNul(input: unknown, seen?: Set<unknown>): boolean {
  if (typeof input === 'string') return input.includes('\0');
  if (isUpload(input)) return hasNul(input.name);
  if (!(Array.isArray(input) || isPlainObject(input)) || seen?.has(input)) return false;
  const visited = (seen ?? new Set()).add(input);
  return Object.entries(input).some(([name, item]) => hasNul(name) || hasNul(item, visited));
}

function quote(input: unknown): string {
  if (typeof input === 'object') return Array.isArray(input) ? 'this list' : 'this value';
  const text = String(input);
  if (typeof input !== 'string' || /^-?\d{1,20}(?:\.\d{1,20})?$/.test(text)) return text;
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

/** For whoever wrote the value into a file: `difficulty: 7 must be 5 or less`. */
export function explain({ key, input, reason }: Omit<Refusal, 'error'>): string {
  return isEmpty(input) ? `${key.handle} ${reason}` : `${key.handle}: ${quote(input)} ${reason}`;
}

export function createValues(types: Map<string, AttributeType>, env: FieldEnvironment, siteHasPage: HasPage): Values {
  function typeOf(key: Key): AttributeType {
    const type = types.get(key.type);
    if (!type) throw new Error(`The key "${key.handle}" has the type "${key.type}", which no plugin declares.`);
    return type;
  }

  function convert(key: Key, input: unknown): unknown {
    if (hasNul(input)) throw new InvalidValue('must not contain a NUL character', { key: 'validation.nul' });
    const type = typeOf(key);
    return type.parse ? type.parse(input, key, env) : input;
  }

  return {
    typeOf,
    convert,
    blank(key) {
      const { blank } = typeOf(key);
      return typeof blank === 'function' ? blank(key, env) : blank;
    },
    check(keys, given, hasPage = siteHasPage) {
      const values: Record<string, unknown> = {};
      const refusals: Refusal[] = [];
      for (const key of keys) {
        const written = own(given, key.handle);
        const input = isEmpty(written) ? key.default : written;
        try {
          const value = input === undefined ? undefined : convert(key, input);
          if (value === undefined || value === null) {
            if (key.required) throw new InvalidValue('is required', { key: 'validation.required' });
            continue;
          }
          const type = typeOf(key);
          type.validate?.(value, key, env);
          if (type.pages?.(value, key).every(hasPage) === false) {
            throw new InvalidValue(NO_SUCH_PAGE, { key: 'validation.no_page' });
          }
          values[key.handle] = value;
        } catch (error) {
          if (!(error instanceof InvalidValue)) throw error;
          refusals.push({ key, input, reason: error.message, error });
        }
      }
      return { values, refusals };
    },
    store(key, value) {
      if (value === undefined || value === null) return null;
      const type = typeOf(key);
      return type.store ? type.store(value, key, env) : (value as Json);
    },
    load(key, stored) {
      if (stored === null) return undefined;
      const type = typeOf(key);
      return type.load ? type.load(stored, key, env) : stored;
    },
  };
}
