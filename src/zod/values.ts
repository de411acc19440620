// Reads a value whose type the user's schema names, from its old string or from its tagged object.
import type { ValueType } from '../../grammar/names.js';
import { typeOf } from '../../grammar/type-of.js';
import type { Value, ValueOf } from '../../grammar/types.js';
import { isRecord } from '../base/plain-data.js';
import { tagMembers, toValue } from '../tagged/validate.js';
import { parse } from '../values/parse.js';
import { print } from '../values/print.js';
import { tryParse } from '../values/try-parse.js';
import { mismatch } from './mismatch.js';

/** A checked copy of an object that has a value's tag. */
export function taggedValue(data: unknown): Value | undefined {
  const tag = isRecord(data) ? data.type : undefined;
  const isValueTag =
    typeof tag === 'string' && tag !== 'dictionary' && tag !== 'float' && tagMembers().has(tag);
  return isValueTag ? toValue(data) : undefined;
}

/** The readings that hold numbers. They are made directly, because a string has fewer digits than `query` gives. */
function widened(value: Value, type: ValueType): Value | undefined {
  if (type === 'relative' && (value.type === 'length' || value.type === 'ratio'))
    return Object.assign({ type, percent: 0, pt: 0, em: 0 }, { ...value, type });
  if (type !== 'stroke' || !['length', 'color', 'gradient', 'tiling'].includes(typeOf(value)))
    return undefined;
  // Only the outermost value has a `repr`.
  const { repr, ...part } = value;
  return { type, [value.type === 'length' ? 'thickness' : 'paint']: part, ...(repr && { repr }) };
}

/** An upgrade guesses the plainest reading of a string, such as a length for `1pt`. The schema knows better. */
function reread(guess: Value, type: ValueType): Value | undefined {
  const text = print(guess);
  return tryParse(text)?.type === guess.type ? tryParse(text, { as: type }) : undefined;
}

export function readValue<T extends ValueType>(data: unknown, type: T): ValueOf<T> {
  if (typeof data === 'string') return parse(data, { as: type });
  const given = taggedValue(data);
  const value = given && (typeOf(given) === type ? given : (widened(given, type) ?? reread(given, type)));
  if (!value) throw mismatch(`the type "${type}"`, data);
  // The shape does not know the calendar, but the printer refuses 30 February.
  if (value.type === 'datetime') print(value);
  return value as ValueOf<T>;
}
