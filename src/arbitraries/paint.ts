// Colours, gradients, tilings and strokes.
import fc, { type Arbitrary } from 'fast-check';
import {
  channelSpaces,
  colorSpaces,
  type ChannelKind,
  type ChannelSpace,
  type ColorSpace,
  type ColorSpaceRow,
} from '../../grammar/forms/color-spaces.js';
import { defaultSpace, printedDirections, type Point } from '../../grammar/forms/gradient.js';
import { strokeMembers } from '../../grammar/forms/stroke.js';
import type { Size } from '../../grammar/forms/tiling.js';
import { lineCaps, lineJoins, relativeTargets } from '../../grammar/names.js';
import { behaviours, everyRelease, spellings } from '../../grammar/releases.js';
import type {
  Color,
  Gradient,
  Length,
  Paint,
  ProcessColor,
  Rgb,
  Spot,
  SpotColor,
  Stop,
  Stroke,
  Tiling,
} from '../../grammar/types.js';
import { component, decimals, finiteFloat, length, percentage, quantity } from './numbers.js';
import { has, mostly, object, onlyIn, tagged, type Target } from './target.js';
import { anyText } from './text.js';

const byte = fc.nat(255);
const opaque = fc.constant(100);

const rgb: Arbitrary<Rgb> = fc.tuple(byte, byte, byte, fc.oneof(fc.constant(255), byte)).map((bytes) => {
  const shown = bytes[3] === 255 ? bytes.slice(0, 3) : bytes;
  return { type: 'rgb', hex: `#${shown.map((one) => one.toString(16).padStart(2, '0')).join('')}` };
});

const channels: Record<ChannelKind, Arbitrary<number>> = {
  percent: percentage,
  hue: decimals(2, 0, 360).map((deg) => deg % 360),
  component,
};

/** The spaces that are older than their row says, and the decimals that their bytes had in percent. */
const eightBitDecimals: Partial<Record<ChannelSpace, number>> = { luma: 2, cmyk: 1 };

const spacesOf = (target: Target): ColorSpace[] => [
  'rgb',
  ...channelSpaces.filter((space) =>
    has(target, space in eightBitDecimals ? everyRelease : colorSpaces[space].releases),
  ),
];

function colorIn(space: ColorSpace, target: Target): Arbitrary<ProcessColor> {
  if (space === 'rgb') return rgb;
  const row: ColorSpaceRow = colorSpaces[space];
  const eightBit = byte.map((value) => Number((value / 2.55).toFixed(eightBitDecimals[space])));
  const members = Object.fromEntries(
    Object.entries(row.channels).map(([name, kind]) => [
      name,
      has(target, spellings.eightBitColors) ? eightBit : channels[kind],
    ]),
  );
  if (row.alpha) members.alpha = has(target, row.alpha) ? fc.oneof(opaque, percentage) : opaque;
  return tagged(space, members) as Arbitrary<unknown> as Arbitrary<ProcessColor>;
}

const processColor = (target: Target): Arbitrary<ProcessColor> =>
  fc.oneof(...spacesOf(target).map((space) => colorIn(space, target)));

export const spot = (target: Target): Arbitrary<Spot> =>
  tagged('spot', { name: fc.option(anyText), fallback: processColor(target) });

const tintOf = (colorant: Arbitrary<Spot>): Arbitrary<SpotColor> =>
  tagged('spot-color', { colorant, tint: percentage });

export const color = (target: Target): Arbitrary<Color> =>
  mostly<Color>(processColor(target), ...onlyIn(target, spellings.spotColors, tintOf(spot(target))));

function stopsOf(color: Arbitrary<Color>): Arbitrary<Stop[]> {
  const between = fc.array(object({ color, offset: percentage }), { maxLength: 3 });
  return fc
    .tuple(color, between, color)
    .map(([first, middle, last]) => [
      { color: first, offset: 0 },
      ...middle.toSorted((one, other) => one.offset - other.offset),
      { color: last, offset: 100 },
    ]);
}

type Ending = Pick<Gradient, 'space' | 'relative' | 'stops'>;

function ending(target: Target): Arbitrary<Ending> {
  const anyColor = color(target);
  const of = (space: Ending['space'], inSpace: Arbitrary<Color>): Arbitrary<Ending> =>
    object(
      {
        space: fc.constant(space),
        relative: fc.constantFrom(...relativeTargets),
        stops: stopsOf(has(target, behaviours.convertedStops) ? inSpace : anyColor),
      },
      ['relative'],
    );
  const named = (space: ColorSpace): Arbitrary<Ending> => of(space, colorIn(space, target));
  const inked = spot(target).chain((ink) => of(ink, tintOf(fc.constant(ink))));
  return fc.oneof(
    named(defaultSpace),
    ...spacesOf(target).map(named),
    ...onlyIn(target, spellings.spotColors, inked),
  );
}

const inHundredths = (min: number, max: number, usual: number): Arbitrary<number> =>
  fc.oneof(fc.constant(usual), decimals(2, min, max)).map((percent) => Math.round(percent * 100));
const shift = inHundredths(-33, 33, 0);

/** Typst wants the focal circle inside the outer one, so its place and size are at most a third of the radius. */
const radialGeometry = fc
  .tuple(
    inHundredths(-50, 150, 50),
    inHundredths(-50, 150, 50),
    inHundredths(1, 200, 50),
    shift,
    shift,
    shift,
  )
  .map(([x, y, radius, shiftX, shiftY, size]) => {
    const ofRadius = (share: number): number => Math.trunc((radius * share) / 10_000);
    return {
      kind: 'radial' as const,
      center: [x / 100, y / 100] as Point,
      radius: radius / 100,
      'focal-center': [(x + ofRadius(shiftX)) / 100, (y + ofRadius(shiftY)) / 100] as Point,
      'focal-radius': ofRadius(Math.abs(size)) / 100,
    };
  });

export function gradient(target: Target): Arbitrary<Gradient> {
  const ratio = mostly(percentage, quantity('%', target));
  const point: Arbitrary<Point> = fc.oneof(
    fc.tuple(fc.constant(50), fc.constant(50)),
    fc.tuple(ratio, ratio),
  );
  // Collision: Typst compares angles modulo a turn, so 450deg prints as 90deg does.
  const angle = fc.oneof(
    fc.constantFrom(0, ...Object.values(printedDirections)),
    quantity('deg', target).filter((deg) => deg % 90 !== 0),
  );
  const geometry = fc.oneof(
    object({ kind: fc.constant('linear'), angle }),
    radialGeometry,
    object({ kind: fc.constant('conic'), angle, center: point }),
  );
  return fc.tuple(geometry, ending(target)).map(([shape, rest]) => ({ type: 'gradient', ...shape, ...rest }));
}

export function tiling(target: Target): Arbitrary<Tiling> {
  const sizeOf = (pt: Arbitrary<number>): Arbitrary<Size> => {
    const side = tagged('length', { pt, em: fc.constant(0) });
    return fc.tuple(side, side);
  };
  const size = sizeOf(decimals(2, 1, 500));
  const zero = sizeOf(fc.constant(0));
  const offset = fc.oneof(zero, ...onlyIn(target, spellings.tilingOffset, sizeOf(decimals(2, -500, 500))));
  // Where the test is inverted only a zero spacing prints. Collision: elsewhere it prints as those print any other.
  if (has(target, spellings.invertedSpacing))
    return tagged('tiling', { size, spacing: zero, offset }, ['spacing']);
  return tagged('tiling', { size, spacing: target.isNamed ? fc.oneof(zero, size) : size, offset });
}

function paint(target: Target): Arbitrary<Paint> {
  const others: Arbitrary<Paint>[] = [];
  if (has(target, spellings.gradients)) others.push(gradient(target));
  if (has(target, spellings.patterns | spellings.tilings)) others.push(tiling(target));
  return mostly<Paint>(color(target), ...others);
}

export function stroke(target: Target): Arbitrary<Stroke> {
  const size = length(target);
  const short = { paint: paint(target), thickness: size };
  const dash = object({
    array: fc.array(mostly<Length | 'dot'>(size, fc.constant('dot')), { maxLength: 4 }),
    phase: size,
  });
  const long = {
    ...short,
    cap: fc.constantFrom(...lineCaps),
    join: fc.constantFrom(...lineJoins),
    dash: fc.option(dash),
    'miter-limit': mostly(finiteFloat, fc.constantFrom(Infinity, -Infinity)),
  };
  return fc.oneof(tagged('stroke', short, strokeMembers), tagged('stroke', long, strokeMembers));
}
