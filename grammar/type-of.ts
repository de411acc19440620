import { colorSpaceNames } from './forms/color-spaces.js';
import { valueTypes, type ValueType } from './names.js';
import type { Nested, Value } from './types.js';

const colorTags: ReadonlySet<string> = new Set([...colorSpaceNames, 'spot-color']);

/** A value's Typst type: its tag, except that every colour is a `color`. */
export const typeOf = (value: Value): ValueType =>
  colorTags.has(value.type) ? 'color' : (value.type as ValueType);

/** Whether something that was read is of a type that an export writes as a string. */
export const isTaggedValue = (read: Nested | undefined): read is Value =>
  typeof read === 'object' && read !== null && valueTypes.includes(typeOf(read as Value));
