import { only } from '../../ranges.mjs';
import { allWith } from '../confirm.mjs';
import { gradient as of, spot, tint } from '../terms.mjs';

const two = 'red, blue';
const ink = spot('a', 'red');
const tints = [tint(ink, 10), tint(ink, 90)];

export const gradient = [
  ...['linear', 'radial', 'conic'].flatMap((kind) => [
    of(kind, two),
    of(kind, 'red, green, blue, black', { space: 'rgb', relative: 'self' }),
    of(kind, '(red, 0%), (green, 12.5%), (blue, 100%)', { relative: 'parent' }),
  ]),
  ...['ltr', 'rtl', 'ttb', 'btt'].map((dir) => of('linear', two, { dir })),
  ...[45, -45, 90, 180, 270, 360, 450, -90, 405, 12.345].map((angle) => of('linear', two, { angle })),
  ...allWith(
    { repr: true },
    [0.001, 90.001].map((angle) => of('linear', two, { angle })),
  ),
  ...['oklab', 'rgb', 'luma', 'cmyk', 'oklch', 'hsl', 'hsv', 'linear-rgb'].map((space) =>
    of('linear', two, { space }),
  ),
  of('linear', two, { angle: 45, space: 'rgb', relative: 'parent' }),
  of('linear', two, { angle: -45, space: 'rgb' }),
  of('linear', 'luma(20%), cmyk(1%, 2%, 3%, 4%), oklab(50%, 0.1, -0.1, 50%)'),
  of('linear', two, { space: 'rgb', then: '.sharp(3)' }),
  of('linear', two, { space: 'rgb', then: '.repeat(2)' }),
  of('linear', '..range(45).map(step => rgb(step, 0, 0))', { space: 'rgb' }),
  of('radial', two, { center: [10, 20] }),
  of('radial', two, { radius: 60 }),
  of('radial', two, { focalCenter: [40, 45] }),
  of('radial', two, { focalRadius: 5 }),
  of('radial', two, { center: [40, 40], focalCenter: [50, 50] }),
  of('radial', two, { center: [-10, 120] }),
  of('radial', two, {
    center: [10, 20],
    radius: 60,
    focalCenter: [15, 25],
    focalRadius: 5,
    space: 'rgb',
    relative: 'self',
  }),
  [of('radial', two, { radius: 50.001 }), { repr: true }],
  of('conic', two, { angle: 90 }),
  of('conic', two, { angle: -45 }),
  of('conic', two, { center: [10, 20] }),
  of('conic', two, { angle: 90, center: [10, 20], space: 'rgb', relative: 'parent' }),
  [
    of('linear', tints.map(({ source }) => source).join(', '), {
      space: ink,
      stops: tints.map(({ value }, index) => ({ color: value, offset: index * 100 })),
    }),
    { in: only('0.15') },
  ],
];
