import {
  dispatch,
  form,
  keyword,
  literal,
  oneOf,
  optional,
  refine,
  separated,
  spelled,
  type Branch,
  type Rule,
} from '../combinators.js';
import { lineCaps, lineJoins } from '../names.js';
import { except, spellings, type ReleaseSet } from '../releases.js';
import type { Dash, Length, Paint, Stroke } from '../types.js';
import { colorBranches, printColor } from './color.js';
import { length, printLength } from './dimension.js';
import { gradient, printGradient } from './gradient.js';
import { float, printFloat } from './number.js';
import { printTiling, tiling } from './tiling.js';

/** The members in the order that they print. The first two alone make a short stroke. */
export const strokeMembers = ['paint', 'thickness', 'cap', 'join', 'dash', 'miter-limit'] as const;
type Member = (typeof strokeMembers)[number];

/** What a stroke with no member prints. */
export const unsetStroke = '1pt + black';

export const paintBranches: readonly Branch<Paint>[] = [
  ...colorBranches,
  ['gradient.', gradient],
  [['tiling(', 'pattern('], tiling],
];
const paint = dispatch(paintBranches, 'a colour, gradient or tiling');

/** `(array: (3pt, "dot"), phase: 0pt)`, `none` */
const dash = oneOf(
  literal('none', null),
  form`(array: (${optional('', separated(oneOf(literal('"dot"', 'dot'), length)))}), phase: ${length})`(
    (array, phase): Dash => ({ array: array ?? [], phase }),
  ),
);

const member = (name: Member, value: Rule<unknown>, printedAs: string = name): Rule<[Member, unknown]> =>
  form([`${printedAs}: `, ''], value)((found) => [name, found]);

const anyMember = dispatch(
  [
    ['paint', member('paint', paint)],
    ['thickness', member('thickness', length)],
    ['cap: "', member('cap', keyword(lineCaps, '"'))],
    ['cap', spelled(spellings.dashAsCap, member('dash', dash, 'cap'))],
    ['join', member('join', keyword(lineJoins, '"'))],
    ['dash', spelled(except(spellings.dashAsCap), member('dash', dash))],
    ['miter-limit', member('miter-limit', float)],
  ],
  'a member of a stroke',
);

/** `(thickness: 1pt, cap: "round")` */
export const longStroke: Rule<Stroke> = refine(
  form`(${separated(anyMember)})`((members) => members),
  (members) => {
    const stroke: Record<string, unknown> = { type: 'stroke' };
    let previous = -1;
    for (const [name, value] of members) {
      if (strokeMembers.indexOf(name) <= previous) return undefined;
      previous = strokeMembers.indexOf(name);
      stroke[name] = value;
    }
    return previous >= strokeMembers.indexOf('cap') ? (stroke as unknown as Stroke) : undefined;
  },
  'a stroke',
);

/** `1pt`, `1pt + rgb("#ff4136")` */
export const lengthOrStroke: Rule<Length | Stroke> = dispatch<Length | Stroke>(
  [[unsetStroke, form([unsetStroke])((): Stroke => ({ type: 'stroke' }))]],
  form`${length}${optional(' + ', paint)}`((thickness, paint): Length | Stroke =>
    paint ? { type: 'stroke', paint, thickness } : thickness,
  ),
);

export const stroke: Rule<Stroke> = oneOf(
  refine(lengthOrStroke, (value): Stroke =>
    value.type === 'stroke' ? value : { type: 'stroke', thickness: value },
  ),
  refine(paint, (paint): Stroke => ({ type: 'stroke', paint })),
  longStroke,
);

function printPaint(value: Paint, release: ReleaseSet): string {
  if (value.type === 'gradient') return printGradient(value, release);
  return value.type === 'tiling' ? printTiling(value, release) : printColor(value, release);
}

function printDash(value: Dash | null, release: ReleaseSet): string {
  if (value === null) return 'none';
  const array = value.array.map((entry) => (entry === 'dot' ? '"dot"' : printLength(entry, release)));
  return `(array: (${array.join(', ')}), phase: ${printLength(value.phase, release)})`;
}

export function printStroke(value: Stroke, release: ReleaseSet): string {
  const paint = value.paint && printPaint(value.paint, release);
  const thickness = value.thickness && printLength(value.thickness, release);
  const details = [
    value.cap && `cap: "${value.cap}"`,
    value.join && `join: "${value.join}"`,
    value.dash !== undefined &&
      `${release & spellings.dashAsCap ? 'cap' : 'dash'}: ${printDash(value.dash, release)}`,
    value['miter-limit'] !== undefined && `miter-limit: ${printFloat(value['miter-limit'], release)}`,
  ].filter(Boolean);
  if (details.length === 0) return [thickness, paint].filter(Boolean).join(' + ') || unsetStroke;
  return `(${[paint && `paint: ${paint}`, thickness && `thickness: ${thickness}`, ...details].filter(Boolean).join(', ')})`;
}
