import {
  dateRanges,
  daysInMonth,
  durationMembers,
  secondsPer,
  timeRanges,
  totalSeconds,
} from '../calendar.js';
import { after, dispatch, form, refine, spelled, type Rule } from '../combinators.js';
import { requireRelease } from '../errors.js';
import { violate, type Span } from '../reading.js';
import { spellings, type ReleaseSet } from '../releases.js';
import type { Datetime, Duration } from '../types.js';
import { list, printList } from './list.js';
import { integer, printInteger } from './number.js';

const datetimeRanges = { ...dateRanges, ...timeRanges };
const datetimeMembers = Object.keys(datetimeRanges) as (keyof typeof datetimeRanges)[];
/** The largest amount of each member that normalising leaves; for weeks, what 64 bits of seconds hold. */
export const durationLimits = [15_250_284_452_471, 6, 23, 59, 59];

interface Amount extends Span {
  /** The index of its name. */
  member: number;
  value: number;
}

/** `(year: 2024, month: 3)`, with the names in this order. */
function amounts(names: readonly string[]): Rule<Amount[]> {
  const branches = names.map((name, member) => {
    const amount = refine(integer, (value, start, end): Amount => ({ member, value, start, end }));
    return [`${name}: `, after(`${name}: `, amount)] as const;
  });
  return refine(
    list(dispatch(branches, names.join(' or '))),
    (all) =>
      all.every(({ member }, index) => index === 0 || member > all[index - 1]!.member) ? all : undefined,
    `${names.join(', ')}, in this order`,
  );
}

function toDatetime(all: Amount[]): Datetime | undefined {
  const isHalf = all.length === 3 && all[0]!.member % 3 === 0 && all[2]!.member === all[0]!.member + 2;
  if (!isHalf && all.length !== 6) return undefined;
  const datetime: Datetime = { type: 'datetime' };
  for (const { member, value, start, end } of all) {
    const name = datetimeMembers[member]!;
    const min = datetimeRanges[name][0];
    const max = name === 'day' ? daysInMonth(datetime.year!, datetime.month!) : datetimeRanges[name][1];
    if (value < min || value > max)
      violate(
        'calendar',
        start,
        end,
        `expected ${name === 'hour' ? 'an' : 'a'} ${name} from ${min} to ${max}`,
      );
    datetime[name] = value;
  }
  return datetime;
}

function toDuration(all: Amount[]): Duration {
  const duration: Duration = { type: 'duration', weeks: 0, days: 0, hours: 0, minutes: 0, seconds: 0 };
  for (const { member, value, start, end } of all) {
    const name = durationMembers[member]!;
    if (value === 0 || Math.abs(value) > durationLimits[member]! || value < 0 !== all[0]!.value < 0)
      violate(
        'range',
        start,
        end,
        `expected 1 to ${durationLimits[member]} ${name}`,
        'Typst normalises a duration, leaves out zeros, and gives all its parts one sign',
      );
    duration[name] = value;
  }
  return duration;
}

/** `datetime(year: 2024, month: 3, day: 8)` */
export const datetime: Rule<Datetime> = after(
  'datetime',
  refine(amounts(datetimeMembers), toDatetime, 'a date, a time or both'),
);

/** `duration(days: -1, hours: -1)` */
export const duration: Rule<Duration> = spelled(
  spellings.durations,
  form`duration${amounts(durationMembers)}`(toDuration),
);

export function printDatetime(value: Datetime, release: ReleaseSet): string {
  const present = datetimeMembers.filter((name) => value[name] !== undefined);
  return `datetime${printList(present.map((name) => `${name}: ${printInteger(value[name]!, release)}`))}`;
}

export function printDuration(value: Duration, release: ReleaseSet): string {
  requireRelease(release, spellings.durations, 'durations');
  let rest = totalSeconds(value);
  const parts: string[] = [];
  for (const name of durationMembers) {
    const amount = Number(rest / BigInt(secondsPer[name]));
    rest %= BigInt(secondsPer[name]);
    if (amount !== 0) parts.push(`${name}: ${printInteger(amount, release)}`);
  }
  return `duration${printList(parts)}`;
}
