// Options come before the stops, in a fixed order, and only where they differ from their default.
import {
  checked,
  dispatch,
  form,
  keyword,
  oneOf,
  optional,
  refine,
  separated,
  spelled,
  type Rule,
} from '../combinators.js';
import { requireRelease } from '../errors.js';
import { relativeTargets } from '../names.js';
import { noteUnusual, spelledBy, violate } from '../reading.js';
import { everyRelease, spellings, type ReleaseSet } from '../releases.js';
import type { Gradient, Stop } from '../types.js';
import { colorSpaceNames, colorSpaces, type ColorSpace } from './color-spaces.js';
import { color, printColor, printSpot, spot } from './color.js';
import { degrees, percent, printQuantity, round } from './number.js';

/** x and y, in percent. */
export type Point = [x: number, y: number];

/** Every release swaps `rtl` and `ttb`: these are the angles that the words stand for. */
export const printedDirections = { rtl: 90, ttb: 180, btt: 270 } as const;
type PrintedDirection = keyof typeof printedDirections;
const directionWords = Object.keys(printedDirections) as PrintedDirection[];

export const defaultSpace = 'oklab';
const half = 50;
const degreesPerPercent = 3.6;
const middle = (): Point => [half, half];
const samePoint = (one: Point, other: Point): boolean => one[0] === other[0] && one[1] === other[1];
const spaceReleases = (space: ColorSpace): ReleaseSet =>
  space === 'rgb' || space === 'cmyk' ? everyRelease : colorSpaces[space].releases;

const option = <T>(name: string, value: Rule<T>): Rule<T | undefined> => optional(`${name}: `, value, ', ');

/** The value of an option. One that shows its default was rounded to it. */
function orDefault<T extends number | Point>(printed: T | undefined, fallback: T): T {
  if (printed === undefined) return fallback;
  if (typeof printed === 'number' ? printed === fallback : samePoint(printed, fallback as Point))
    noteUnusual();
  return printed;
}

const point = form`(${percent}, ${percent})`((x, y): Point => [x, y]);
const angle = option(
  'angle',
  checked(degrees, (deg) => {
    if (deg % 90 === 0) noteUnusual();
  }),
);
const direction = form`dir: ${keyword(directionWords)}, `((word): number => printedDirections[word]);
const spaceName = checked(
  keyword(colorSpaceNames.filter((name) => name !== defaultSpace)),
  (name, start, end) => spelledBy(spaceReleases(name), start, end),
);

/** The percentage with the fewest decimals that prints as this angle. */
function conicOffset(deg: number): number {
  const isExact = (offset: number): boolean => round(offset * degreesPerPercent, 2) === deg;
  const short = round(deg / degreesPerPercent, 2);
  return isExact(short) ? short : round(deg / degreesPerPercent, 3);
}

/** `space: rgb, relative: "self", (COLOUR, 0%), (COLOUR, 100%)` */
function ending(offset: Rule<number>): Rule<Pick<Gradient, 'space' | 'relative' | 'stops'>> {
  const stop = form`(${color}, ${offset})`((color, offset): Stop => ({ color, offset }));
  const stops = checked(separated(stop), (all, start, end) => {
    const rises = all.every(({ offset }, index) => offset >= (all[index - 1]?.offset ?? 0));
    if (!rises || all[0]!.offset !== 0 || all.at(-1)!.offset !== 100)
      violate('range', start, end, 'expected stops that rise from the start of the gradient to its end');
  });
  return form`${option('space', oneOf(spaceName, spot))}${option('relative', keyword(relativeTargets, '"'))}${stops}`(
    (printedSpace, relative, stops) => {
      const space = printedSpace ?? defaultSpace;
      return relative ? { space, relative, stops } : { space, stops };
    },
  );
}

const linear = form`gradient.linear(${oneOf(direction, angle)}${ending(percent)})`(
  (angle, rest): Gradient => ({ type: 'gradient', kind: 'linear', angle: angle ?? 0, ...rest }),
);

const circle = (prefix: string): Rule<[Point | undefined, number | undefined]> =>
  form`${option(`${prefix}center`, point)}${option(`${prefix}radius`, percent)}`((center, radius) => [
    center,
    radius,
  ]);

const radial = form`gradient.radial(${circle('')}${circle('focal-')}${ending(percent)})`(
  (outer, focal, rest): Gradient => {
    const center = orDefault(outer[0], middle());
    return {
      type: 'gradient',
      kind: 'radial',
      center,
      radius: orDefault<number>(outer[1], half),
      'focal-center': orDefault<Point>(focal[0], [...center]),
      'focal-radius': orDefault<number>(focal[1], 0),
      ...rest,
    };
  },
);

const conic = form`gradient.conic(${angle}${option('center', point)}${ending(refine(degrees, conicOffset))})`(
  (angle, center, rest): Gradient => ({
    type: 'gradient',
    kind: 'conic',
    angle: angle ?? 0,
    center: orDefault(center, middle()),
    ...rest,
  }),
);

export const gradient = spelled(
  spellings.gradients,
  dispatch(
    [
      ['gradient.linear(', linear],
      ['gradient.radial(', radial],
      ['gradient.conic(', conic],
    ],
    'a gradient',
  ),
);

/** Compares in radians, as Typst does, whose rounding misses some large multiples. */
function pointsAt(deg: number, target: number): boolean {
  const turn = 2 * Math.PI;
  const remainder = (deg * (Math.PI / 180)) % turn;
  return (
    Math.abs((remainder < 0 ? remainder + turn : remainder) - (target / 90) * (Math.PI / 2)) < Number.EPSILON
  );
}

export function printGradient(value: Gradient, release: ReleaseSet): string {
  requireRelease(release, spellings.gradients, 'gradients');
  const ratio = (percentage: number): string => printQuantity(percentage, '%', release);
  const pair = (both: Point): string => `(${both.map(ratio).join(', ')})`;
  const parts: string[] = [];

  if (value.kind !== 'radial' && !pointsAt(value.angle, 0)) {
    const word =
      value.kind === 'linear' &&
      directionWords.find((name) => pointsAt(value.angle, printedDirections[name]));
    parts.push(word ? `dir: ${word}` : `angle: ${printQuantity(value.angle, 'deg', release)}`);
  }
  if (value.kind !== 'linear' && !samePoint(value.center, middle()))
    parts.push(`center: ${pair(value.center)}`);
  if (value.kind === 'radial') {
    if (value.radius !== half) parts.push(`radius: ${ratio(value.radius)}`);
    if (!samePoint(value['focal-center'], value.center))
      parts.push(`focal-center: ${pair(value['focal-center'])}`);
    if (value['focal-radius'] !== 0) parts.push(`focal-radius: ${ratio(value['focal-radius'])}`);
  }
  if (typeof value.space !== 'string') parts.push(`space: ${printSpot(value.space, release)}`);
  else if (value.space !== defaultSpace) {
    requireRelease(release, spaceReleases(value.space), `gradients in ${value.space}`);
    parts.push(`space: ${value.space}`);
  }
  if (value.relative) parts.push(`relative: "${value.relative}"`);
  for (const { color, offset } of value.stops) {
    const place =
      value.kind === 'conic' ? printQuantity(offset * degreesPerPercent, 'deg', release) : ratio(offset);
    parts.push(`(${printColor(color, release)}, ${place})`);
  }
  return `gradient.${value.kind}(${parts.join(', ')})`;
}
