// The shape of every tagged value, as data. Validation and the JSON Schema both read it.
import { channelSpaces, colorSpaceNames, colorSpaces } from '../../grammar/forms/color-spaces.js';
import { maxVersionComponent } from '../../grammar/forms/data.js';
import { relativeTargets } from '../../grammar/forms/gradient.js';
import { lineCaps, lineJoins } from '../../grammar/forms/stroke.js';
import { dateRanges, secondsPer, timeRanges } from '../../grammar/forms/time.js';
import {
  directions,
  elementNames,
  horizontalAlignments,
  typeWords,
  valueTypes,
  verticalAlignments,
} from '../../grammar/names.js';

/** The version of the tagged format. */
export const formatVersion = 1;

/** How JSON spells the numbers that it lacks. */
export const nonFiniteNames = ['Infinity', '-Infinity', 'NaN'] as const;

export interface ObjectShape {
  is: 'object';
  required: Record<string, Shape>;
  optional: Record<string, Shape>;
  /** Sets of optional members that stand or fall together. At least one set stands. */
  groups?: readonly (readonly string[])[];
  /** The shape of any other member. Without it there is none. */
  others?: Shape;
  /** A member that must be absent, although others are allowed. */
  without?: string;
}

/** A string names an entry of `shapes`. */
export type Shape =
  | string
  | { is: 'null' | 'boolean' | 'finite' | 'non-finite' }
  | { is: 'integer'; min: number; max: number }
  | { is: 'string'; pattern?: RegExp }
  | { is: 'word'; words: readonly string[] }
  | { is: 'array'; items: Shape; min: number; max?: number }
  | { is: 'union'; options: readonly Shape[] }
  | ObjectShape;

const none: Shape = { is: 'null' };
const boolean: Shape = { is: 'boolean' };
const text: Shape = { is: 'string' };
const matching = (pattern: RegExp): Shape => ({ is: 'string', pattern });
const integer = (min: number, max = Number.MAX_SAFE_INTEGER): Shape => ({ is: 'integer', min, max });
const word = (...words: readonly string[]): Shape => ({ is: 'word', words });
const array = (items: Shape, min = 0, max?: number): Shape => ({ is: 'array', items, min, max });
const pair = (items: Shape): Shape => array(items, 2, 2);
const union = (...options: readonly Shape[]): Shape => ({ is: 'union', options });
const object = (required: Record<string, Shape>, optional: Record<string, Shape> = {}): ObjectShape => ({
  is: 'object',
  required,
  optional,
});
const record = (others: Shape): Shape => ({ ...object({}), others });
const each = (names: readonly string[], shape: Shape): Record<string, Shape> =>
  Object.fromEntries(names.map((name) => [name, shape]));
const numbers = (...names: string[]): Record<string, Shape> => each(names, 'number');

const tagged = (
  tag: string,
  required: Record<string, Shape> = {},
  optional: Record<string, Shape> = {},
): ObjectShape => object({ type: word(tag), ...required }, { ...optional, repr: text });

const gradient = (kind: string, members: Record<string, Shape>): Shape =>
  tagged(
    'gradient',
    { kind: word(kind), ...members, space: union(word(...colorSpaceNames), 'spot'), stops: array('stop', 2) },
    { relative: word(...relativeTargets) },
  );

const selector = (
  kind: string,
  required?: Record<string, Shape>,
  optional?: Record<string, Shape>,
): [string, Shape] => [`${kind}-selector`, tagged('selector', { kind: word(kind), ...required }, optional)];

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

const calendar = Object.entries({ ...dateRanges, ...timeRanges }).map(([name, [min, max]]) => [
  name,
  integer(min, max),
]);

export const shapes: Readonly<Record<string, Shape>> = {
  value: union(...valueTypes),
  number: union({ is: 'finite' }, { is: 'non-finite' }),

  length: tagged('length', numbers('pt', 'em')),
  ratio: tagged('ratio', numbers('percent')),
  relative: tagged('relative', numbers('percent', 'pt', 'em')),
  angle: tagged('angle', numbers('deg')),
  fraction: tagged('fraction', numbers('fr')),

  color: union('process-color', 'spot-color'),
  'process-color': union(...colorSpaceNames),
  rgb: tagged('rgb', { hex: matching(/^#[0-9a-fA-F]{6}([0-9a-fA-F]{2})?$/) }),
  ...Object.fromEntries(channelColors),
  spot: tagged('spot', { name: union(text, none), fallback: 'process-color' }),
  'spot-color': tagged('spot-color', { colorant: 'spot', tint: 'number' }),

  gradient: union('linear-gradient', 'radial-gradient', 'conic-gradient'),
  'linear-gradient': gradient('linear', numbers('angle')),
  'radial-gradient': gradient('radial', {
    center: pair('number'),
    radius: 'number',
    'focal-center': pair('number'),
    'focal-radius': 'number',
  }),
  'conic-gradient': gradient('conic', { angle: 'number', center: pair('number') }),
  stop: object({ color: 'color', offset: 'number' }),
  tiling: tagged('tiling', { size: pair('length'), offset: pair('length') }, { spacing: pair('length') }),
  paint: union('color', 'gradient', 'tiling'),
  stroke: tagged(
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
  dash: object({ array: array(union('length', word('dot'))), phase: 'length' }),

  auto: tagged('auto'),
  alignment: {
    ...tagged(
      'alignment',
      {},
      { horizontal: word(...horizontalAlignments), vertical: word(...verticalAlignments) },
    ),
    groups: [['horizontal'], ['vertical']],
  },
  direction: tagged('direction', { value: word(...directions) }),
  type: tagged('type', { name: word(...new Set(typeWords.map(({ name }) => name))) }),
  function: tagged('function', {}, { name: text }),

  datetime: {
    ...tagged('datetime', {}, Object.fromEntries(calendar)),
    groups: [Object.keys(dateRanges), Object.keys(timeRanges)],
  },
  duration: tagged('duration', each(Object.keys(secondsPer), integer(Number.MIN_SAFE_INTEGER))),
  version: tagged('version', { components: array(integer(0, maxVersionComponent)) }),
  regex: tagged('regex', { pattern: text }),
  decimal: tagged('decimal', { value: matching(/^-?[0-9]+(\.[0-9]+)?$/) }),
  bytes: tagged('bytes', { length: integer(0) }, { data: array(integer(0, 255)) }),
  path: tagged('path', { value: matching(/^\//) }),
  label: tagged('label', { name: text }),
  module: tagged('module', {}, { name: text }),

  location: tagged('location'),
  styles: tagged('styles'),
  plugin: tagged('plugin'),
  'csl-style': tagged('csl-style', {}, { name: text }),
  opaque: object({ type: word('opaque'), repr: text }),

  selector: union(...selectors.map(([name]) => name)),
  ...Object.fromEntries(selectors),
  counter: tagged('counter', { key: union(text, 'selector') }),
  state: tagged('state', { key: text, init: 'nested' }),
  arguments: tagged('arguments', { items: array('argument') }),
  argument: object({ value: 'nested' }, { name: text }),

  nested: union(
    none,
    boolean,
    { is: 'finite' },
    text,
    array('nested'),
    'value',
    'float',
    'symbol',
    'nested-dictionary',
    'nested-content',
  ),
  float: object({ type: word('float'), value: { is: 'non-finite' } }),
  symbol: object({ type: word('symbol'), variants: array(object({ text }, { name: text }), 1) }),
  'nested-dictionary': object({ type: word('dictionary'), entries: record('nested') }),
  'nested-content': { ...object({ func: word(...elementNames) }), others: 'nested', without: 'type' },
};
