// Settings and front matter are whatever their authors wrote, so each is read by what it should be.
import { isPlainObject, type Json, own } from '../../formats/json.ts';
import type { Values } from './old-site.ts';

type Value = Json | undefined;

export const recordOf = (value: Value): Values => (isPlainObject(value) ? (value as Values) : {});

export const textOf = (value: Value): string | undefined =>
  value === undefined || typeof value === 'object' || value === '' ? undefined : String(value);

export const listOf = (value: Value): Json[] => (value === undefined || value === null ? [] : [value].flat());

export const textsOf = (value: Value): string[] => listOf(value).flatMap((item) => textOf(item) ?? []);

export const isTrue = (value: Value): boolean => /^(?:true|yes|on|1)$/i.test(textOf(value) ?? '');

export const isFalse = (value: Value): boolean => /^(?:false|no|off|0)$/i.test(textOf(value) ?? '');

/** The value at a path such as `markup.goldmark`. */
export function valueAt(values: Value, path: string): Value {
  return path.split('.').reduce((value, key) => own(recordOf(value), key), values);
}

export function without(values: Values, keys: string): Values {
  const left = new Set(keys.toLowerCase().split(' '));
  return Object.fromEntries(Object.entries(values).filter(([key]) => !left.has(key.toLowerCase())));
}

/** Maps merge at every depth, and anything else in `over` wins. */
export function merged(under: Values, over: Values): Values {
  const both = Object.entries(over).map(([key, value]) => {
    const below = own(under, key);
    return [key, isPlainObject(below) && isPlainObject(value) ? merged(recordOf(below), recordOf(value)) : value];
  });
  return { ...under, ...Object.fromEntries(both) };
}

/** Settings with those that were given as flags, such as `docs.routeBasePath=/`. */
export function withOverrides(settings: Values, overrides: [string, Json][]): Values {
  const nested = ([path, value]: [string, Json]): Json =>
    path.split('.').reduceRight((inner, key) => ({ [key]: inner }), value);
  return overrides.reduce((all, override) => merged(all, recordOf(nested(override))), settings);
}

/** A pattern in which `*` stands for any part of a name and `**` for any folders. It also takes what is below. */
export function globOf(pattern: string): RegExp {
  const source = pattern
    .replace(/^\.?\/|\/$/g, '')
    .replace(/[.+^$()|\\[\]]/g, '\\$&')
    .replace(/\{([^{}]*)\}|[{}]/g, (sign, choices?: string) =>
      choices ? `(${choices.replaceAll(',', '|')})` : `\\${sign}`,
    )
    .replace(/\*\*\/|\*\*|\*|\?/g, (sign) => ({ '**/': '(.*/)?', '**': '.*', '*': '[^/]*' })[sign] ?? '[^/]');
  return new RegExp(`^${source}(/|$)`);
}
