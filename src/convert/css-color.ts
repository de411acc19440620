import type { ColorSpace } from '../../grammar/forms/color-spaces.js';
import { cssNumber } from './css-number.js';
import { hexOf } from './hex.js';
import type { Coordinates } from './spaces.js';

/** The spaces that CSS has too: what stands before the channels, and their units. */
const notations: Partial<Record<ColorSpace, [opening: string, ...units: string[]]>> = {
  'linear-rgb': ['color(srgb-linear ', '%', '%', '%'],
  oklab: ['oklab(', '%', '', ''],
  oklch: ['oklch(', '%', '', 'deg'],
  hsl: ['hsl(', 'deg', '%', '%'],
};

const channel = (value: number, unit: string): string =>
  cssNumber(Number((unit === '%' ? value * 100 : value).toFixed(5)), unit);

/** A colour in its own space where CSS has it, and otherwise as hex. */
export function cssColor(color: Coordinates): string {
  const notation = notations[color.space];
  if (!notation) return hexOf(color);
  const [opening, ...units] = notation;
  const channels = units.map((unit, index) => channel(color.channels[index]!, unit));
  return `${opening}${channels.join(' ')}${color.alpha === 1 ? '' : ` / ${channel(color.alpha, '%')}`})`;
}
