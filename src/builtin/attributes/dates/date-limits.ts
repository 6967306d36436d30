import { type FieldEnvironment, InvalidValue, type Key } from 'precast';
import { wallTime } from './wall-time.ts';

const ENDS = ['min', 'max'] as const;

type End = (typeof ENDS)[number];

const isToday = (limit: string): boolean => limit.trim().toLowerCase() === 'today';

/** What the site's clocks show at one end of what is allowed. A day without a time counts from its start to its end. */
function limitOf(key: Key, end: End, env: FieldEnvironment): string {
  const limit = wallTime(isToday(key[end]) ? new Date() : env.parseDate(key[end]), env);
  const isDay = key.mode === 'date' || !key[end].includes(':');
  return isDay ? limit.slice(0, 10) : limit;
}

export const hasMovingLimit = (key: Key): boolean => ENDS.some((end) => key[end] && isToday(key[end]));

export function checkLimitSettings(key: Key, env: FieldEnvironment): void {
  const given = ENDS.filter((end) => key[end] !== undefined);
  if (given[0] && key.mode === 'text') throw new InvalidValue(`${given[0]} does not go with mode: text. Remove one.`);
  const [min = '', max = ''] = given.map((end) => {
    try {
      return limitOf(key, end, env);
    } catch (cause) {
      throw new InvalidValue(`${end}: "${key[end]}" must be today, or a date such as 2024-03-05`, { cause });
    }
  });
  if (max && !hasMovingLimit(key) && min.slice(0, max.length) > max) {
    throw new InvalidValue(`min: ${key.min} must not be after max, ${key.max}`);
  }
}

/** Throws for a date beyond the key's `min` or `max`: those that are `today`, or else those that are not. */
export function checkLimits(date: Date, key: Key, env: FieldEnvironment, kind: 'moving' | 'fixed'): void {
  for (const end of ENDS) {
    if (key[end] === undefined || isToday(key[end]) !== (kind === 'moving')) continue;
    const limit = limitOf(key, end, env);
    const given = wallTime(date, env).slice(0, limit.length);
    if (end === 'min' ? given >= limit : given <= limit) continue;
    const timeStyle = limit.includes('T') ? 'short' : undefined;
    throw new InvalidValue(`must be ${limit.replace('T', ' ')} or ${end === 'min' ? 'later' : 'earlier'}`, {
      key: `attributes.date.${end}`,
      values: (_key, { lang, timezone: timeZone }) => ({
        [end]: env.parseDate(limit).toLocaleString([lang, 'en'], { dateStyle: 'long', timeStyle, timeZone }),
      }),
    });
  }
}
