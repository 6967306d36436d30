import type { FieldEnvironment } from 'precast';

/** Making a format takes many times longer than using one, and its answers never change. */
const formats = new Map<string, Intl.DateTimeFormat>();

export function formatOf(lang: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const name = JSON.stringify([lang, options]);
  const format = formats.get(name) ?? new Intl.DateTimeFormat(lang, options);
  formats.set(name, format);
  return format;
}

/** What the site's clocks show at `date`, as `2024-03-05T09:30:00`. */
export function wallTime(date: Date, { timezone }: FieldEnvironment): string {
  // Swedish writes dates as ISO 8601 does.
  const text = formatOf('sv-SE', { dateStyle: 'short', timeStyle: 'medium', timeZone: timezone }).format(date);
  return text.replace(' ', 'T').padStart(19, '0');
}
