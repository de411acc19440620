import { checked, form, literal, oneOf, optional, spelled, type Rule } from '../combinators.js';
import { requireRelease } from '../errors.js';
import { noteUnusual, reading, spelledBy } from '../reading.js';
import { except, spellings, unreleased, type ReleaseSet } from '../releases.js';
import type { Length, Tiling } from '../types.js';
import { printLength } from './dimension.js';
import { degrees, points, printQuantity } from './number.js';

export type Size = [x: Length, y: Length];

const sizeOf = (x: number, y: number): Size => [
  { type: 'length', pt: x, em: 0 },
  { type: 'length', pt: y, em: 0 },
];
const isZero = (size: Size): boolean => size.every(({ pt }) => pt === 0);

const size = form`(${points}, ${points})`(sizeOf);

const spacing = checked(size, (value, start, end) => {
  if (isZero(value)) noteUnusual();
  else spelledBy(except(spellings.invertedSpacing), start, end);
});

const offset = checked(spelled(spellings.tilingOffset, size), (value) => {
  if (isZero(value)) noteUnusual();
});

const angle = checked(spelled(unreleased.tilingAngle, degrees), (deg) => {
  if (deg === 0) noteUnusual();
});

const name = oneOf(
  spelled(spellings.tilings, literal('tiling', null)),
  spelled(spellings.patterns, literal('pattern', null)),
);

/** `tiling((10pt, 20pt), spacing: (3pt, 4pt), offset: (1pt, 2pt), angle: 45deg, ..)` */
export const tiling: Rule<Tiling> =
  form`${name}(${size}${optional(', spacing: ', spacing)}${optional(', offset: ', offset)}${optional(', angle: ', angle)}, ..)`(
    (_, size, printedSpacing, printedOffset, angle) => {
      // Where the test is inverted, a missing spacing is one that is not zero, and lost.
      const spacing =
        printedSpacing ?? (reading.releases & spellings.invertedSpacing ? undefined : sizeOf(0, 0));
      const offset = printedOffset ?? sizeOf(0, 0);
      return {
        type: 'tiling',
        size,
        ...(spacing && { spacing }),
        offset,
        ...(angle !== undefined && { angle }),
      };
    },
  );

export function printTiling({ size, spacing, offset, angle = 0 }: Tiling, release: ReleaseSet): string {
  requireRelease(release, spellings.patterns | spellings.tilings, 'tilings');
  const pair = (both: Size): string => `(${both.map((side) => printLength(side, release)).join(', ')})`;
  const parts = [pair(size)];
  if (spacing && isZero(spacing) === Boolean(release & spellings.invertedSpacing))
    parts.push(`spacing: ${pair(spacing)}`);
  if (!isZero(offset)) {
    requireRelease(release, spellings.tilingOffset, "a tiling's offset");
    parts.push(`offset: ${pair(offset)}`);
  }
  if (angle !== 0) {
    requireRelease(release, unreleased.tilingAngle, "a tiling's angle");
    parts.push(`angle: ${printQuantity(angle, 'deg', release)}`);
  }
  return `${release & spellings.patterns ? 'pattern' : 'tiling'}(${parts.join(', ')}, ..)`;
}
