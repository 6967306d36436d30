import type { Place, Report } from '../../diagnostics/problem.ts';
import { closest, unknown } from '../../diagnostics/suggest.ts';
import { isPlainObject } from '../../formats/json.ts';
import { hasSecret } from '../tree.ts';

/** One place in the configuration, read as people write it. A wrong value is reported, and reads as undefined. */
export interface Setting {
  value: unknown;
  /** The key below this one, in any letter case. */
  at(key: string): Setting;
  keys(): string[];
  /** The items of a list. A single value is a list of one. */
  items(): Setting[];
  text(): string | undefined;
  /** Text exactly as written, which may hold a `${secret:NAME}`. */
  secret(): string | undefined;
  flag(expected?: string): boolean | undefined;
  number(expected: string, accept: (value: number) => boolean): number | undefined;
  oneOf<T extends string>(choices: readonly T[]): T | undefined;
  /** Reports each key that is not `known` as an error. */
  allowOnly(known: string[]): void;
  /** Warns of each key that looks like a misspelling of a `known` one. */
  warnOfNearMisses(known: string[]): void;
  reject(expected: string): undefined;
  /** Reports an error here in other words than `reject` has. */
  complain(message: string): undefined;
}

export function setting(value: unknown, path: string[], placeOf: (path: string[]) => Place, report: Report): Setting {
  const name = path.length > 1 ? path.slice(1).join('.') : path.join('');
  const map = isPlainObject(value) ? value : {};
  const isUnset = value === undefined || value === null || value === '';
  const strangers = (known: string[]): string[] =>
    self.keys().filter((key) => !known.some((word) => word.toLowerCase() === key.toLowerCase()));

  const scalar = (expected: string): string | undefined => {
    if (isUnset) return undefined;
    if (typeof value === 'object') return self.reject(expected);
    if (!hasSecret(value)) return String(value).trim() || undefined;
    report.error(placeOf(path), `${name} cannot be a secret, since a build needs it. Write \${NAME} instead.`);
    return undefined;
  };

  const self: Setting = {
    value,
    at(key) {
      // Of two spellings, the later one is from the stronger layer.
      const spelling = Object.keys(map).findLast((written) => written.toLowerCase() === key.toLowerCase());
      return setting(spelling === undefined ? undefined : map[spelling], [...path, spelling ?? key], placeOf, report);
    },
    keys() {
      if (!isUnset && !isPlainObject(value)) self.reject('a map of "key: value" lines');
      return Object.keys(map);
    },
    items() {
      if (!Array.isArray(value)) return isUnset ? [] : [self];
      return value.map((item, index) => setting(item, [...path, String(index)], placeOf, report));
    },
    text: () => scalar('text'),
    secret: () => (isUnset ? undefined : typeof value === 'object' ? self.reject('text') : String(value)),
    flag(expected = 'true or false') {
      const text = scalar(expected);
      if (text === undefined) return undefined;
      if (/^(true|yes|on|1)$/i.test(text)) return true;
      return /^(false|no|off|0)$/i.test(text) ? false : self.reject(expected);
    },
    number(expected, accept) {
      const text = scalar(expected);
      if (text === undefined) return undefined;
      return Number.isFinite(Number(text)) && accept(Number(text)) ? Number(text) : self.reject(expected);
    },
    oneOf(choices) {
      const text = scalar(`one of ${choices.join(', ')}`);
      const choice = choices.find((choice) => choice === text?.toLowerCase());
      if (text !== undefined && !choice) report.error(placeOf(path), unknown(`${name} setting`, text, choices));
      return choice;
    },
    allowOnly(known) {
      for (const key of strangers(known)) report.error(placeOf([...path, key]), unknown('key', key, known));
    },
    warnOfNearMisses(known) {
      for (const key of strangers(known)) {
        const guess = closest(key, known);
        if (!guess || self.at(guess).value !== undefined) continue;
        report.warn(placeOf([...path, key]), `"${key}" is not a setting of Precast. Did you mean "${guess}"?`);
      }
    },
    complain: (message) => void report.error(placeOf(path), message),
    reject(expected) {
      const found = Array.isArray(value) ? 'a list' : isPlainObject(value) ? 'a map' : JSON.stringify(value);
      report.error(placeOf(path), `${name} is ${found}, but must be ${expected}.`);
      return undefined;
    },
  };
  return self;
}
