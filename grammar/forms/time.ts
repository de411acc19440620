import { after, dispatch, form, refine, spelled, type Rule } from '../combinators.js';
import { requireRelease } from '../errors.js';
import { violate, type Span } from '../reading.js';
import { spellings, type ReleaseSet } from '../releases.js';
import type { Printed } from '../types.js';
import { list, printList } from './list.js';
import { integer, printInteger } from './number.js';

/** A date, a time, or both: each with all three of its members. It has no time zone. */
export interface Datetime extends Printed {
  type: 'datetime';
  year?: number;
  month?: number;
  day?: number;
  hour?: number;
  minute?: number;
  second?: number;
}

export interface Duration extends Printed {
  type: 'duration';
  weeks: number;
  days: number;
  hours: number;
  minutes: number;
  seconds: number;
}

export const dateRanges = { year: [-9999, 9999], month: [1, 12], day: [1, 31] } as const;
export const timeRanges = { hour: [0, 23], minute: [0, 59], second: [0, 59] } as const;
export const secondsPer = { weeks: 604_800, days: 86_400, hours: 3600, minutes: 60, seconds: 1 } as const;

const datetimeRanges = { ...dateRanges, ...timeRanges };
const datetimeMembers = Object.keys(datetimeRanges) as (keyof typeof datetimeRanges)[];
const durationMembers = Object.keys(secondsPer) as (keyof typeof secondsPer)[];
/** The largest amount of each member that normalising leaves; for weeks, what 64 bits of seconds hold. */
const durationLimits = [15_250_284_452_471, 6, 23, 59, 59];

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

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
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

export const totalSeconds = (value: Duration): bigint =>
  durationMembers.reduce((sum, name) => sum + BigInt(value[name]) * BigInt(secondsPer[name]), 0n);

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
