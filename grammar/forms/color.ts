import {
  checked,
  dispatch,
  eitherSpelling,
  form,
  literal,
  oneOf,
  optional,
  refine,
  spelled,
  token,
  type Branch,
  type Rule,
} from '../combinators.js';
import { requireRelease } from '../errors.js';
import { scanDigits } from '../lexical.js';
import { noteUnusual, violate } from '../reading.js';
import { spellings, type ReleaseSet } from '../releases.js';
import type { ChannelColor, Color, ProcessColor, Rgb, Spot, SpotColor } from '../types.js';
import {
  channelSpaces,
  colorSpaces,
  type ChannelKind,
  type ChannelSpace,
  type ColorSpaceRow,
} from './color-spaces.js';
import { component, degrees, natural, percent, printComponent, printQuantity, round } from './number.js';
import { printString, string } from './string.js';

const opaque = 100;

/** `rgb("#ff4136")` */
const rgb = form`rgb(${checked(string, (hex, start, end) => {
  if (!/^#[0-9a-f]{6}(?:(?!ff)[0-9a-f]{2})?$/.test(hex))
    violate(
      'range',
      start,
      end,
      'expected a hex colour',
      'Typst prints six lower-case digits, and two more for an alpha below `ff`',
    );
})})`((hex): Rgb => ({ type: 'rgb', hex }));

const channelRules: Record<ChannelKind, Rule<number>> = {
  percent,
  component,
  hue: checked(degrees, (hue, start, end) => {
    if (hue < 0 || hue > 360) violate('range', start, end, 'expected a hue from 0deg to 360deg');
  }),
};

/** `oklab(50%, 0.1, -0.1, 50%)`: `call`, then the channels of a row of the table. */
function channelColor(
  type: ChannelSpace,
  call: string,
  ruleOf = (kind: ChannelKind) => channelRules[kind],
): Rule<ChannelColor> {
  const { channels, alpha }: ColorSpaceRow = colorSpaces[type];
  const names = Object.keys(channels);
  const parts: Rule<number | undefined>[] = Object.values(channels).map(ruleOf);
  const texts = [`${call}(`, ...names.slice(1).map(() => ', ')];
  if (alpha) {
    parts.push(optional(', ', spelled(alpha, percent)));
    texts.push('');
  }
  return form(
    [...texts, ')'],
    ...parts,
  )((...values) => {
    const color: Record<string, unknown> = { type };
    for (let channel = 0; channel < names.length; channel++) color[names[channel]!] = values[channel];
    if (alpha) color.alpha = values[names.length] ?? opaque;
    if (values[names.length] === opaque) noteUnusual();
    return color as unknown as ChannelColor;
  });
}

const toByte = (percentage: number): number =>
  Math.round((Math.min(Math.max(percentage || 0, 0), 100) / 100) * 255);
const printEightBit = (percentage: number): string => (toByte(percentage) / 2.55).toFixed(1);

/** `20.0%`: exactly one decimal, of a byte's worth. */
const eightBitPercent = form`${checked(
  token('a percentage with one decimal', (input, start) => {
    const point = scanDigits(input, start);
    return point > start && input[point] === '.' && scanDigits(input, point + 1) === point + 2
      ? point + 2
      : -1;
  }),
  (digits, start, end) => {
    if (printEightBit(Number(digits)) !== digits)
      violate('number', start, end, 'expected a number as Typst prints it');
  },
)}%`(Number);

/** `luma(128)` */
const eightBitLuma = form`luma(${natural(255)})`((byte): ChannelColor => ({
  type: 'luma',
  lightness: round(byte / 2.55, 2),
  alpha: opaque,
}));

const olderForms: Partial<Record<ChannelSpace, Rule<ChannelColor>>> = {
  luma: spelled(spellings.eightBitColors, eightBitLuma),
  cmyk: spelled(
    spellings.eightBitColors,
    channelColor('cmyk', 'cmyk', () => eightBitPercent),
  ),
};

const processBranches: Branch<ProcessColor>[] = [
  ['rgb("', rgb],
  ['rgb(', spelled(spellings.cmykAsRgb, channelColor('cmyk', 'rgb'))],
  ...channelSpaces.map((space): Branch<ProcessColor> => {
    const { call, releases } = colorSpaces[space];
    const current = spelled(releases, channelColor(space, call));
    const older = olderForms[space];
    return [`${call}(`, older ? eitherSpelling(current, older) : current];
  }),
];

/** `color.spot("PANTONE 123", rgb("#ff4136"))` */
export const spot = spelled(
  spellings.spotColors,
  form`color.spot(${oneOf(string, literal('none', null))}, ${dispatch(processBranches, 'a colour')})`(
    (name, fallback): Spot => ({ type: 'spot', name, fallback }),
  ),
);

export const spotOrTint = form`${spot}${optional('.tint(', percent, ')')}`(
  (colorant, tint): Spot | SpotColor =>
    tint === undefined ? colorant : { type: 'spot-color', colorant, tint },
);

export const colorBranches: readonly Branch<Color>[] = [
  ...processBranches,
  ['color.spot(', refine(spotOrTint, (value) => (value.type === 'spot' ? undefined : value), 'a tint')],
];

export const color = dispatch(colorBranches, 'a colour');

function printChannelColor(value: ChannelColor, release: ReleaseSet): string {
  const row: ColorSpaceRow = colorSpaces[value.type];
  const members = value as unknown as Record<string, number>;
  const hasAlpha = row.alpha !== 0 && members.alpha !== opaque;
  if (hasAlpha) requireRelease(release, row.alpha, `${value.type} with an alpha`);

  if (release & spellings.eightBitColors && value.type === 'luma') return `luma(${toByte(value.lightness)})`;
  if (release & spellings.eightBitColors && value.type === 'cmyk')
    return `cmyk(${Object.keys(row.channels)
      .map((name) => `${printEightBit(members[name]!)}%`)
      .join(', ')})`;
  const isMisnamed = release & spellings.cmykAsRgb && value.type === 'cmyk';
  if (!isMisnamed) requireRelease(release, row.releases, `${value.type} colours`);

  const parts = Object.entries(row.channels).map(([name, kind]) =>
    kind === 'component'
      ? printComponent(members[name]!, release)
      : printQuantity(members[name]!, kind === 'hue' ? 'deg' : '%', release),
  );
  if (hasAlpha) parts.push(printQuantity(members.alpha!, '%', release));
  return `${isMisnamed ? 'rgb' : row.call}(${parts.join(', ')})`;
}

export function printSpot({ name, fallback }: Spot, release: ReleaseSet): string {
  requireRelease(release, spellings.spotColors, 'spot colours');
  return `color.spot(${name === null ? 'none' : printString(name)}, ${printColor(fallback, release)})`;
}

export function printColor(value: Color, release: ReleaseSet): string {
  if (value.type === 'rgb') return `rgb("${value.hex.toLowerCase().replace(/^(#.{6})ff$/, '$1')}")`;
  if (value.type !== 'spot-color') return printChannelColor(value, release);
  return `${printSpot(value.colorant, release)}.tint(${printQuantity(value.tint, '%', release)})`;
}
