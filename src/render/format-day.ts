// Making a formatter takes a hundred times as long as using one, and a site has few languages.
const formats = new Map<string, Intl.DateTimeFormat>();

function formatOf(lang: string, timeZone: string): Intl.DateTimeFormat {
  const style = { dateStyle: 'long', timeZone } as const;
  // 'en' stands in for a language that is unknown or misspelt, where the machine's own would otherwise.
  try {
    return new Intl.DateTimeFormat([lang.replaceAll('_', '-'), 'en'], style);
  } catch {
    return new Intl.DateTimeFormat('en', style);
  }
}

/** `5 March 2024`, as that language writes it. */
export function formatDay(date: Date, lang: string, timeZone: string): string {
  const key = `${timeZone} ${lang}`;
  const format = formats.get(key) ?? formatOf(lang, timeZone);
  formats.set(key, format);
  return format.format(date);
}
