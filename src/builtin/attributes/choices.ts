import { defineAttributeType, type FieldEnvironment, InvalidValue, type Key, type LocalText } from 'precast';
import { isRecord, textsOf } from './input.ts';

export interface Choice {
  value: string;
  label: string;
}

function oneOf(values: string[]): InvalidValue {
  const choices = `${values.slice(0, 24).join(', ')}${values.length > 24 ? ', …' : ''}`;
  return new InvalidValue(`must be one of ${choices}`, { key: 'attributes.select.one_of', values: { choices } });
}

/**
 * The value of a key that picks one or, if `multiple`, many of `all`. Many come in the order of `all`, since a form
 * cannot keep any other. `find` gives the value that a text names.
 */
export function pick(
  input: unknown,
  key: Key,
  all: string[],
  find: (text: string) => string | undefined,
): string | string[] | undefined {
  // A directive's option can only be text.
  const isList = key.multiple && !key.allowOther && typeof input === 'string' && find(input.trim()) === undefined;
  const picked = textsOf(isList ? input.split(',') : input).map((text) => {
    const value = find(text) ?? (key.allowOther ? text : undefined);
    if (value === undefined) throw oneOf(all);
    return value;
  });
  if (picked.length === 0) return undefined;
  const values = new Set(picked);
  if (key.multiple) return [...new Set([...all.filter((value) => values.has(value)), ...values])];
  // The box for another value comes after the options, and wins over them.
  if (values.size > (key.allowOther ? 2 : 1))
    throw new InvalidValue('must be one value, not several', { key: 'attributes.select.several' });
  return picked.at(-1);
}

function choiceOf(value: unknown, label: unknown, env: FieldEnvironment): Choice[] {
  const [text] = textsOf(value);
  const shown = isRecord(label) || typeof label === 'string' ? env.localize(label as LocalText) : label;
  return text === undefined ? [] : [{ value: text, label: textsOf(shown)[0] ?? text }];
}

function choicesOf(input: unknown, env: FieldEnvironment): Choice[] {
  if (!isRecord(input)) return choiceOf(input, undefined, env);
  if ('value' in input) return choiceOf(input.value, input.label, env);
  return Object.entries(input).flatMap(([value, label]) => choiceOf(value, label, env));
}

/** In a list, `{ de: Sommer, fr: Été }` is one option. Its value is the text that is written first. */
function itemOf(item: unknown, env: FieldEnvironment): Choice[] {
  const tags = isRecord(item) ? Object.keys(item) : [];
  const isSpoken = (tag: string): boolean => env.languages.some((lang) => `${lang}-`.startsWith(`${tag}-`));
  const isByLanguage = tags.length > 1 && tags.some(isSpoken);
  return isByLanguage ? choiceOf(Object.values(item as object)[0], item, env) : choicesOf(item, env);
}

/** What a `select` offers: a list of values, a map from values to labels, or lines like `ch | Switzerland`. */
export const choices = defineAttributeType({
  name: 'attributes.types.choices',
  icon: '≡',
  categories: ['setting'],
  parse(input, _key, env): Choice[] {
    if (Array.isArray(input)) return input.flatMap((item) => itemOf(item, env));
    if (isRecord(input) && Object.values(input).some(Array.isArray)) {
      throw new InvalidValue('must give each option its label, like { summer: { de: Sommer, fr: Été } }');
    }
    if (typeof input !== 'string') return choicesOf(input, env);
    return input.split(/\r?\n/).flatMap((line) => choiceOf(line.split('|')[0], line.split('|')[1], env));
  },
  validate(list: Choice[]) {
    const seen = new Set<string>();
    for (const { value } of list) {
      if (seen.has(value)) throw new InvalidValue(`must not have "${value}" twice`);
      seen.add(value);
    }
  },
  input: (list: Choice[]) =>
    list.map(({ value, label }) => (label === value ? value : `${value} | ${label}`)).join('\n'),
  display: (list: Choice[]) => list.map(({ label }) => label).join(', '),
});
