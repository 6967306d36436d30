export interface Walk {
  /** In English: `Saturday`. */
  day: string;
  /** On the 24-hour clock: `07:30`. */
  time: string;
  name: string;
  place: string;
}

export interface Notice {
  /** The time of day where the club is. */
  clock: string;
  next: { walk: Walk; minutesLeft: number } | undefined;
}

const DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
const WEEK = 7 * 24 * 60;

function minuteOfWeek(day: string, time: string): number {
  const [hour = 0, minute = 0] = time.split(':').map(Number);
  return (DAYS.indexOf(day) * 24 + hour) * 60 + minute;
}

export function nextWalk(walks: Walk[], now: Date, timeZone: string): Notice {
  const today = now.toLocaleDateString('en-GB', { timeZone, weekday: 'long' });
  const clock = now.toLocaleTimeString('en-GB', { timeZone });
  const start = minuteOfWeek(today, clock);
  const [next] = walks
    .map((walk) => ({ walk, minutesLeft: (minuteOfWeek(walk.day, walk.time) - start + WEEK) % WEEK }))
    .sort((a, b) => a.minutesLeft - b.minutesLeft);
  return { clock, next };
}
