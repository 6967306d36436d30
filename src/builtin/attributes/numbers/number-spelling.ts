import { InvalidValue } from 'precast';

interface Signs {
  decimal: string;
  group: string;
}

/** Making a format takes many times longer than using one, and its answers never change. */
const known = new Map<string, Signs>([['en', { decimal: '.', group: ',' }]]);
const MOST_LANGUAGES = 200;

function signsOf(lang: string): Signs {
  let signs = known.get(lang);
  if (!signs) {
    const parts = new Intl.NumberFormat([lang, 'en'], { numberingSystem: 'latn' }).formatToParts(1_000_000.5);
    const sign = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
    signs = { decimal: sign('decimal'), group: sign('group') };
    if (known.size < MOST_LANGUAGES) known.set(lang, signs);
  }
  return signs;
}

/** Thousands are not set apart, since a number may be a year or a code. */
export function spell(value: number, lang: string): string {
  return Number.isInteger(value) ? String(value) : String(value).replace('.', signsOf(lang).decimal);
}

/** Arabic and Persian keyboards type digits and signs of their own. Both rows of digits start at a multiple of 16. */
const inLatinDigits = (text: string): string =>
  text
    // Marks of direction come along when a number is copied.
    .replace(/\p{Cf}/gu, '')
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replaceAll('٫', '.')
    .replaceAll('٬', '');

const WITH_COMMA = /^([+−-]?)([1-9]\d{0,2}(?:([.'’\s])\d{3})(?:\3\d{3})*|\d*)(?:,(\d+))?$/;
const WITH_APOSTROPHES = /^[+−-]?\d{1,3}(?:['’\s]\d{3})+\.\d+$/;

/** A number as someone typed it in this language, with a point and no thousands. Anything else is left as it is. */
export function readTyped(input: unknown, lang: string): unknown {
  if (typeof input !== 'string') return input;
  const text = inLatinDigits(input.trim());
  const { group } = signsOf(lang);
  // Where a comma sets thousands apart, 1,234 could be either, and stays for `parse` to refuse.
  if (group === ',') return text;
  if (group === '.' && /^[+−-]?[1-9]\d{0,2}\.\d{3}$/.test(text)) {
    const values = { whole: text.replace('.', ''), fraction: text.replace('.', ',') };
    throw new InvalidValue('is ambiguous', { key: 'attributes.number.ambiguous', values });
  }
  if (WITH_APOSTROPHES.test(text)) return text.replace(/['’\s]/g, '');
  const [, sign, whole = '', separator, fraction] = WITH_COMMA.exec(text) ?? [];
  // In French, 1.234 is what a program or a number pad gives for 1,234.
  const isPoint = separator === '.' && fraction === undefined && whole.split('.').length === 2;
  if (sign === undefined || isPoint) return text;
  return `${sign}${whole.replace(/\D/g, '')}${fraction === undefined ? '' : `.${fraction}`}`;
}
