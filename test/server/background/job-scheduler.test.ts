import { expect, test } from 'vitest';
import { readSchedule } from '../../../src/host/jobs.ts';
import { isDue } from '../../../src/server/background/job-scheduler.ts';

const MINUTE = 60_000;

/** When a server that looks every five minutes for two days runs a job. */
async function runsOf(pattern, from) {
  const next = await readSchedule(pattern, 'Europe/Zurich');
  const runs = [];
  let settledAt = Date.parse(from);
  for (let now = settledAt; now < Date.parse(from) + 48 * 60 * MINUTE; now += 5 * MINUTE) {
    if (!isDue(next, settledAt, now)) continue;
    settledAt = now;
    runs.push(new Date(now).toISOString().slice(5, 16));
  }
  return runs;
}

test('a daily job runs once on the day when its time comes twice, and on the day when it never does', async () => {
  expect(await runsOf('30 2 * * *', '2026-10-24T12:00Z')).toEqual(['10-25T00:30', '10-26T01:30']);
  expect(await runsOf('30 2 * * *', '2026-03-28T12:00Z')).toEqual(['03-29T01:00', '03-30T00:30']);
});

test('a time that was missed is made up for within ten minutes, and no later', async () => {
  const next = await readSchedule('0 7 * * *', 'UTC');
  const [lastWeek, seven] = [Date.parse('2026-05-01T07:00Z'), Date.parse('2026-05-08T07:00Z')];

  expect([-1, 0, 9, 11].map((minutes) => isDue(next, lastWeek, seven + minutes * MINUTE))).toEqual([
    false,
    true,
    true,
    false,
  ]);
});
