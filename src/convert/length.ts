import type { Length, Ratio, Relative } from '../../grammar/types.js';
import { toFlatValue } from '../tagged/flat-shapes.js';
import { toArgument } from './argument.js';

export interface LengthOptions {
  /** The font size: a number of points, or an absolute length. Needed unless the `em` part is zero. */
  em?: number | Length;
  /** What 100% stands for: a number of points, or an absolute length. Needed unless the percentage is zero. */
  base?: number | Length;
}

const millimetresPerInch = 25.4;
const pointsPerInch = 72;

function pointsOf(name: keyof LengthOptions, option: unknown): number | undefined {
  if (option === undefined) return undefined;
  if (Number.isFinite(option)) return option as number;
  const expected = `a finite number of points or an absolute length as \`${name}\``;
  const { pt, em } = toArgument(option, ['length'], expected, toFlatValue);
  if (em !== 0 || !Number.isFinite(pt)) throw new RangeError(`expected ${expected}, found ${pt}pt + ${em}em`);
  return pt;
}

/**
 * A length, ratio or relative length in points.
 * @throws RangeError if it depends on a font size or a base that `options` does not give.
 */
export function toPt(value: Length | Ratio | Relative, options: LengthOptions = {}): number {
  const given = toArgument(
    value,
    ['length', 'ratio', 'relative'],
    'a length, a ratio or a relative length',
    toFlatValue,
  );
  const { pt, em, percent } = { pt: 0, em: 0, percent: 0, ...given };
  const fontSize = pointsOf('em', options.em);
  const base = pointsOf('base', options.base);
  if (em !== 0 && fontSize === undefined)
    throw new RangeError(`${em}em depends on the font size; pass it in points, as in { em: 11 }`);
  if (percent !== 0 && base === undefined)
    throw new RangeError(`${percent}% depends on what 100% is; pass it in points, as in { base: 400 }`);
  return pt + em * (fontSize ?? 0) + (percent * (base ?? 0)) / 100;
}

/** The same in millimetres. Numbers in `options` are still points. */
export function toMm(value: Length | Ratio | Relative, options: LengthOptions = {}): number {
  return (toPt(value, options) / pointsPerInch) * millimetresPerInch;
}
