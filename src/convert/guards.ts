import { callbackKey } from '../../grammar/forms/content.js';
import { isElementName, type ElementName, type ValueType } from '../../grammar/names.js';
import { typeOf } from '../../grammar/rules.js';
import type { Value, ValueOf } from '../../grammar/types.js';
import { show } from '../base/errors.js';
import { isRecord } from '../base/plain-data.js';
import type { Content, Dictionary } from '../model/content.generated.js';
import { fieldsOf } from '../model/lookup.js';
import { isWellFormed } from '../tagged/validate.js';
import { toValueType } from '../values/options.js';

/** The elements that export under this name. */
export type ContentOf<F extends ElementName> = Extract<Content, { func: F }>;

/** Whether `data` is a well-formed tagged value, and of this type if one is given. Every colour is a `color`. */
export function isValue<T extends ValueType>(data: unknown, type: T): data is ValueOf<T>;
export function isValue(data: unknown): data is Value;
export function isValue(data: unknown, type?: ValueType | number): boolean {
  // `array.filter(isValue)` passes an index.
  const wanted = type === undefined || typeof type === 'number' ? undefined : toValueType(type);
  if (!isRecord(data) || typeof data.type !== 'string' || data.type === 'dictionary') return false;
  if (wanted && typeOf(data as unknown as Value) !== wanted) return false;
  return data.type !== 'float' && isWellFormed(data);
}

/** Whether `data` is an element, and of this name if one is given. Its keys are checked, not what they hold. */
export function isContent<F extends ElementName>(data: unknown, func: F): data is ContentOf<F>;
export function isContent(data: unknown): data is Content;
export function isContent(data: unknown, func?: ElementName | number): boolean {
  const wanted = typeof func === 'number' ? undefined : func;
  if (wanted !== undefined && !isElementName(wanted))
    throw new RangeError(`expected the name of an element, found ${show(wanted)}`);
  if (!isRecord(data) || typeof data.func !== 'string' || (wanted && data.func !== wanted)) return false;
  const fields = fieldsOf(data.func);
  return (
    fields !== undefined &&
    Object.keys(data).every((key) => key === 'func' || fields.has(key === callbackKey ? 'func' : key))
  );
}

/** Whether `data` is `{ type: 'dictionary', entries }`. What the entries hold is not checked. */
export const isDictionary = (data: unknown): data is Dictionary =>
  isRecord(data) && data.type === 'dictionary' && isRecord(data.entries) && Object.keys(data).length === 2;
