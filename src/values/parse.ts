// Apart from `tryParse`, so that a bundle needs the formal grammar only if it explains errors.
import { ReprSyntaxError } from '../../grammar/errors.js';
import { explain } from '../../grammar/formal/explain.js';
import type { ValueType } from '../../grammar/names.js';
import type { Value, ValueOf } from '../../grammar/types.js';
import { releaseSetOf, toValueType } from './options.js';
import { tryParse, type ParseOptions } from './try-parse.js';

/**
 * The value that Typst prints as `text`.
 * @throws ReprSyntaxError if no release prints it.
 */
export function parse<T extends ValueType>(text: string, options: ParseOptions<T> & { as: T }): ValueOf<T>;
export function parse(text: string, options?: ParseOptions): Value;
export function parse(text: string, options: ParseOptions = {}): Value {
  const value = tryParse(text, options);
  if (value) return value;
  throw new ReprSyntaxError(
    text,
    explain(text, releaseSetOf(options), options.as && toValueType(options.as)),
  );
}
