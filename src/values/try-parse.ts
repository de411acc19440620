import type { ValueType } from '../../grammar/names.js';
import { read } from '../../grammar/read.js';
import type { Value, ValueOf } from '../../grammar/types.js';
import { show } from '../base/errors.js';
import { releaseSetOf, toValueType, type ReleaseOption } from './options.js';

export interface ParseOptions<T extends ValueType = ValueType> extends ReleaseOption {
  /** The type to read the string as. By default the plainest reading wins: `1pt` is a length, not a stroke. */
  as?: T;
}

export function requireString(text: unknown): void {
  if (typeof text !== 'string') throw new TypeError(`expected a string to parse, found ${show(text)}`);
}

/** The value that Typst prints as `text`, or `undefined` if no release prints it. */
export function tryParse<T extends ValueType>(
  text: string,
  options: ParseOptions<T> & { as: T },
): ValueOf<T> | undefined;
export function tryParse(text: string, options?: ParseOptions): Value | undefined;
export function tryParse(text: string, options: ParseOptions = {}): Value | undefined {
  requireString(text);
  return read(text, releaseSetOf(options), options.as === undefined ? undefined : toValueType(options.as))
    .value;
}
