// Prints any value, on its own or nested in another.
import type { ReleaseSet } from '../releases.js';
import { typeOf } from '../type-of.js';
import type { Nested, Value } from '../types.js';
import { formsByType, type Form } from './by-type.js';
import { printArray, printEntries } from './collection.js';
import { isContent, printContent } from './content.js';
import { printNestedBytes } from './data.js';
import { printFloat, printInteger } from './number.js';
import { printString } from './string.js';
import { printSymbol } from './symbol.js';

export const printValue = (value: Value, release: ReleaseSet): string =>
  (formsByType()[typeOf(value)] as Form<Value>).print(value, release);

export function printNested(value: Nested | bigint, release: ReleaseSet): string {
  if (value === null) return 'none';
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'string') return printString(value);
  if (typeof value === 'bigint') return printInteger(value, release);
  if (typeof value === 'number')
    return (Number.isSafeInteger(value) ? printInteger : printFloat)(value, release);
  if (Array.isArray(value)) return printArray(value, release);
  if (isContent(value)) return printContent(value, release);
  switch (value.type) {
    case 'float':
      return printFloat(value.value, release);
    case 'symbol':
      return printSymbol(value, release);
    case 'dictionary':
      return printEntries(value.entries, release);
    case 'bytes':
      return printNestedBytes(value);
    default:
      return printValue(value, release);
  }
}
