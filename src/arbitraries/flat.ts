// The types that hold no arbitrary value.
import fc, { type Arbitrary } from 'fast-check';
import { citationStyleNames } from '../../grammar/forms/citation-styles.js';
import {
  directions,
  elementNames,
  horizontalAlignments,
  maxVersionComponent,
  typeWords,
  verticalAlignments,
  type ValueType,
} from '../../grammar/names.js';
import { spellings } from '../../grammar/releases.js';
import type { Alignment, Bytes, ValueOf } from '../../grammar/types.js';
import { length, quantity, relative } from './numbers.js';
import { color, gradient, spot, stroke, tiling } from './paint.js';
import { has, mostly, object, tagged, type Target } from './target.js';
import { absolutePath, anyText, identifier, labelName, pattern } from './text.js';
import { datetime, duration } from './time.js';

export type FlatType = Exclude<ValueType, 'selector' | 'counter' | 'state' | 'arguments'>;

const horizontal = fc.constantFrom(...horizontalAlignments);
const vertical = fc.constantFrom(...verticalAlignments);
const alignment: Arbitrary<Alignment> = fc.oneof(
  tagged('alignment', { horizontal }),
  tagged('alignment', { vertical }),
  tagged('alignment', { horizontal, vertical }),
);

/** 96 bits of digits, with the point at most 28 places from their end. */
const decimalDigits = fc
  .tuple(
    fc.boolean(),
    mostly(fc.bigInt(0n, 99_999n), fc.bigInt(0n, 2n ** 96n - 1n)),
    mostly(fc.nat(3), fc.nat(28)),
  )
  .map(([isNegative, magnitude, scale]) => {
    const digits = String(magnitude).padStart(scale + 1, '0');
    const unsigned = scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
    return isNegative && magnitude > 0n ? `-${unsigned}` : unsigned;
  });

export const bytesWithoutData: Arbitrary<Bytes> = tagged('bytes', { length: mostly(fc.nat(100), fc.nat()) });
const bytesWithData = fc
  .array(fc.nat(255), { maxLength: 20 })
  .map((data): Bytes => ({ type: 'bytes', length: data.length, data }));

export const flatValues: { [T in FlatType]: (target: Target) => Arbitrary<ValueOf<T>> } = {
  auto: () => object({ type: fc.constant('auto') }),
  alignment: () => alignment,
  direction: () => tagged('direction', { value: fc.constantFrom(...directions) }),
  length,
  ratio: (target) => tagged('ratio', { percent: quantity('%', target) }),
  relative,
  angle: (target) => tagged('angle', { deg: quantity('deg', target) }),
  fraction: (target) => tagged('fraction', { fr: quantity('fr', target) }),
  color,
  spot,
  gradient,
  tiling,
  stroke,
  datetime: () => datetime,
  duration: () => duration,
  version: () =>
    tagged('version', {
      components: mostly(
        fc.array(fc.nat(20), { maxLength: 4 }),
        fc.array(fc.nat(maxVersionComponent), { maxLength: 10 }),
      ),
    }),
  regex: () => tagged('regex', { pattern }),
  module: (target) =>
    tagged(
      'module',
      { name: mostly(identifier, anyText) },
      has(target, spellings.unnamedModules) ? ['name'] : [],
    ),
  label: (target) => tagged('label', { name: labelName(target, false) }),
  decimal: () => tagged('decimal', { value: decimalDigits }),
  bytes: (target) => (has(target, spellings.bytesWithData) ? bytesWithData : bytesWithoutData),
  path: () => tagged('path', { value: absolutePath }),
  plugin: () => object({ type: fc.constant('plugin') }),
  location: () => object({ type: fc.constant('location') }),
  styles: () => object({ type: fc.constant('styles') }),
  'csl-style': () => tagged('csl-style', { name: fc.constantFrom(...citationStyleNames) }, ['name']),
  type: (target) =>
    tagged('type', {
      name: fc.constantFrom(
        ...typeWords.filter(({ releases }) => has(target, releases)).map(({ name }) => name),
      ),
    }),
  function: () =>
    tagged('function', { name: fc.oneof(fc.constantFrom(...elementNames), identifier) }, ['name']),
  opaque: () => tagged('opaque', { repr: fc.constant('..') }),
};
