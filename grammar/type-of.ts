import { colorSpaceNames } from './forms/color-spaces.js';
import type { ValueType } from './names.js';
import type { Value } from './types.js';

const colorTags: ReadonlySet<string> = new Set([...colorSpaceNames, 'spot-color']);

/** A value's Typst type: its tag, except that every colour is a `color`. */
export const typeOf = (value: Value): ValueType =>
  colorTags.has(value.type) ? 'color' : (value.type as ValueType);
