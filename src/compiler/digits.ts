// Puts a compiler's numbers into a value that the grammar has read, in place of the rounded ones.
import { colorSpaces, type ChannelKind, type ChannelSpace } from '../../grammar/forms/color-spaces.js';
import { printValue } from '../../grammar/forms/print-value.js';
import type { ReleaseSet } from '../../grammar/releases.js';
import type { Value } from '../../grammar/types.js';
import { isObject } from '../base/plain-data.js';
import type { Digits } from './probe.js';

/** What Typst reports for a number that an author writes: `7%` is kept as 0.07, and reported as 7.000000000000001. */
type Reported = (written: number) => number;

const radian = Math.PI / 180;
const asWritten: Reported = (number) => number;
const asPercent: Reported = (percent) => (percent / 100) * 100;
const asDegrees: Reported = (deg) => (deg * radian) / radian;

/** By the member's name. Any other member is a percentage. */
const reportedAs: Record<string, Reported> = {
  pt: (pt) => (pt * 127) / 127,
  em: asWritten,
  fr: asWritten,
  deg: asDegrees,
  angle: asDegrees,
};

/** A colour's channels have only 32 bits. */
const channelReportedAs: Record<ChannelKind, Reported> = {
  percent: (percent) => Math.fround(percent / 100) * 100,
  hue: (hue) => asDegrees(Math.fround(hue)),
  component: Math.fround,
};

type Choice = (exact: number, reported: Reported, rounded: number) => number;

/** The short number that gives the very same value in Typst, if there is one. */
const shortest: Choice = (exact, reported, rounded) => {
  if (reported(rounded) === exact) return rounded;
  for (const precision of [6, 7, 8, 9, 15]) {
    const short = Number(exact.toPrecision(precision));
    if (reported(short) === exact) return short;
  }
  return exact;
};

/** This keeps the sign of a zero, and the side of a rounding edge. */
const untouched: Choice = (exact) => exact;

/** Up to 0.11, rounding moves the last bit of a huge number, and only the printed one gives the string back. */
const unlessHuge: Choice = (exact, _, rounded) => (Math.abs(exact) < 2 ** 45 ? exact : rounded);

function withChannels(color: Record<string, unknown>, channels: Digits[], choose: Choice): object {
  const kinds: Record<string, ChannelKind> = {
    ...colorSpaces[color.type as ChannelSpace].channels,
    alpha: 'percent',
  };
  const result = { ...color };
  for (const [index, [name, kind]] of Object.entries(kinds).entries()) {
    const [exact, rounded] = [channels[index], color[name]];
    if (typeof exact === 'number' && typeof rounded === 'number')
      result[name] = choose(exact, channelReportedAs[kind], rounded);
  }
  return result;
}

/** A copy of `part`, with each number that `digits` has too. A non-finite one is `null` there, and was never rounded. */
function overlay(part: unknown, digits: Digits | undefined, name: string, choose: Choice): unknown {
  if (typeof part === 'number' && typeof digits === 'number')
    return choose(digits, reportedAs[name] ?? asPercent, part);
  if (!isObject(part) || !isObject(digits) || part.type === 'rgb') return part;
  const members = digits as Record<string, Digits | undefined>;
  if (Array.isArray(part)) return part.map((item, index) => overlay(item, members[index], name, choose));
  if (Array.isArray(members.channels))
    return part.type === 'spot-color'
      ? overlay(part, { tint: members.channels[0]! }, name, choose)
      : withChannels(part, members.channels, choose);
  const result: Record<string, unknown> = {};
  for (const key in part) result[key] = overlay(part[key], members[key], key, choose);
  return result;
}

/** `value`, which `release` printed as `text`, with its full digits. It still prints as `text`. */
export function withDigits(value: Value, digits: Digits, text: string, release: ReleaseSet): Value {
  if (!isObject(digits)) return value;
  if (value.type === 'bytes') return { ...value, ...digits };
  for (const choose of [shortest, untouched, unlessHuge]) {
    const exact = { ...(overlay(value, digits, '', choose) as Value) };
    delete exact.repr;
    if (printValue(exact, release) === text) return exact;
  }
  return value;
}
