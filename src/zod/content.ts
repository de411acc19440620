// Reads content, old or tagged, so that the type `Content` is true of it at every depth.
import type { ElementName } from '../../grammar/names.js';
import { setEntry } from '../../grammar/set-entry.js';
import { ReprDataError } from '../base/errors.js';
import { isRecord } from '../base/plain-data.js';
import { misfitIn } from '../content/fields.js';
import {
  entriesOf,
  isElement,
  readElement,
  shownOf,
  unknownFields,
  unknownRow,
  type Element,
  type Fields,
} from '../content/reader.js';
import type { Content } from '../model/content.generated.js';
import type { FieldType } from '../model/field-type.js';
import { fieldsOf } from '../model/lookup.js';
import { resolvedKey } from '../model/resolved.js';
import { isWellFormed, toValueOrFloat } from '../tagged/validate.js';
import { Trail } from '../tree/trail.js';
import { downgrade, upgradeWith } from '../upgrade/data.js';
import { toPlan } from '../upgrade/options.js';
import { Slot } from '../upgrade/slot.js';
import { Tally } from '../upgrade/tally.js';
import { isNameless, mismatch } from './mismatch.js';

/**
 * Upgrades what the element table is certain of, also in an element with a newer field. Tagged data stays as it is,
 * with either kind of dictionary.
 */
export const upgradeContent = (data: unknown): [content: unknown, wasTagged: boolean] =>
  upgradeWith(data, toPlan({ guess: 'none', plainDictionaries: true }, true), new Tally());

/** An upgrade that takes an element with a newer field for a dictionary guesses at the other fields too. */
function unwrapped(element: Element): Fields {
  const { data } = element;
  if (!misfitIn(data)) return data;
  const [again] = upgradeContent(downgrade({ type: 'dictionary', entries: data }));
  return {
    ...(again as Fields),
    ...Object.fromEntries(unknownFields(element).map((key) => [key, data[key]])),
  };
}

/** Makes a copy with every dictionary wrapped, every `"Infinity"` a number, and every element checked. */
class Checker {
  private readonly trail = new Trail();

  constructor(private readonly wasTagged: boolean) {}

  copy(data: unknown, holdsContent: boolean): unknown {
    if (Array.isArray(data)) return this.members(data, [], (item) => this.copy(item, holdsContent));
    if (!isRecord(data)) return data;
    const element = holdsContent ? readElement(data) : this.elementInUserData(data);
    if (element) return this.element(element.data === data ? element.data : unwrapped(element));
    if (data.type !== undefined && isWellFormed(data)) return toValueOrFloat(data);
    return { type: 'dictionary', entries: this.plain(entriesOf(data)) };
  }

  /** In an old export, a dictionary of the user's may have a `func` too. */
  private elementInUserData(data: unknown): Element | undefined {
    if (!isElement(data) || isNameless(data)) return undefined;
    const element = readElement(data)!;
    const isKnown = element.row !== unknownRow && unknownFields(element).length === 0;
    return this.wasTagged || isKnown || [shownOf(element)].flat(2).some(isElement) ? element : undefined;
  }

  private element(data: Fields): Fields {
    if (isNameless(data)) throw mismatch('content', data, this.trail.steps);
    const fields = fieldsOf(data.func);
    const copy = this.members(data, {}, (part, key) => {
      if (key === resolvedKey && isRecord(part)) return this.resolved(part);
      const type = fields?.get(key)?.type;
      return this.copy(part, type ? mayHoldContent(type) : unknownRow.shown.includes(key));
    }) as Fields;
    const misfit = misfitIn(copy);
    if (misfit)
      throw mismatch(new Slot(misfit.expected).describe(), misfit.found, [
        ...this.trail.steps,
        ...misfit.steps,
      ]);
    return copy;
  }

  /** `resolved` and its `set` are never wrapped. */
  private resolved(data: Record<string, unknown>): object {
    return this.members(data, {}, (part, key) =>
      key === 'set' && isRecord(part) ? this.plain(part) : this.copy(part, false),
    );
  }

  private plain(data: object): object {
    return this.members(data, {}, (part) => this.copy(part, false));
  }

  private members(
    data: object,
    copy: Record<string, unknown> | unknown[],
    read: (part: unknown, key: string) => unknown,
  ): object {
    for (const [step, part] of Array.isArray(data) ? data.entries() : Object.entries(data))
      setEntry(
        copy as Record<string, unknown>,
        String(step),
        this.trail.at(step, () => read(part, String(step))),
      );
    return copy;
  }
}

const mayHoldContent = ({ natives, items }: FieldType): boolean =>
  natives.includes('content') || (items !== undefined && mayHoldContent(items));

export function readContent(data: unknown, name?: ElementName): Content {
  if (!isElement(data) || (name && data.func !== name))
    throw mismatch(name ? `the element "${name}"` : 'content', data);
  const [upgraded, wasTagged] = upgradeContent(data);
  const content = new Checker(wasTagged).copy(upgraded, true);
  if (name && readElement(content)!.row === unknownRow)
    throw new ReprDataError(
      'malformed',
      [],
      `expected the element "${name}", found fields of different elements of that name`,
    );
  return content as Content;
}
