import type { ColorSpace } from '../../grammar/forms/color-spaces.js';
import { behaviours, type ReleaseSet } from '../../grammar/releases.js';
import type { Gradient, RadialGradient } from '../../grammar/types.js';
import { cssColor } from './css-color.js';
import { cssNumber } from './css-number.js';
import { coordinatesOf, inSpace, mix, type Coordinates } from './spaces.js';

interface Stop {
  color: Coordinates;
  offset: number;
}

/** The spaces in which CSS mixes as Typst does. Not `hsl`, where CSS forgets the hue of a grey. */
const cssSpaces: Partial<Record<ColorSpace, string>> = {
  rgb: 'srgb',
  'linear-rgb': 'srgb-linear',
  oklab: 'oklab',
  oklch: 'oklch',
};

/** Where CSS cannot mix as Typst does, each stretch between two stops is cut into this many. */
const slicesPerStretch = 32;
/** In percent. A preset map already has hundreds of stops. */
const thinnestSlice = 0.5;

function sliced(stops: readonly Stop[]): Stop[] {
  return stops.flatMap((stop, index) => {
    const next = stops[index + 1];
    const width = next ? next.offset - stop.offset : 0;
    if (!next || !(width > 0)) return stop;
    const slices = Math.min(slicesPerStretch, Math.ceil(width / thinnestSlice));
    return Array.from({ length: slices }, (_, slice) => ({
      color: mix(stop.color, next.color, slice / slices),
      offset: stop.offset + (width * slice) / slices,
    }));
  });
}

const percent = (value: number): string => cssNumber(Number(value.toFixed(4)), '%');
const position = (point: readonly number[]): string => `at ${point.map(percent).join(' ')}`;
const turned = (angle: number, by: number): string => cssNumber((((angle + by) % 360) + 360) % 360, 'deg');

function ellipse({ center, radius, 'focal-center': focus }: RadialGradient): string {
  if (focus[0] !== center[0] || focus[1] !== center[1])
    throw new RangeError('CSS has no radial gradient whose `focal-center` differs from its `center`');
  return `ellipse ${percent(radius)} ${percent(radius)} ${position(center)}`;
}

/** Angles grow clockwise. 0deg is up in CSS; in Typst it is right, or left for the start of a conic gradient. */
function geometry(gradient: Gradient): string {
  switch (gradient.kind) {
    case 'linear':
      return turned(gradient.angle, 90);
    case 'radial':
      return ellipse(gradient);
    case 'conic':
      return `from ${turned(gradient.angle, 270)} ${position(gradient.center)}`;
  }
}

/** The stops with the offsets that put them in the same places in CSS. */
function placed(stops: Stop[], gradient: Gradient, releases: ReleaseSet): Stop[] {
  if (gradient.kind === 'conic' && !(releases & ~behaviours.anticlockwiseConic))
    return stops.map(({ color, offset }) => ({ color, offset: 100 - offset })).reverse();
  if (gradient.kind !== 'radial' || gradient.radius === 0) return stops;
  // Typst starts at the focal circle, and CSS at the centre.
  const start = gradient['focal-radius'] / gradient.radius;
  return stops.map(({ color, offset }) => ({ color, offset: 100 * start + offset * (1 - start) }));
}

const allIn = (space: ColorSpace, stops: readonly Stop[]): Stop[] =>
  stops.map(({ color, offset }) => ({ color: inSpace(space, color), offset }));

/** CSS gives black, white and greys the hue of their neighbour. Typst mixes the hue that they have. */
const losesHue = ({ color: { space, channels } }: Stop): boolean =>
  space === 'oklch' && (channels[0]! <= 0 || channels[0]! >= 1 || channels[1]! < 0.02);

/** The space for CSS to mix in, and the stops that then give Typst's colours. */
function mixing(gradient: Gradient): [cssSpace: string, stops: Stop[]] {
  // A tint is a straight line in the space of its fallback, so tints mix there.
  const space = typeof gradient.space === 'string' ? gradient.space : gradient.space.fallback.type;
  const stops = gradient.stops.map(({ color, offset }) => ({ color: coordinatesOf(color), offset }));
  const converted = allIn(space, stops);
  const cssSpace = cssSpaces[space];
  // CSS weighs each colour by its alpha as it mixes, and Typst does not.
  const hasOneAlpha = stops.every(({ color }) => color.alpha === stops[0]!.color.alpha);
  if (!cssSpace || !hasOneAlpha || converted.some(losesHue)) return ['srgb', allIn('rgb', sliced(converted))];
  return [cssSpace, stops.every(({ color }) => color.space === 'rgb') ? stops : converted];
}

export function cssGradient(gradient: Gradient, releases: ReleaseSet): string {
  const [space, stops] = mixing(gradient);
  const list = placed(stops, gradient, releases).map(
    ({ color, offset }) => `${cssColor(color)} ${percent(offset)}`,
  );
  return `${gradient.kind}-gradient(${geometry(gradient)} in ${space}, ${list.join(', ')})`;
}
