import { isElementName, type ElementName, type ValueType } from '../../grammar/names.js';
import { typeOf } from '../../grammar/type-of.js';
import type { Value, ValueOf } from '../../grammar/types.js';
import { show } from '../base/errors.js';
import { isRecord } from '../base/plain-data.js';
import type { Content } from '../model/content.generated.js';
import { isWellFormed } from '../tagged/validate.js';
import { toValueType } from '../values/options.js';
import { misfitIn, type Excuse } from './fields.js';
import { isElement, readElement, unknownRow } from './reader.js';

export { isDictionary, isElement } from './reader.js';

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

/** An upgrade writes an element that is newer than the model as a dictionary. Its parent is still content. */
const isNewerElement: Excuse = (found, expected) =>
  expected.natives.includes('content') && readElement(found) !== undefined;

/** An upgrade keeps a string that fits no type of its field, and a hint can make any value of it. */
const isLeftByUpgrade: Excuse = (found, expected) =>
  typeof found === 'string' || isValue(found) || isNewerElement(found, expected);

/**
 * Whether `data` is an element of this name, with its required fields, and with each field of the right type.
 * Content in a field is not entered: it only needs a `func`.
 */
export function isContent<F extends ElementName>(data: unknown, func: F): data is ContentOf<F>;
/**
 * Whether `data` is any element. This form also takes a string or a value where the field has another type, and an
 * element that is newer than the type `Content`, so give a `switch` over its `func` a default.
 */
export function isContent(data: unknown): data is Content;
export function isContent(data: unknown, func?: ElementName | number): boolean {
  if (func === undefined || typeof func === 'number')
    return isElement(data) && !misfitIn(data, isLeftByUpgrade);
  if (!isElementName(func)) throw new RangeError(`expected the name of an element, found ${show(func)}`);
  if (!isElement(data) || data.func !== func) return false;
  return readElement(data)!.row !== unknownRow && !misfitIn(data, isNewerElement);
}
