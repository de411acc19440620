// Checks what an element's fields hold against the object model. Content inside a field is not entered.
import { callbackKey } from '../../grammar/names.js';
import type { ElementName } from '../../grammar/names.js';
import { everyRelease } from '../../grammar/releases.js';
import { typeOf } from '../../grammar/type-of.js';
import type { Value } from '../../grammar/types.js';
import type { Steps } from '../base/path.js';
import { isRecord } from '../base/plain-data.js';
import { userData, type FieldType } from '../model/field-type.js';
import { fieldsOf } from '../model/lookup.js';
import { dictionary } from '../model/notation.js';
import { requiredFields } from '../model/required.js';
import { resolvedKey, resolvedMembers } from '../model/resolved.js';
import { isWellFormed } from '../tagged/validate.js';
import { entriesOf, isElement, readElement, unknownRow, type Fields } from './reader.js';

/** A place that does not hold what the model says. A missing field holds `undefined`. */
export interface Misfit {
  steps: Steps;
  expected: FieldType;
  found: unknown;
}

/** Whether a misfit is let pass. */
export type Excuse = (found: unknown, expected: FieldType) => boolean;

function isLeafOf({ natives, values, keywords }: FieldType, data: unknown): boolean {
  if (typeof data === 'string') return natives.includes('str') || keywords.includes(data);
  if (typeof data === 'boolean') return natives.includes('bool');
  if (data === null) return natives.includes('none');
  if (typeof data === 'bigint' || Number.isInteger(data))
    return natives.includes('int') || natives.includes('float');
  if (!isRecord(data)) return typeof data === 'number' && natives.includes('float');
  if (data.type === undefined || isElement(data)) return natives.includes('content') && isElement(data);
  const isListed =
    data.type === 'float' ? natives.includes('float') : values.includes(typeOf(data as unknown as Value));
  return isListed && isWellFormed(data);
}

/** The items or entries of `data`, each with its type, if `type` has a place for them all. */
function partsOf(type: FieldType, data: unknown): [string | number, FieldType, unknown][] | undefined {
  const { items, entries, otherEntries } = type;
  if (Array.isArray(data)) return items && Array.from(data, (item, index) => [index, items, item]);
  if (!isRecord(data) || !(entries ?? otherEntries)) return undefined;
  const parts: [string, FieldType, unknown][] = [];
  for (const [key, entry] of Object.entries(entriesOf(data))) {
    const entryType = entries?.get(key) ?? otherEntries;
    if (!entryType) return undefined;
    if (entry !== undefined) parts.push([key, entryType, entry]);
  }
  return parts;
}

function misfitAt(
  step: string | number,
  type: FieldType,
  data: unknown,
  excuse?: Excuse,
): Misfit | undefined {
  if (type.any ? data !== undefined : isLeafOf(type, data)) return undefined;
  const parts = partsOf(type, data);
  if (!parts) return excuse?.(data, type) ? undefined : { steps: [step], expected: type, found: data };
  for (const part of parts) {
    const misfit = misfitAt(...part, excuse);
    if (misfit) return { ...misfit, steps: [step, ...misfit.steps] };
  }
  return undefined;
}

let resolvedType: FieldType | undefined;

/** The first misfit among the known fields of an element, and the arrays and dictionaries in them. */
export function misfitIn(data: Fields, excuse?: Excuse): Misfit | undefined {
  const known = readElement(data)!.row === unknownRow ? [] : fieldsOf(data.func)!;
  for (const [name, { type }] of known) {
    const key = name === 'func' ? callbackKey : name;
    if (data[key] === undefined && !requiredFields(data.func as ElementName).includes(name)) continue;
    const misfit = misfitAt(key, type, data[key], excuse);
    if (misfit) return misfit;
  }
  if (data[resolvedKey] === undefined) return undefined;
  resolvedType ??= { ...dictionary(resolvedMembers)({ releases: everyRelease })!, otherEntries: userData };
  return misfitAt(resolvedKey, resolvedType, data[resolvedKey]);
}
