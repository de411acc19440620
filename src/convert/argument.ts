import type { ValueType } from '../../grammar/names.js';
import { typeOf } from '../../grammar/type-of.js';
import type { Value, ValueOf } from '../../grammar/types.js';
import { show } from '../base/errors.js';
import { isRecord } from '../base/plain-data.js';

/** What a caller passed by mistake, with the way out where it is a string that was never parsed. */
export function describeArgument(data: unknown): string {
  if (typeof data === 'string')
    return `the string ${show(data)}; read it with \`parse\` or \`upgrade\` first`;
  if (!isRecord(data)) return show(data);
  if (typeof data.type === 'string') return `the type ${show(data.type)}`;
  return typeof data.func === 'string' ? `the element ${show(data.func)}` : 'an object without `type`';
}

/** A conversion's argument, after `check`, which gives real numbers for `"Infinity"` and its kin. */
export function toArgument<T extends ValueType>(
  data: unknown,
  types: readonly T[],
  expected: string,
  check: (data: unknown) => unknown,
): ValueOf<T> {
  if (!isRecord(data) || !types.includes(typeOf(data as unknown as Value) as T))
    throw new TypeError(`expected ${expected}, found ${describeArgument(data)}`);
  return check(data) as ValueOf<T>;
}
