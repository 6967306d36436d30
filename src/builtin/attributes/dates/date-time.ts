import { defineAttributeType, type FieldEnvironment, html, InvalidValue, type Key, type Query } from 'precast';
import { isRecord, textsOf } from '../input.ts';
import { filterRange } from '../range.ts';
import { wordSetting } from '../select.ts';
import { filterSubstring, parseText } from '../text.ts';
import { checkLimitSettings, checkLimits, hasMovingLimit } from './date-limits.ts';
import { formatOf, wallTime } from './wall-time.ts';

/** A string only where the key's mode is `text`. */
type Moment = Date | string;

/** Rounded down to the day, or to the key's resolution. */
function rounded(date: Date, key: Key, env: FieldEnvironment): Date {
  const [day, time] = wallTime(date, env).split('T');
  if (key.mode === 'date') return env.parseDate(day);
  const seconds = Date.parse(`1970-01-01T${time}Z`) / 1000;
  return new Date((Math.floor(date.getTime() / 1000) - (seconds % (key.resolution ?? 1))) * 1000);
}

/** In the hour that the clocks repeat, the form posts the moment that it showed, and then the time in its control. */
function dateOf(input: unknown, env: FieldEnvironment): Date | undefined {
  if (!Array.isArray(input)) return env.parseDate(input);
  if (input.length !== 2) throw new InvalidValue('must be one date', { key: 'attributes.date.several' });
  if (input[1] === '') return undefined;
  const [shown, posted] = [env.parseDate(input[0]), env.parseDate(input[1])];
  return wallTime(shown, env) === wallTime(posted, env) ? shown : posted;
}

/** What is no date is left for `parse` to refuse. */
function readable(input: unknown, env: FieldEnvironment): Date | undefined {
  try {
    return dateOf(input, env);
  } catch {
    return undefined;
  }
}

function store(value: Moment, key: Key, env: FieldEnvironment): string {
  if (typeof value === 'string') return value;
  return key.mode === 'date' ? wallTime(value, env).slice(0, 10) : value.toISOString();
}

function filter<Q extends Query>(query: Q, input: unknown, key: Key): Q {
  if (key.mode === 'text') return filterSubstring(query, input, key);
  const { from, to } = isRecord(input) ? input : { from: input, to: input };
  // A day counts to its end.
  return filterRange(query, { from, to: textsOf(to)[0]?.replace(/^\d{4}-\d\d-\d\d$/, '$& 23:59:59') }, key);
}

export const dateTime = defineAttributeType({
  name: 'attributes.types.date_time',
  icon: '◷',
  settings: {
    mode: { ...wordSetting(['date_time', 'date', 'text'], 'What is asked for.'), default: 'date_time' },
    nowIfEmpty: { type: 'boolean', help: 'A new entry that is given none gets the time at which it is stored.' },
    resolution: { type: 'number', min: 1, max: 86_400, step: 1, help: 'Times are rounded down to this many seconds.' },
    min: { type: 'text', help: 'The earliest that is allowed: a date, or today.' },
    max: { type: 'text', help: 'The latest that is allowed: a date, or today.' },
  },
  validateKey: checkLimitSettings,
  // What was right when it was sent stays right, so only a form compares with today.
  fromForm(input, key, env) {
    const date = hasMovingLimit(key) ? readable(input, env) : undefined;
    if (date) checkLimits(date, key, env, 'moving');
    return input;
  },
  validate(value: Moment, key, env) {
    if (value instanceof Date) checkLimits(value, key, env, 'fixed');
  },
  parse(input, key, env): Moment | undefined {
    if (key.mode === 'text')
      return input instanceof Date ? wallTime(env.parseDate(input), env) : parseText(input).trim();
    const date = dateOf(input, env);
    if (!date) return undefined;
    const year = date.getUTCFullYear();
    if (year < 2 || year > 9998)
      throw new InvalidValue('must be between the years 2 and 9998', { key: 'attributes.date.years' });
    return rounded(date, key, env);
  },
  blank(key, env) {
    if (!key.nowIfEmpty) return undefined;
    return key.mode === 'text' ? wallTime(new Date(), env).replace('T', ' ') : rounded(new Date(), key, env);
  },
  store,
  load: (stored, key, env) => (key.mode === 'text' ? stored : env.parseDate(stored)),
  input(value: Moment, key, env) {
    if (typeof value === 'string' || key.mode === 'date') return store(value, key, env);
    return wallTime(value, env).replace(/:00$/, '');
  },
  display(value: Moment, key, env) {
    if (typeof value === 'string') return value;
    const timeStyle = key.mode === 'date' ? undefined : 'short';
    const text = formatOf(env.lang, { dateStyle: 'long', timeStyle, timeZone: env.timezone }).format(value);
    return html`<time datetime="${store(value, key, env)}">${text}</time>`;
  },
  filter,
});
