import { checked, form, oneOf, optional, refine, spelled, type Rule } from '../combinators.js';
import { noteUnusual } from '../reading.js';
import { except, spellings, type ReleaseSet } from '../releases.js';
import type { Angle, Fraction, Length, Ratio, Relative } from '../types.js';
import { degrees, ems, fractions, percent, points, printQuantity } from './number.js';

// Typst drops a zero part before it rounds, so a zero that shows beside another part was rounded to zero.
const nonZero = (part: Rule<number>): Rule<number> =>
  checked(part, (value) => {
    if (value === 0) noteUnusual();
  });

/** `1pt`, `1em`, `1pt + -1em` */
export const length: Rule<Length> = oneOf(
  form`${points}${optional(' + ', nonZero(ems))}`((pt, em): Length => {
    if (pt === 0 && em !== undefined) noteUnusual();
    return { type: 'length', pt, em: em ?? 0 };
  }),
  refine(nonZero(ems), (em): Length => ({ type: 'length', pt: 0, em })),
);

export const ratio = refine(percent, (percent): Ratio => ({ type: 'ratio', percent }));
export const angle = refine(degrees, (deg): Angle => ({ type: 'angle', deg }));
export const fraction = refine(fractions, (fr): Fraction => ({ type: 'fraction', fr }));

const oneSided = except(spellings.twoSidedRelative);

function twoSided(percent: number, { pt, em }: Length): Relative {
  if (percent === 0 || (pt === 0 && em === 0)) noteUnusual(oneSided);
  return { type: 'relative', percent, pt, em };
}

/** `50%`, `50% + 1pt + 2em` */
export const ratioOrRelative = form`${percent}${optional(' + ', length)}`(
  (percent, rest): Ratio | Relative => (rest ? twoSided(percent, rest) : { type: 'ratio', percent }),
);

/** `50% + 1pt`; in older releases also either side alone. */
export const relative: Rule<Relative> = oneOf(
  form`${percent} + ${length}`(twoSided),
  spelled(
    oneSided,
    oneOf(
      refine(nonZero(percent), (percent): Relative => ({ type: 'relative', percent, pt: 0, em: 0 })),
      refine(length, ({ pt, em }): Relative => ({ type: 'relative', percent: 0, pt, em })),
    ),
  ),
);

export function printLength({ pt, em }: Length | Relative, release: ReleaseSet): string {
  if (em === 0) return printQuantity(pt, 'pt', release);
  return (pt === 0 ? '' : `${printQuantity(pt, 'pt', release)} + `) + printQuantity(em, 'em', release);
}

export function printRelative(value: Relative, release: ReleaseSet): string {
  const [ratioSide, lengthSide] = [printQuantity(value.percent, '%', release), printLength(value, release)];
  if (!(release & spellings.twoSidedRelative)) {
    if (value.percent === 0) return lengthSide;
    if (value.pt === 0 && value.em === 0) return ratioSide;
  }
  return `${ratioSide} + ${lengthSide}`;
}
