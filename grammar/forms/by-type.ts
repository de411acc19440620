// The table of types: how each is read and printed. A new type gets a row here.
import { dispatch, last, oneOf, refine, type Rule } from '../combinators.js';
import type { ValueType } from '../names.js';
import type { ReleaseSet } from '../releases.js';
import type { Selector, ValueOf } from '../types.js';
import { namedArguments, printArguments, unnamedArguments } from './collection.js';
import { color, printColor, printSpot, spot } from './color.js';
import * as data from './data.js';
import { angle, fraction, length, printLength, printRelative, ratio, relative } from './dimension.js';
import { gradient, printGradient } from './gradient.js';
import { label, printLabel, printModule, wholeLabel, wholeModule } from './label.js';
import { printQuantity } from './number.js';
import * as placeholder from './placeholder.js';
import { counter, printCounter, printSelector, printState, selector, state } from './selector.js';
import { printStroke, stroke } from './stroke.js';
import { printTiling, tiling } from './tiling.js';
import { datetime, duration, printDatetime, printDuration } from './time.js';
import { alignment, auto, closureText, direction, func, printAlignment, printType, type } from './word.js';

export interface Form<T> {
  /** Reads a string that is known to have this type, even if it looks like another: `1pt` as a stroke. */
  rule: Rule<T>;
  print(value: T, release: ReleaseSet): string;
  /** An opening that only this type has. `value.ts` tells apart the types that share theirs. */
  opens?: string;
}

type Forms = { readonly [T in ValueType]: Form<ValueOf<T>> };

const build = (): Forms => ({
  auto: { rule: auto, print: () => 'auto' },
  alignment: { rule: alignment, print: printAlignment },
  direction: { rule: direction, print: ({ value }) => value },
  length: { rule: length, print: printLength },
  ratio: { rule: ratio, print: ({ percent }, release) => printQuantity(percent, '%', release) },
  relative: { rule: relative, print: printRelative },
  angle: { rule: angle, print: ({ deg }, release) => printQuantity(deg, 'deg', release) },
  fraction: { rule: fraction, print: ({ fr }, release) => printQuantity(fr, 'fr', release) },
  color: { rule: color, print: printColor },
  spot: { rule: spot, print: printSpot },
  gradient: { rule: gradient, print: printGradient },
  tiling: { rule: tiling, print: printTiling },
  stroke: { rule: stroke, print: printStroke },
  datetime: { rule: datetime, print: printDatetime, opens: 'datetime(' },
  duration: { rule: duration, print: printDuration, opens: 'duration(' },
  version: { rule: data.version, print: data.printVersion, opens: 'version(' },
  regex: { rule: data.regex, print: data.printRegex },
  module: { rule: wholeModule, print: printModule },
  label: { rule: oneOf(last(label), wholeLabel, label), print: printLabel },
  decimal: { rule: data.decimal, print: data.printDecimal, opens: 'decimal(' },
  bytes: { rule: data.bytes, print: data.printBytes },
  path: { rule: data.path, print: data.printPath, opens: 'path("' },
  plugin: { rule: placeholder.plugin, print: placeholder.printPlugin, opens: 'plugin(' },
  location: { rule: placeholder.location, print: placeholder.printPlaceholder },
  styles: { rule: placeholder.styles, print: placeholder.printPlaceholder, opens: 'styles(' },
  'csl-style': { rule: placeholder.cslStyle, print: placeholder.printCslStyle },
  type: { rule: type, print: printType },
  function: { rule: func, print: ({ name }) => name ?? closureText },
  selector: {
    rule: oneOf(
      last(selector),
      refine(wholeLabel, ({ name }): Selector => ({ type: 'selector', kind: 'label', name })),
      selector,
    ),
    print: printSelector,
  },
  counter: { rule: counter, print: printCounter, opens: 'counter(' },
  state: { rule: state, print: printState, opens: 'state(' },
  arguments: {
    rule: dispatch([['(', unnamedArguments]], namedArguments),
    print: printArguments,
    opens: 'arguments(',
  },
  opaque: { rule: placeholder.opaque, print: ({ repr }) => repr },
});

let forms: Forms | undefined;

/** The table is built on first use, because the forms that hold other values import it back. */
export const formsByType = (): Forms => (forms ??= build());
