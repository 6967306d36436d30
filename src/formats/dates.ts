import { SiteError } from '../diagnostics/problem.ts';

const DAY = 86_400_000;
const REMEDY = 'Write it as 2024-03-05, or with a time as 2024-03-05 09:30.';
const MONTHS = 'january february march april may june july august september october november december'.split(' ');

const ISO_UTC = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{3})?Z$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const DAY_FORMS = [
  /^(?<year>\d{4})([-/.]) ?(?<month>\d\d?)\2 ?(?<day>\d\d?)(?!\d)\.?/,
  /^(?<year>\d{4}) ?[年년] ?(?<month>\d\d?) ?[月월] ?(?<day>\d\d?) ?[日일]/,
  /^(?<month>[a-z]{3,})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})(?!\d)/i,
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ -](?<month>[a-z]{3,})\.?,?[ -](?<year>\d{4})(?!\d)/i,
  /^(?<first>\d\d?)([-/.]) ?(?<second>\d\d?)\2 ?(?<year>\d{4})(?!\d)\.?/,
];
const TIME = /^(?:T|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: ?([ap])\.?m\.?)?/i;
const OFFSET = /^ ?(?:Z|UTC?|GMT|(?:UTC|GMT)?([+-])([01]?\d|2[0-3])(?::?([0-5]\d))?(?: [a-z]{3,5}| \(.*\))?)$/i;

/** Making a format takes many times longer than using one, and its answers never change. */
const offsetFormats = new Map<string, Intl.DateTimeFormat>();

/** Text that looks like a date, and is still not one moment. */
export class UnclearDate extends SiteError {
  readonly fault: 'zone' | 'impossible' | 'ambiguous';
  /** The days that an ambiguous date could be. */
  readonly days: string[];

  constructor(fault: UnclearDate['fault'], message: string, days: string[] = []) {
    super(message);
    this.fault = fault;
    this.days = days;
  }
}

/** True for a name such as `Europe/Zurich` or `UTC`. */
export function isTimezone(name: string): boolean {
  try {
    offsetAt(0, name);
    return true;
  } catch {
    return false;
  }
}

/** Reads a date as people write it. One that names no zone is in `timezone`, never in the machine's. */
export function parseDate(input: unknown, timezone: string): Date {
  if (input instanceof Date && !Number.isNaN(input.getTime())) return new Date(input);
  if (typeof input !== 'string') throw new SiteError(`${JSON.stringify(input)} is not a date. ${REMEDY}`);
  if (ISO_UTC.test(input)) {
    const date = new Date(input);
    // The engine turns 30 February into 1 March.
    if (date.getUTCDate() === Number(input.slice(8, 10))) return date;
  }

  const text = input.normalize('NFKC').trim().replace(/\s+/g, ' ').replace(WEEKDAY, '');
  const match = DAY_FORMS.map((form) => form.exec(text)).find(Boolean);
  const rest = text.slice(match?.[0].length);
  const time = TIME.exec(rest);
  const zone = rest.slice(time?.[0].length);
  const offset = time && OFFSET.exec(zone);
  if (time && !offset && /^ [A-Z]{3,5}$/.test(zone)) {
    throw new UnclearDate(
      'zone',
      `"${input}" ends in a zone name that can mean several zones. Use an offset, such as +01:00.`,
    );
  }
  if (!match?.groups || (zone && !offset)) throw new SiteError(`"${input}" is not a date. ${REMEDY}`);

  const wall = startOfDay(match.groups, input) + (time ? timeOfDay(time) : 0);
  if (Number.isNaN(wall)) {
    throw new UnclearDate('impossible', `"${input}" is a day or time that does not exist. ${REMEDY}`);
  }
  return new Date(offset ? wall - millisecondsOf(offset) : inZone(wall, timezone));
}

/** As if in UTC, and NaN for a day that no calendar has. */
function startOfDay(fields: Record<string, string | undefined>, input: string): number {
  const { year, month: name = '' } = fields;
  let month = Number(name) || MONTHS.findIndex((full) => full.startsWith(name.toLowerCase())) + 1;
  let day = Number(fields.day);
  if (fields.first) {
    const [first, second] = [Number(fields.first), Number(fields.second)];
    if (first !== second && Math.max(first, second) <= 12 && Math.min(first, second) > 0) {
      const iso = (...parts: number[]): string => [year, ...parts.map((n) => String(n).padStart(2, '0'))].join('-');
      const days = [iso(second, first), iso(first, second)];
      const message = `"${input}" is ambiguous: day and month could be either way round. Write ${days.join(' or ')}.`;
      throw new UnclearDate('ambiguous', message, days);
    }
    [month, day] = [Math.min(first, second), Math.max(first, second)];
  }
  const date = new Date(0);
  date.setUTCFullYear(Number(year), month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : Number.NaN;
}

function timeOfDay([, hours, minutes, seconds = '0', fraction = '0', half]: RegExpExecArray): number {
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59) return Number.NaN;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  return Date.UTC(1970, 0, 1, hour, Number(minutes), Number(seconds), Number(fraction.padEnd(3, '0').slice(0, 3)));
}

function millisecondsOf([, sign, hours = '0', minutes = '0', seconds = '0']: string[]): number {
  return (sign === '-' ? -1000 : 1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

/** A time that the clocks show twice is the first. One that they skip moves forward, so it stays on its day. */
function inZone(wall: number, timezone: string): number {
  const before = offsetAt(wall - DAY, timezone);
  if (offsetAt(wall - before, timezone) === before) return wall - before;
  const after = offsetAt(wall + DAY, timezone);
  return wall - (offsetAt(wall - after, timezone) === after ? after : before);
}

function offsetAt(time: number, timeZone: string): number {
  if (timeZone === 'UTC') return 0;
  const format =
    offsetFormats.get(timeZone) ?? new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  offsetFormats.set(timeZone, format);
  return millisecondsOf(/GMT([+-])(\d\d):(\d\d)(?::(\d\d))?/.exec(format.format(time)) ?? []);
}
