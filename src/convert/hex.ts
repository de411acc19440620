import type { Color } from '../../grammar/types.js';
import { toValue } from '../tagged/validate.js';
import { toArgument } from './argument.js';
import { clamp, coordinatesOf, inSpace, type Coordinates } from './spaces.js';

const hexByte = (share: number): string =>
  Math.round(clamp(share) * 255)
    .toString(16)
    .padStart(2, '0');

export function hexOf(color: Coordinates): string {
  const alpha = hexByte(color.alpha);
  return `#${inSpace('rgb', color).channels.map(hexByte).join('')}${alpha === 'ff' ? '' : alpha}`;
}

/**
 * `#rrggbb`, or `#rrggbbaa` when not opaque, as Typst's own `to-hex` gives it. CMYK is an approximation.
 * @throws RangeError if a channel is not finite.
 */
export function toHex(color: Color): string {
  return hexOf(coordinatesOf(toArgument(color, ['color'], 'a colour', toValue)));
}
