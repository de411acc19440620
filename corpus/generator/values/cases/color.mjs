import { only, since } from '../../ranges.mjs';
import { allWith } from '../confirm.mjs';
import { spot, tint } from '../terms.mjs';

const pantone = spot('PANTONE 123', 'red');

export const color = [
  ...['red', 'black', 'white', 'rgb("#0B1621")', 'rgb("#abc")', 'rgb(1, 2, 3, 4)', 'rgb(10%, 20%, 30%, 40%)'],
  ...['rgb(0, 0, 0, 0)', 'rgb(0%, 0%, 0%, 99.99%)', 'blue.lighten(40%)', 'luma(128)', 'luma(50%)'],
  ...['luma(0)', 'luma(255)', 'cmyk(10%, 20%, 0%, 100%)', 'cmyk(10%, 20%, 30%, 40%)'],
  ['luma(50%, 50%)', { in: since('0.11') }],
  ['luma(50%, 99.999%)', { in: since('0.11'), repr: true }],
  ...['cmyk(10%, 20%, 30%, 40.555%)', 'cmyk(0%, 0%, 0%, 100%)', 'cmyk(red)'],
  ...['color.linear-rgb(10%, 20%, 30%)', 'color.linear-rgb(10%, 20%, 30%, 40%)', 'color.linear-rgb(red)'],
  ...[
    'oklab(50%, 0.1234, -0.1)',
    'oklab(50%, 0.1, -0.1)',
    'oklab(50%, 0, 0, 50%)',
    'oklab(50%, 1, -2)',
    'oklab(red)',
  ],
  ...['oklab(50%, float("nan"), calc.inf)', 'oklab(50%, -calc.inf, 0)'],
  ['oklab(50%, -0.0001, 0)', { repr: true }],
  ...['oklch(50%, 0.1, -30deg)', 'oklch(50%, 0.1, 0deg, 50%)', 'oklch(50%, -0.1, 400deg)', 'oklch(blue)'],
  ...['color.hsl(330deg, 50%, 50%)', 'color.hsl(0deg, 50%, 50%, 10%)', 'color.hsl(359.999deg, 50%, 50%)'],
  ...['color.hsv(400deg, 50%, 50%)', 'color.hsv(180deg, 50%, 50%, 25%)', 'color.hsv(green)'],
  ...['color.hsl(30deg, 50%, 50%, 10%)', 'color.hsv(40deg, 50%, 50%)'],
  ['color.hsv(180deg, 50%, 50%, 99.999%)', { repr: true }],
  ...allWith({ in: only('0.15') }, [
    pantone,
    spot(null, 'black'),
    spot('all', 'cmyk(100%, 100%, 100%, 100%)'),
    spot('a "b", c)', 'oklch(50%, 0.1, 30deg)'),
    tint(pantone, 50),
    tint(pantone, 100),
    tint(spot(null, 'black'), 12.345),
  ]),
];
