// The rule for each type, which also reads the spellings that look like another type: `1pt` as a stroke.
import { dispatch, last, oneOf, refine, type Rule } from './combinators.js';
import { namedArguments, unnamedArguments } from './forms/collection.js';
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
import type { Selector, ValueOf } from './types.js';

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

export { typeOf } from './type-of.js';
