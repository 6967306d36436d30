import { SiteError } from '../diagnostics/problem.ts';
import { escapeHtml, Html } from '../formats/html.ts';
import { own } from '../formats/json.ts';

/** A sentence with `{names}` for its values, or one for each plural form of the value `count`. */
export type Message = string | Record<string, string>;

const PLACEHOLDER = /\{([A-Za-z_]\w*)\}/g;

// Making one of these takes a hundred times as long as using it.
const pluralRules = new Map<string, Intl.PluralRules>();
const numberFormats = new Map<string, Intl.NumberFormat>();

function pluralFormOf(count: number, lang: string): string {
  const rules = pluralRules.get(lang) ?? new Intl.PluralRules([lang, 'en']);
  pluralRules.set(lang, rules);
  return rules.select(count);
}

/** Four digits stay together, so a year is still a year. */
function formatNumber(value: number, lang: string): string {
  if (Number.isInteger(value) && Math.abs(value) < 10_000) return String(value);
  const options = { maximumFractionDigits: 15, numberingSystem: 'latn' };
  const format = numberFormats.get(lang) ?? new Intl.NumberFormat([lang, 'en'], options);
  numberFormats.set(lang, format);
  return format.format(value);
}

/** The names of the values that a message uses. */
export function valuesIn(message: Message): Set<string> {
  const sentences = typeof message === 'string' ? [message] : Object.values(message);
  const names = sentences.flatMap((sentence) => Array.from(sentence.matchAll(PLACEHOLDER), ([, name = '']) => name));
  return new Set(typeof message === 'string' ? names : ['count', ...names]);
}

export function describeMissingValue(name: string, given: string[]): string {
  const remedy = given.length > 0 ? `Use ${given.map((each) => `{${each}}`).join(' or ')}.` : 'It is given none.';
  return `uses {${name}}, but is not given that value. ${remedy}`;
}

function valueNamed(values: Record<string, unknown>, name: string): unknown {
  if (Object.hasOwn(values, name)) return values[name];
  throw new SiteError(describeMissingValue(name, Object.keys(values)));
}

function sentenceOf(message: Message, values: Record<string, unknown>, lang: string): string {
  if (typeof message === 'string') return message;
  const count = Number(valueNamed(values, 'count'));
  return own(message, String(count)) ?? own(message, pluralFormOf(count, lang)) ?? message.other ?? '';
}

/** Puts the values into a message that is written in `lang`. It gives markup if a value is markup, and else text. */
export function formatMessage(message: Message, values: Record<string, unknown>, lang: string): string | Html {
  const sentence = sentenceOf(message, values, lang);
  const isMarkup = Object.values(values).some((value) => value instanceof Html);
  const print = isMarkup ? escapeHtml : (value: unknown): string => String(value ?? '');
  const filled = print(sentence).replace(PLACEHOLDER, (_, name: string) => {
    const value = valueNamed(values, name);
    return typeof value === 'number' ? formatNumber(value, lang) : print(value);
  });
  return isMarkup ? new Html(filled) : filled;
}
