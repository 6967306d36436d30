import type { Context } from 'precast';

/** As in messages, so that one page does not mix two kinds of digits. */
const DIGITS = { numberingSystem: 'latn' };

export function momentOf({ lang, site }: Context, date: Date | undefined): string | undefined {
  return date?.toLocaleString(lang, { ...DIGITS, dateStyle: 'medium', timeStyle: 'short', timeZone: site.timezone });
}

export function sizeOf({ lang }: Context, bytes: number): string {
  const amount = (value: number, options: Intl.NumberFormatOptions): string =>
    value.toLocaleString(lang, { ...DIGITS, style: 'unit', maximumFractionDigits: 0, ...options });
  if (bytes < 1000) return amount(bytes, { unit: 'byte', unitDisplay: 'long' });
  if (bytes < 999_500) return amount(bytes / 1000, { unit: 'kilobyte' });
  return amount(bytes / 1e6, { unit: 'megabyte', minimumFractionDigits: 1, maximumFractionDigits: 1 });
}

export function listed({ lang }: Context, items: string[]): string {
  return new Intl.ListFormat(lang, { style: 'narrow' }).format(items);
}

/** What a plugin declared, in the user's language. The command line shows the built-ins' too, so those are English. */
export function declared(ctx: Context, key: string, text: string): string {
  const message = ctx.localize(key);
  return message === key ? ctx.localize(text) : message;
}

/** Keeps code or an address in its order within a sentence that runs from right to left. */
export const asCode = ({ dir }: Context, text: string): string => (dir === 'rtl' ? `\u200f\u2066${text}\u2069` : text);

export function shortened(text: string, longest = 90): string {
  const letters = [...text.slice(0, longest * 2 + 1)];
  return letters.length > longest ? `${letters.slice(0, longest).join('').trimEnd()}…` : text;
}
