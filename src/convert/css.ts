import type { Angle, Color, Gradient, Length, Ratio, Relative } from '../../grammar/types.js';
import { releaseSetOf, type ReleaseOption } from '../values/options.js';
import { toValue } from '../tagged/validate.js';
import { toArgument } from './argument.js';
import { cssColor } from './css-color.js';
import { cssGradient } from './css-gradient.js';
import { cssNumber } from './css-number.js';
import { coordinatesOf } from './spaces.js';

/** The values that CSS has a spelling for. */
export type CssValue = Color | Gradient | Length | Ratio | Relative | Angle;

/** `2pt`, or `calc(50% - 2pt + 1em)` */
function cssSum(value: Length | Relative): string {
  const terms = Object.entries({ '%': 'percent' in value ? value.percent : 0, pt: value.pt, em: value.em })
    .filter(([, amount]) => amount !== 0)
    .map(([unit, amount]) => cssNumber(amount, unit));
  return terms.length > 1 ? `calc(${terms.join(' + ').replaceAll('+ -', '- ')})` : (terms[0] ?? '0pt');
}

/**
 * A CSS colour, image, length or angle that looks as the value does in Typst.
 * Only a conic gradient depends on the release: its stops ran anticlockwise before 0.15.
 * @throws RangeError for what CSS lacks: a number that is not finite, or a radial gradient with its focus aside.
 */
export function toCss(value: CssValue, options: ReleaseOption = {}): string {
  const releases = releaseSetOf(options);
  const given = toArgument(
    value,
    ['color', 'gradient', 'length', 'ratio', 'relative', 'angle'],
    'a colour, a gradient, a length, a ratio, a relative length or an angle',
    toValue,
  );
  switch (given.type) {
    case 'length':
    case 'relative':
      return cssSum(given);
    case 'ratio':
      return cssNumber(given.percent, '%');
    case 'angle':
      return cssNumber(given.deg, 'deg');
    case 'gradient':
      return cssGradient(given, releases);
    default:
      return cssColor(coordinatesOf(given));
  }
}
