// Making a formatter takes a hundred times as long as using one, and a site has few languages.
const formats = new Map<string, Intl.DateTimeFormat>();
/** A page's date is printed again in each list that has the page. */
const days = new Map<string, string>();
const MOST_DAYS = 20_000;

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
  const dayKey = `${key} ${timeZone === 'UTC' ? Math.floor(+date / 86_400_000) : +date}`;
  let day = days.get(dayKey);
  if (day === undefined) {
    const format = formats.get(key) ?? formatOf(lang, timeZone);
    formats.set(key, format);
    day = format.format(date);
    if (days.size >= MOST_DAYS) days.clear();
    days.set(dayKey, day);
  }
  return day;
}
