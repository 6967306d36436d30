import type { FieldEnvironment, Key } from '../api/fields.ts';
import type { Query } from '../api/query.ts';
import { messageOf, SiteError } from '../diagnostics/problem.ts';
import { type Html, html } from '../formats/html.ts';
import { isPlainObject } from '../formats/json.ts';
import { columnsOf } from './columns.ts';
import { InvalidValue } from './invalid-value.ts';
import { lostClassOf } from './lost-class.ts';
import { type HasPage, isEmpty, type Values } from './values.ts';

export const METHODS = ['display', 'text', 'textLines', 'columns', 'filter', 'parse', 'input'] as const;

const CHARACTERS: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'", nbsp: ' ' };

/** For markup from `html` or the sanitiser, in which every `<` starts a tag and few characters are escaped. */
function linesOf(markup: Html): string[] {
  const spaced = String(markup).replace(/\s{2,}|[^\S ]/g, ' ');
  if (!/[<&]/.test(spaced)) return [spaced.trim()];
  return spaced
    .replace(/<\/?(?:td|th)\b[^>]*>/gi, ' ')
    .replace(/(?:<\/?(?:p|div|li|tr|h\d|blockquote|pre|dt|dd)\b[^>]*> ?)+|<br\b[^>]*>/gi, '\n')
    .replace(/<[^>]*>/g, '')
    .replace(/&(amp|lt|gt|quot|#39|nbsp);/g, (_, name: string) => CHARACTERS[name] ?? '')
    .trim()
    .split('\n')
    .map((line) => line.replace(/ {2,}/g, ' ').trim());
}

/** A form posts every control, even those that were left alone. */
function isBlank(input: unknown): boolean {
  return Array.isArray(input) || isPlainObject(input) ? Object.values(input).every(isBlank) : isEmpty(input);
}

/** The methods that take a value, each giving the cause if it fails on one that has lost its class. */
function namingLostClass(methods: Pick<Key, (typeof METHODS)[number]>, key: Key, values: Values) {
  const checked =
    <Result>(method: (value: unknown) => Result) =>
    (value: unknown): Result => {
      try {
        return method(value);
      } catch (cause) {
        const loss = cause instanceof TypeError && lostClassOf(values, key, value);
        throw loss ? new SiteError(`${messageOf(cause)}, because ${loss}`, { cause }) : cause;
      }
    };
  const { display, text, textLines, columns, input } = methods;
  return {
    display: checked(display),
    text: checked(text),
    textLines: checked(textLines),
    columns: checked(columns),
    input: checked(input),
  };
}

/**
 * Makes a key of its data. The methods are not enumerable, since a block's model must stay data that can be copied. A
 * key in another language than the site's leaves to its `original` all that decides what is stored.
 */
export function withMethods(
  data: Pick<Key, 'handle' | 'type' | 'required'>,
  values: Values,
  env: FieldEnvironment,
  { hasPage, original }: { hasPage?: HasPage; original?: Key } = {},
): Key {
  const key = { ...data } as Key;
  const type = values.typeOf(key);
  const isMissing = (value: unknown): boolean => value === undefined || value === null;

  const methods: Pick<Key, (typeof METHODS)[number]> = {
    display(value) {
      if (isMissing(value)) return '';
      const shown = type.display?.(value, key, env) ?? type.text?.(value, key, env) ?? String(value);
      return typeof shown === 'string' ? shown : html`${shown}`;
    },
    text(value) {
      if (isMissing(value)) return '';
      const shown = type.text?.(value, key, env) ?? key.display(value);
      return typeof shown === 'string' ? shown : linesOf(shown).filter(Boolean).join(' ');
    },
    textLines(value) {
      if (isMissing(value)) return [];
      const shown = type.text?.(value, key, env) ?? key.display(value);
      return typeof shown === 'string' ? shown.split(/\r\n?|\n/) : linesOf(shown);
    },
    columns: (value) =>
      isMissing(value) ? {} : columnsOf(type.columns?.(value, key, env) ?? values.store(key, value), !type.columns),
    filter<Q extends Query>(query: Q, input: unknown): Q {
      if (isBlank(input)) return query;
      try {
        if (type.filter) return type.filter(query, input, key, env);
        return query.where(
          key.handle,
          'in',
          [input].flat().filter((item) => !isBlank(item)),
        );
      } catch (error) {
        // The input comes from a URL, so what the type cannot read matches nothing.
        if (error instanceof InvalidValue) return query.where(key.handle, 'in', []);
        throw error;
      }
    },
    parse(input) {
      const checked = values.check([key], { [key.handle]: input }, hasPage);
      const [refusal] = checked.refusals;
      if (refusal) throw refusal.error;
      return checked.values[key.handle];
    },
    input: (value) => (isMissing(value) ? undefined : (type.input?.(value, key, env) ?? values.store(key, value))),
  };
  // With a `load`, a value cannot have lost its class.
  const checked = type.load ? methods : { ...methods, ...namingLostClass(methods, key, values) };
  if (original) Object.assign(checked, { parse: original.parse, columns: original.columns, input: original.input });
  for (const name of METHODS) Object.defineProperty(key, name, { value: checked[name] });
  return key;
}
