import { defineAttributeType, InvalidValue, type Key } from 'precast';
import { parseText } from './text.ts';

export interface Choice {
  value: string;
  label: string;
}

export function isRecord(input: unknown): input is Record<string, unknown> {
  return typeof input === 'object' && input !== null && !Array.isArray(input) && !(input instanceof Date);
}

/** The texts in one input or a list of them, without the blank ones that a form posts. */
export function textsOf(input: unknown): string[] {
  return [input]
    .flat()
    .map((item) =>
      parseText(item ?? '')
        .normalize()
        .trim(),
    )
    .filter(Boolean);
}

export function oneOf(values: string[]): InvalidValue {
  return new InvalidValue(`must be one of ${values.slice(0, 24).join(', ')}${values.length > 24 ? ', …' : ''}`);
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
  if (values.size > (key.allowOther ? 2 : 1)) throw new InvalidValue('must be one value, not several');
  return picked.at(-1);
}

function choiceOf(value: unknown, label: unknown): Choice[] {
  const [text] = textsOf(value);
  return text === undefined ? [] : [{ value: text, label: textsOf(label)[0] ?? text }];
}

function choicesOf(input: unknown): Choice[] {
  if (!isRecord(input)) return choiceOf(input, undefined);
  if ('value' in input) return choiceOf(input.value, input.label);
  return Object.entries(input).flatMap(([value, label]) => choiceOf(value, label));
}

/** What a `select` offers: a list of values, a map from values to labels, or lines like `ch | Switzerland`. */
export const choices = defineAttributeType({
  name: 'Choices',
  icon: '≡',
  categories: ['setting'],
  parse(input): Choice[] {
    if (typeof input !== 'string') return [input].flat().flatMap(choicesOf);
    return input.split(/\r?\n/).flatMap((line) => choiceOf(line.split('|')[0], line.split('|')[1]));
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
