import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { valueOfType } from '../../src/arbitraries/index.js';
import { toDate, toIso } from '../../src/convert/index.js';
import { parse } from '../../src/values/parse.js';

test.each([
  ['datetime(year: 2023, month: 4, day: 9)', '2023-04-09'],
  ['datetime(year: 33, month: 12, day: 31)', '0033-12-31'],
  ['datetime(year: 0, month: 2, day: 29)', '0000-02-29'],
  ['datetime(year: -44, month: 3, day: 15)', '-000044-03-15'],
  ['datetime(hour: 0, minute: 0, second: 0)', '00:00:00'],
  ['duration()', 'PT0S'],
  ['duration(weeks: 1, days: 3)', 'P10D'],
  ['duration(minutes: 1, seconds: 1)', 'PT1M1S'],
  ['duration(days: -1, hours: -2)', '-P1DT2H'],
  ['duration(weeks: 15250284452471, seconds: 1)', 'P106751991167297DT1S'],
])('%s is %s', (text, iso) => {
  expect(toIso(parse(text) as never)).toBe(iso);
});

test('a duration with mixed signs is its sum', () => {
  expect(toIso({ type: 'duration', weeks: 0, days: 1, hours: -1, minutes: 90, seconds: 0 })).toBe('P1DT30M');
});

test('a Date has the members of its datetime in UTC, in any year', () => {
  const dated = valueOfType('datetime').filter(({ year }) => year !== undefined);
  const examples = [0, 1, 99, -1].map((year) => [{ type: 'datetime', year, month: 1, day: 1 }] as never);
  fc.assert(
    fc.property(dated, (value) => {
      const date = toDate(value);
      expect({
        type: 'datetime',
        year: date.getUTCFullYear(),
        month: date.getUTCMonth() + 1,
        day: date.getUTCDate(),
        hour: date.getUTCHours(),
        minute: date.getUTCMinutes(),
        second: date.getUTCSeconds(),
      }).toEqual({ hour: 0, minute: 0, second: 0, ...value });
      expect(date.toISOString().startsWith(toIso(value))).toBe(true);
    }),
    { seed: 1, numRuns: 300, examples },
  );
});

test('refuses what is no day', () => {
  expect(() => toDate({ type: 'datetime', hour: 7, minute: 5, second: 0 })).toThrow('only the time 07:05:00');
  expect(() => toDate({ type: 'datetime', year: 2023, month: 2, day: 29 })).toThrow('a day from 1 to 28');
  expect(() => toIso({ type: 'datetime', year: 2023 })).toThrow('expected a member `month`');
  expect(() => toDate(parse('duration()') as never)).toThrow(
    'expected a datetime, found the type "duration"',
  );
});
