import { daysInMonth, secondsPer, totalSeconds } from '../../grammar/calendar.js';
import type { Datetime, Duration } from '../../grammar/types.js';
import { ReprDataError } from '../base/errors.js';
import { toFlatValue } from '../tagged/flat-shapes.js';
import { toArgument } from './argument.js';

const pad = (number: number, digits = 2): string => String(number).padStart(digits, '0');

function isoDate({ year, month, day }: Datetime): string | undefined {
  if (year === undefined || month === undefined || day === undefined) return undefined;
  const lastDay = daysInMonth(year, month);
  if (day > lastDay)
    throw new ReprDataError('malformed', ['day'], `expected a day from 1 to ${lastDay}, found ${day}`);
  // JavaScript writes and reads a year with a sign only if it has six digits.
  return `${year < 0 ? `-${pad(-year, 6)}` : pad(year, 4)}-${pad(month)}-${pad(day)}`;
}

function isoTime({ hour, minute, second }: Datetime): string | undefined {
  if (hour === undefined || minute === undefined || second === undefined) return undefined;
  return `${pad(hour)}:${pad(minute)}:${pad(second)}`;
}

/** ISO 8601 lets weeks stand only alone, so they are written as days. */
function isoDuration(duration: Duration): string {
  const total = totalSeconds(duration);
  if (total === 0n) return 'PT0S';
  let rest = total < 0n ? -total : total;
  const take = (name: keyof typeof secondsPer, letter: string): string => {
    const amount = rest / BigInt(secondsPer[name]);
    rest %= BigInt(secondsPer[name]);
    return amount === 0n ? '' : `${amount}${letter}`;
  };
  const days = take('days', 'D');
  const time = take('hours', 'H') + take('minutes', 'M') + take('seconds', 'S');
  return `${total < 0n ? '-' : ''}P${days}${time && `T${time}`}`;
}

/** ISO 8601 without a zone: `2023-04-09`, `07:05:00`, `2023-04-09T07:05:00` or `P1DT2H`. */
export function toIso(value: Datetime | Duration): string {
  const given = toArgument(value, ['datetime', 'duration'], 'a datetime or a duration', toFlatValue);
  if (given.type === 'duration') return isoDuration(given);
  return [isoDate(given), isoTime(given)].filter((part) => part !== undefined).join('T');
}

/**
 * The instant that a datetime names in UTC. A date without a time is its midnight.
 * @throws RangeError for a time without a date.
 */
export function toDate(value: Datetime): Date {
  const given = toArgument(value, ['datetime'], 'a datetime', toFlatValue);
  const [date, time] = [isoDate(given), isoTime(given)];
  if (!date) throw new RangeError(`expected a date, found only the time ${time}; \`toIso\` accepts it`);
  // Not `Date.UTC`, which takes the years 0 to 99 for 1900 to 1999.
  return new Date(`${date}T${time ?? '00:00:00'}Z`);
}
