// Typst converts CMYK through an ICC profile. This polynomial stands in for it; docs/conversions.md has its error.
import { coefficients, degree } from './cmyk-model.generated.js';

/** Every product of powers of the inks whose exponents add up to at most `budget`. */
function terms([first, ...rest]: readonly number[], budget: number): number[] {
  if (first === undefined) return [1];
  return Array.from({ length: budget + 1 }, (_, power) =>
    terms(rest, budget - power).map((term) => term * first ** power),
  ).flat();
}

/** Red, green and blue for four inks, all from 0 to 1. The result is not clipped. */
export function cmykToRgb(inks: readonly number[]): number[] {
  const centred = inks.map((ink) => 2 * Math.min(Math.max(ink, 0), 1) - 1);
  const products = terms(centred, degree);
  return coefficients.map(
    (row) => row.reduce((sum, factor, index) => sum + factor * products[index]!, 0) / 255,
  );
}
