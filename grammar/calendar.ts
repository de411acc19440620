// The members of datetimes and durations, and their arithmetic.
import type { Duration } from './types.js';

export const dateRanges = { year: [-9999, 9999], month: [1, 12], day: [1, 31] } as const;
export const timeRanges = { hour: [0, 23], minute: [0, 59], second: [0, 59] } as const;
export const secondsPer = { weeks: 604_800, days: 86_400, hours: 3600, minutes: 60, seconds: 1 } as const;

export const durationMembers = Object.keys(secondsPer) as (keyof typeof secondsPer)[];

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

export const totalSeconds = (value: Duration): bigint =>
  durationMembers.reduce((sum, name) => sum + BigInt(value[name]) * BigInt(secondsPer[name]), 0n);
