// The rule for each type, which also reads the spellings that look like another type: `1pt` as a stroke.
import { dispatch, last, oneOf, refine, type Rule } from './combinators.js';
import { namedArguments, unnamedArguments } from './forms/collection.js';
import { colorSpaceNames } from './forms/color-spaces.js';
import { color, spot } from './forms/color.js';
import { bytes, decimal, path, regex, version } from './forms/data.js';
import { angle, fraction, length, ratio, relative } from './forms/dimension.js';
import { gradient } from './forms/gradient.js';
import { label, wholeLabel, wholeModule } from './forms/label.js';
import { cslStyle, location, opaque, plugin, styles } from './forms/placeholder.js';
import { counter, selector, state } from './forms/selector.js';
import { stroke } from './forms/stroke.js';
import { tiling } from './forms/tiling.js';
import { datetime, duration } from './forms/time.js';
import { alignment, auto, direction, func, type } from './forms/word.js';
import type { ValueType } from './names.js';
import type { Selector, Value, ValueOf } from './types.js';

export const rulesByType: { [T in ValueType]: Rule<ValueOf<T>> } = {
  auto,
  alignment,
  direction,
  length,
  ratio,
  relative,
  angle,
  fraction,
  color,
  spot,
  gradient,
  tiling,
  stroke,
  datetime,
  duration,
  version,
  regex,
  module: wholeModule,
  label: oneOf(last(label), wholeLabel, label),
  decimal,
  bytes,
  path,
  plugin,
  location,
  styles,
  'csl-style': cslStyle,
  type,
  function: func,
  selector: oneOf(
    last(selector),
    refine(wholeLabel, ({ name }): Selector => ({ type: 'selector', kind: 'label', name })),
    selector,
  ),
  counter,
  state,
  arguments: dispatch([['(', unnamedArguments]], namedArguments),
  opaque,
};

const colorTags: ReadonlySet<string> = new Set([...colorSpaceNames, 'spot-color']);

/** A value's Typst type: its tag, except that every colour is a `color`. */
export const typeOf = (value: Value): ValueType =>
  colorTags.has(value.type) ? 'color' : (value.type as ValueType);
