import fc, { type Arbitrary } from 'fast-check';
import { dateRanges, daysInMonth, timeRanges } from '../../grammar/calendar.js';
import type { Datetime, Duration } from '../../grammar/types.js';
import { mostly, object } from './target.js';

const within = ([min, max]: readonly [number, number]): Arbitrary<number> => fc.integer({ min, max });

const date = object({
  year: mostly(within([1900, 2100]), within(dateRanges.year)),
  month: within(dateRanges.month),
  day: within(dateRanges.day),
}).map(({ year, month, day }) => ({ year, month, day: Math.min(day, daysInMonth(year, month)) }));

const time = object({
  hour: within(timeRanges.hour),
  minute: within(timeRanges.minute),
  second: within(timeRanges.second),
});

export const datetime: Arbitrary<Datetime> = fc
  .oneof(
    date,
    time,
    fc.tuple(date, time).map(([day, clock]) => ({ ...day, ...clock })),
  )
  .map((members) => ({ type: 'datetime', ...members }));

const upTo = (max: number): Arbitrary<number> => fc.oneof(fc.constant(0), fc.nat(max));

/** Normalised, with one sign throughout. */
export const duration: Arbitrary<Duration> = fc
  .tuple(
    fc.boolean(),
    mostly(upTo(60), fc.integer({ min: 0, max: 1e13 })),
    upTo(6),
    upTo(23),
    upTo(59),
    upTo(59),
  )
  .map(([isNegative, weeks, days, hours, minutes, seconds]) => {
    const signed = (amount: number): number => (isNegative ? 0 - amount : amount);
    return {
      type: 'duration',
      weeks: signed(weeks),
      days: signed(days),
      hours: signed(hours),
      minutes: signed(minutes),
      seconds: signed(seconds),
    };
  });
