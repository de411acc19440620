// Numbers that survive Typst's rounding. Negative zero is left out: it reads as zero, with a `repr`.
import fc, { type Arbitrary } from 'fast-check';
import { printsNaN, type Unit } from '../../grammar/forms/number.js';
import { spellings } from '../../grammar/releases.js';
import type { Length, Relative } from '../../grammar/types.js';
import { mostly, onlyIn, tagged, type Target } from './target.js';

/** From `min` to `max`, with at most this many decimals. */
export function decimals(places: number, min: number, max: number): Arbitrary<number> {
  const scale = 10 ** places;
  return fc.oneof(
    fc.integer({ min, max }),
    fc.integer({ min: min * scale, max: max * scale }).map((scaled) => scaled / scale),
  );
}

const nonZeroInteger = fc.integer({ min: -999, max: 999 }).filter((value) => value !== 0);
const scientific = (min: number, max: number): Arbitrary<number> =>
  fc.tuple(nonZeroInteger, fc.integer({ min, max })).map(([digits, power]) => Number(`${digits}e${power}`));

const huge = mostly(scientific(9, 24), scientific(25, 300));
const infinite = fc.constantFrom(Infinity, -Infinity);
export const nonFinite: Arbitrary<number> = fc.constantFrom(Infinity, -Infinity, NaN);
export const percentage = decimals(2, 0, 100);

export const finiteFloat: Arbitrary<number> = mostly(
  decimals(3, -100, 100),
  scientific(-9, 24),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
);

const powerOfTwo = fc.integer({ min: 1, max: 100 }).map((power) => 2 ** power);

/** A colour component without a unit. It is a 32-bit float, which holds few large numbers exactly. */
export const component: Arbitrary<number> = mostly(decimals(3, -1, 1), fc.oneof(powerOfTwo, nonFinite));

export function quantity(unit: Unit, target: Target): Arbitrary<number> {
  const rare = fc.oneof(
    decimals(2, -1e7, 1e7),
    huge,
    infinite,
    ...(unit === 'em' ? onlyIn(target, spellings.unroundedEm, finiteFloat) : []),
    ...(printsNaN(unit) ? onlyIn(target, spellings.nanWithUnit, fc.constant(NaN)) : []),
  );
  return mostly(decimals(2, -400, 400), rare);
}

const orZero = (part: Arbitrary<number>): Arbitrary<number> => fc.oneof(fc.constant(0), part, part);

export const length = (target: Target): Arbitrary<Length> =>
  tagged('length', {
    pt: orZero(quantity('pt', target)),
    em: fc.oneof(fc.constant(0), quantity('em', target)),
  });

export const relative = (target: Target): Arbitrary<Relative> =>
  fc
    .tuple(orZero(quantity('%', target)), length(target))
    .map(([percent, { pt, em }]) => ({ type: 'relative', percent, pt, em }));
