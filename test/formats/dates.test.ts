import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isTimezone, parseDate } from '../../src/formats/dates.ts';
import { thrownBy } from '../support/problems.ts';

test.each([
  ['2024-03-05', '2024-03-04T23:00'],
  ['2024/3/5', '2024-03-04T23:00'],
  ['2024年3月5日', '2024-03-04T23:00'],
  ['2024년 3월 5일', '2024-03-04T23:00'],
  ['2024. 3. 5.', '2024-03-04T23:00'],
  ['15.3.2024. 9:30', '2024-03-15T08:30'],
  ['March 5, 2024', '2024-03-04T23:00'],
  ['5th Mar 2024', '2024-03-04T23:00'],
  ['25.03.2024', '2024-03-24T23:00'],
  ['2024-03-05 9:30', '2024-03-05T08:30'],
  ['2024-07-05T09:30:00', '2024-07-05T07:30'],
  ['March 5, 2024 at 12:15 am', '2024-03-04T23:15'],
  ['2024-03-05 09:30:00 +0900', '2024-03-05T00:30'],
  ['2024-03-05T09:30:00.000123-03:30', '2024-03-05T13:00'],
  ['2024-03-05T09:30:00Z', '2024-03-05T09:30'],
  ['Tue, 05 Mar 2024 09:30:00 GMT', '2024-03-05T09:30'],
  ['2024-03-31 02:30', '2024-03-31T01:30'],
  ['2024-10-27 02:30', '2024-10-27T00:30'],
])('%s in Zurich is %s in UTC', (written, utc) => {
  expect(parseDate(written, 'Europe/Zurich').toISOString()).toBe(`${utc}:00.000Z`);
});

test.each([
  ['03/04/2025', /ambiguous.*2025-04-03 or 2025-03-04/],
  ['2023-02-29', /does not exist/],
  ['2024-02-30T00:00:00Z', /does not exist/],
  ['2024-03-05 25:00', /does not exist/],
  ['2024-03-05 09:30 CST', /offset/],
  ['tomorrow', /not a date.*2024-03-05/],
  ['03/04/25', /not a date/],
  [2024, /not a date/],
])('%s is refused', (written, message) => expect(thrownBy(() => parseDate(written, 'UTC'))).toMatch(message));

test('a date without a time shows as that day in its zone', () => {
  const zones = fc.constantFrom('UTC', 'America/Sao_Paulo', 'Pacific/Auckland', 'Asia/Kathmandu', 'America/Havana');
  const days = fc.date({ min: new Date('1900-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });
  const property = fc.property(days, zones, (date, timeZone) => {
    const day = date.toISOString().slice(0, 10);
    expect(parseDate(day, timeZone).toLocaleDateString('sv', { timeZone })).toBe(day);
  });
  // On that day São Paulo had no midnight.
  fc.assert(property, { seed: 1, examples: [[new Date('2018-11-04'), 'America/Sao_Paulo']] });
});

test('zones are known by name', () => {
  expect(['UTC', 'Asia/Tokyo', 'Europe/Zürich', ''].map(isTimezone)).toEqual([true, true, false, false]);
});
