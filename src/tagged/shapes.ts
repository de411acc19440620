// The members of every tagged value, stated once. The validator and the JSON Schema read this table, and the
// TypeScript types (`npm run generate`) and the models for other languages are generated from it.
// It imports no parser, so that a bundle which only checks values stays small.
import { channelSpaces, colorSpaceNames, colorSpaces } from '../../grammar/forms/color-spaces.js';
import {
  directions,
  elementNames,
  horizontalAlignments,
  lineCaps,
  lineJoins,
  maxVersionComponent,
  relativeTargets,
  typeWords,
  valueTypes,
  verticalAlignments,
  type ValueType,
} from '../../grammar/names.js';
import { dimensionShapes, timeShapes } from './flat-shapes.js';
import {
  about,
  array,
  boolean,
  integer,
  matching,
  none,
  numbers,
  object,
  pair,
  record,
  tagged,
  text,
  union,
  word,
  type Members,
  type Shape,
} from './shape.js';

export type { ObjectShape, Shape } from './shape.js';

/** The version of the tagged format. */
export const formatVersion = 1;

const inPercent = (shape: Shape): Members[string] => [shape, 'In percent.'];
const inDegrees: Members[string] = ['number', 'In degrees.'];

const gradient = (kind: string, members: Members): Shape =>
  tagged(
    'gradient',
    { kind: word(kind), ...members, space: union(word(...colorSpaceNames), 'spot'), stops: array('stop', 2) },
    { relative: word(...relativeTargets) },
  );

const selector = (kind: string, required?: Members, optional?: Members): [string, Shape] => [
  `${kind}-selector`,
  tagged('selector', { kind: word(kind), ...required }, optional),
];

const selectors = [
  selector('element', { element: word(...elementNames) }, { where: record('nested') }),
  selector('label', { name: text }),
  selector('regex', { pattern: text }),
  selector('location'),
  selector('internal'),
  selector('or', { selectors: array('selector', 1) }),
  selector('and', { selectors: array('selector', 1) }),
  selector('before', { selector: 'selector', end: 'selector', inclusive: boolean }),
  selector('after', { selector: 'selector', start: 'selector', inclusive: boolean }),
  selector('within', { selector: 'selector', ancestor: 'selector' }),
];

const channelColors = channelSpaces.map((space): [string, Shape] => {
  const { channels, alpha } = colorSpaces[space];
  return [space, tagged(space, numbers(...Object.keys(channels), ...(alpha ? ['alpha'] : [])))];
});

export const shapes: Readonly<Record<string, Shape> & Record<ValueType, Shape>> = {
  value: about('Whatever an export writes as a string.', union(...valueTypes)),
  ...dimensionShapes,

  color: union('process-color', 'spot-color'),
  'process-color': union(...colorSpaceNames),
  rgb: tagged('rgb', {
    hex: [matching(/^#[0-9a-fA-F]{6}([0-9a-fA-F]{2})?$/), '`#rrggbb`, or `#rrggbbaa` when not opaque.'],
  }),
  ...Object.fromEntries(channelColors),
  spot: about(
    'A named ink, and the colour that stands in for it.',
    tagged('spot', { name: union(text, none), fallback: 'process-color' }),
  ),
  'spot-color': tagged('spot-color', { colorant: 'spot', tint: inPercent('number') }),

  gradient: union('linear-gradient', 'radial-gradient', 'conic-gradient'),
  'linear-gradient': gradient('linear', { angle: inDegrees }),
  'radial-gradient': gradient('radial', {
    center: inPercent(pair('number')),
    radius: inPercent('number'),
    'focal-center': inPercent(pair('number')),
    'focal-radius': inPercent('number'),
  }),
  'conic-gradient': gradient('conic', { angle: inDegrees, center: inPercent(pair('number')) }),
  stop: object({ color: 'color', offset: ['number', 'In percent, for conic gradients too.'] }),
  tiling: about(
    'A tiling, which older releases call a pattern. Its body is never printed.',
    tagged(
      'tiling',
      { size: pair('length'), offset: pair('length') },
      {
        spacing: [pair('length'), 'Absent where the string does not tell.'],
        angle: ['number', 'In degrees. Absent where it is not rotated.'],
      },
    ),
  ),
  paint: union('color', 'gradient', 'tiling'),
  stroke: about(
    'A stroke, with only the members that its author set.',
    tagged(
      'stroke',
      {},
      {
        paint: 'paint',
        thickness: 'length',
        cap: word(...lineCaps),
        join: word(...lineJoins),
        dash: union('dash', none),
        'miter-limit': 'number',
      },
    ),
  ),
  dash: object({ array: array(union('length', word('dot'))), phase: 'length' }),

  auto: tagged('auto'),
  alignment: {
    ...tagged(
      'alignment',
      {},
      { horizontal: word(...horizontalAlignments), vertical: word(...verticalAlignments) },
    ),
    groups: [['horizontal'], ['vertical']],
    about: 'At least one of the two parts is set.',
  },
  direction: tagged('direction', { value: word(...directions) }),
  type: tagged('type', { name: word(...new Set(typeWords.map(({ name }) => name))) }),
  function: tagged(
    'function',
    {},
    { name: [text, 'Without its scope: `pow` for `calc.pow`. Absent for an unnamed closure.'] },
  ),

  ...timeShapes,
  version: tagged('version', { components: array(integer(0, maxVersionComponent)) }),
  regex: tagged('regex', { pattern: [text, "In the syntax of Rust's `regex` crate."] }),
  decimal: tagged('decimal', { value: matching(/^-?[0-9]+(\.[0-9]+)?$/) }),
  bytes: tagged(
    'bytes',
    { length: integer(0) },
    { data: [array(integer(0, 255)), 'Absent where the export gives only the length.'] },
  ),
  path: tagged('path', { value: [matching(/^\//), 'Absolute within its project or package.'] }),
  label: tagged('label', { name: text }),
  module: tagged('module', {}, { name: [text, "Absent for a plugin's module."] }),

  location: tagged('location'),
  styles: tagged('styles'),
  plugin: tagged('plugin'),
  'csl-style': about(
    'A citation style, in the releases where it is not a plain string.',
    tagged('csl-style', {}, { name: [text, 'Absent for a style from a file.'] }),
  ),
  opaque: about(
    'Text that cannot be read with certainty: a bare `..`, or a nested part.',
    object({ type: word('opaque'), repr: text }),
  ),

  selector: union(...selectors.map(([name]) => name)),
  ...Object.fromEntries(selectors),
  counter: tagged('counter', {
    key: [union(text, 'selector'), "The page counter's key is the selector of the element `page`."],
  }),
  state: tagged('state', { key: text, init: ['nested', 'The initial value, not the current one.'] }),
  arguments: tagged('arguments', { items: [array('argument'), 'In the order of the call.'] }),
  argument: object({ value: 'nested' }, { name: [text, 'Absent for a positional argument.'] }),

  nested: about(
    "Whatever can stand inside arguments, a state's initial value or the fields of `.where`. An int can take 64 bits.",
    union(
      none,
      boolean,
      { is: 'finite' },
      { is: 'bigint' },
      text,
      array('nested'),
      'value',
      'float',
      'symbol',
      'nested-dictionary',
      'nested-content',
    ),
  ),
  float: about(
    'A float that JSON has no number for.',
    object({ type: word('float'), value: { is: 'non-finite' } }),
  ),
  symbol: object({ type: word('symbol'), variants: array('symbol-variant', 1) }),
  'symbol-variant': object(
    { text },
    { name: [text, 'Its modifiers, joined by dots. Absent for the plain variant.'] },
  ),
  'nested-dictionary': object({ type: word('dictionary'), entries: record('nested') }),
  'nested-content': { ...object({ func: word(...elementNames) }), others: 'nested', without: 'type' },
};
