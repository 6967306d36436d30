import { Report } from '../../diagnostics/problem.ts';
import { parseDate } from '../../formats/dates.ts';
import type { Json } from '../../formats/json.ts';

const DAY = 86_400_000;

export function dateOf(value: Json | undefined, timezone = 'UTC'): Date | undefined {
  return value ? new Report().attempt({}, () => parseDate(value, timezone)) : undefined;
}

/** A date that Precast reads: as it is written if that will do, else without what spoils it, such as a zone's name. */
export function mendedDate(value: Json | undefined): string | undefined {
  if (typeof value !== 'string') return undefined;
  const [start, day] = /^(\d{4}-\d\d?-\d\d?)(?:[ T]+\d\d?:\d\d(?::\d\d)?)?/.exec(value.trim()) ?? [];
  return [value, start, day].find((text) => dateOf(text));
}

/** What a URL can hold of a date, on the calendar of a time zone. */
export function calendarOf(date: Date, timeZone = 'UTC') {
  const clock = date.toLocaleString('sv-SE', { timeZone });
  const [year = '', month = '', day = '', hour = '', minute = '', second = ''] = clock.split(/\D+/);
  const midnight = new Date(Date.UTC(Number(year), Number(month) - 1, Number(day)));
  const dayOfYear = (of: Date): number => (of.getTime() - Date.UTC(of.getUTCFullYear(), 0, 1)) / DAY + 1;
  const weekday = midnight.getUTCDay() || 7;
  // A week belongs to the year that its Thursday is in.
  const thursday = new Date(midnight.getTime() + (4 - weekday) * DAY);
  return {
    year,
    month,
    day,
    hour,
    minute,
    second,
    weekday,
    yearDay: dayOfYear(midnight),
    week: Math.ceil(dayOfYear(thursday) / 7),
    weekYear: thursday.getUTCFullYear(),
    monthName: midnight.toLocaleString('en', { month: 'long', timeZone: 'UTC' }),
    dayName: midnight.toLocaleString('en', { weekday: 'long', timeZone: 'UTC' }),
  };
}
