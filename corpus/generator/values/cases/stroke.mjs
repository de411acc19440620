import { only, since, until } from '../../ranges.mjs';
import { gradient, spot, strokeWith, tiling, tint } from '../terms.mjs';

const long = (members) => `stroke((${members}))`;
const fade = gradient('linear', 'red, blue', { dir: 'ttb', space: 'rgb' });
const spaced = (name) => tiling(name, [10, 20], { spacing: [1, 2] });

export const stroke = [
  ...['stroke(1pt)', 'stroke(1pt + 1em)', 'stroke(0.5em)', 'stroke(red)', 'stroke(luma(50%))', long(':')],
  ...[
    '2pt + red',
    '1pt + luma(128)',
    '1pt + 1em + red',
    '1em + red',
    '-1pt + red',
    '1pt + black',
    '0pt + red',
  ],
  ...['calc.inf * 1pt + red', '0.5pt + oklch(50%, 0.1, 30deg)', '1pt + cmyk(1%, 2%, 3%, 4%)'],
  ['0.001pt + 1em + red', { repr: true }],
  ...['butt', 'round', 'square'].map((cap) => long(`cap: "${cap}"`)),
  ...['miter', 'round', 'bevel'].map((join) => long(`join: "${join}"`)),
  ...['solid', 'dotted', 'dashed', 'dash-dotted', 'loosely-dash-dotted'].map((dash) =>
    long(`dash: "${dash}"`),
  ),
  ...['none', '(1pt,)', '("dot",)', '(1em, 1pt + 1em)', '(array: (3pt, "dot"), phase: -1pt)'].map((dash) =>
    long(`dash: ${dash}`),
  ),
  ...['2', '2.5', '1e21', '1e-7', '-1', 'calc.inf'].map((limit) => long(`miter-limit: ${limit}`)),
  long('cap: "round", dash: "dashed"'),
  long('cap: "round", join: "bevel", dash: none'),
  long('thickness: 1pt, cap: "round"'),
  long('paint: red, join: "round"'),
  long('paint: red, thickness: 1pt + 1em, cap: "round", join: "bevel", dash: "dash-dotted", miter-limit: 2'),
  ...['', 'thickness: 2pt', 'thickness: 2pt, cap: "round"'].flatMap((others) => [
    strokeWith(fade, others),
    [strokeWith(spaced('pattern'), others), { in: until('0.12') }],
    [strokeWith(spaced('tiling'), others), { in: since('0.13') }],
    [strokeWith(tint(spot('a', 'red'), 50), others), { in: only('0.15') }],
  ]),
];
