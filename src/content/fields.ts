// Checks what an element's fields hold against the object model. Content inside a field is not entered.
import { callbackKey } from '../../grammar/forms/content.js';
import type { ElementName } from '../../grammar/names.js';
import { typeOf } from '../../grammar/type-of.js';
import type { Value } from '../../grammar/types.js';
import type { Steps } from '../base/path.js';
import { isRecord } from '../base/plain-data.js';
import type { Dictionary } from '../model/content.generated.js';
import type { FieldType } from '../model/field-type.js';
import { fieldsOf } from '../model/lookup.js';
import { requiredFields } from '../model/required.js';
import { isWellFormed } from '../tagged/validate.js';

export type Element = Record<string, unknown> & { func: ElementName };

const fieldNamed = (key: string): string => (key === callbackKey ? 'func' : key);

/** Whether `func` names an element, and the other keys are its fields, whatever they hold. */
export function isElement(data: unknown): data is Element {
  if (!isRecord(data) || typeof data.func !== 'string') return false;
  const fields = fieldsOf(data.func);
  return (
    fields !== undefined && Object.keys(data).every((key) => key === 'func' || fields.has(fieldNamed(key)))
  );
}

/** Whether `data` is `{ type: 'dictionary', entries }`. What the entries hold is not checked. */
export const isDictionary = (data: unknown): data is Dictionary =>
  isRecord(data) && data.type === 'dictionary' && isRecord(data.entries) && Object.keys(data).length === 2;

/** The entries of a dictionary, wrapped or plain. */
export const entriesOf = (data: Record<string, unknown>): Record<string, unknown> =>
  isDictionary(data) ? data.entries : data;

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
  if (data.type === undefined) return natives.includes('content') && isElement(data);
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

/** The first misfit among the element's own fields, and the arrays and dictionaries in them. */
export function misfitIn(element: Element, excuse?: Excuse): Misfit | undefined {
  const required = requiredFields(element.func);
  for (const [name, { type }] of fieldsOf(element.func)!) {
    const key = name === 'func' ? callbackKey : name;
    if (element[key] === undefined && !required.includes(name)) continue;
    const misfit = misfitAt(key, type, element[key], excuse);
    if (misfit) return misfit;
  }
  return undefined;
}
