// Reads content, old or tagged, so that the type `Content` is true of it at every depth.
import type { ElementName } from '../../grammar/names.js';
import { setEntry } from '../../grammar/set-entry.js';
import { isRecord } from '../base/plain-data.js';
import { entriesOf, isElement, misfitIn } from '../content/fields.js';
import type { Content } from '../model/content.generated.js';
import { isWellFormed, toValueOrFloat } from '../tagged/validate.js';
import { upgrade, type PlainTagged } from '../upgrade/data.js';
import { Slot } from '../upgrade/slot.js';
import { mismatch } from './mismatch.js';

/** Upgrades what the object model is certain of. Tagged data stays as it is, with either kind of dictionary. */
export const upgradeUnguessed = (data: unknown): PlainTagged =>
  upgrade(data, { guess: 'none', plainDictionaries: true });

/** A copy with every dictionary wrapped, every `"Infinity"` a number, and every element checked. */
function checked(data: unknown, steps: (string | number)[]): unknown {
  if (!isRecord(data) && !Array.isArray(data)) return data;
  if (isRecord(data) && data.type !== undefined && isWellFormed(data)) return toValueOrFloat(data);

  const isArray = Array.isArray(data);
  const copy = isArray ? [] : {};
  for (const [step, part] of isArray ? data.entries() : Object.entries(entriesOf(data))) {
    steps.push(step);
    setEntry(copy, String(step), checked(part, steps));
    steps.pop();
  }
  if (isArray) return copy;
  if (!isElement(data)) return { type: 'dictionary', entries: copy };
  const misfit = misfitIn({ ...copy, func: data.func });
  if (misfit) throw mismatch(new Slot(misfit.expected).describe(), misfit.found, [...steps, ...misfit.steps]);
  return copy;
}

export function readContent(data: unknown, name?: ElementName): Content {
  if (!isElement(data) || (name && data.func !== name))
    throw mismatch(name ? `the element "${name}"` : 'content', data);
  const content = checked(upgradeUnguessed(data), []);
  // Keys of different elements that share a name make a dictionary.
  if (!isElement(content)) throw mismatch('content', content);
  return content as Content;
}
