// The element model, prepared for the walks: what a place can hold, and what lies below it.
import { callbackKey, valueTypes, type ValueType } from '../../grammar/names.js';
import type { Release } from '../../grammar/releases.js';
import { userData, type FieldType } from '../model/field-type.js';
import { fieldsOf } from '../model/lookup.js';
import { textOf, type Tree } from '../tree/tree.js';
import { isResolved } from './resolved.js';

export class Slot {
  /** `any`: user data. `text`: only strings. `both`: strings and values. `typed`: values and keywords. */
  readonly holds: 'any' | 'text' | 'both' | 'typed';
  /** Plainest first. */
  readonly types: readonly ValueType[];
  readonly keywords: readonly string[];
  readonly expectsContent: boolean;
  /** An object here is a dictionary whatever its keys, as in `elem.attrs`. */
  readonly expectsDictionary: boolean;
  private itemSlot: Slot | undefined;

  constructor(private readonly field: FieldType) {
    const takesText = field.natives.includes('str');
    this.holds = field.any ? 'any' : !takesText ? 'typed' : field.values.length > 0 ? 'both' : 'text';
    this.types = valueTypes.filter((type) => field.values.includes(type));
    this.keywords = field.keywords;
    this.expectsContent = field.natives.includes('content');
    this.expectsDictionary = !this.expectsContent && field.otherEntries !== undefined;
  }

  get items(): Slot {
    return (this.itemSlot ??= slotOf(this.field.items ?? userData));
  }

  entry(key: string): Slot {
    return this.holds === 'any'
      ? this
      : slotOf(this.field.entries?.get(key) ?? this.field.otherEntries ?? userData);
  }

  /** `auto or relative`, for a message. */
  describe(): string {
    const { natives, items, entries } = this.field;
    const keywords = this.keywords.length > 6 ? ['a keyword'] : this.keywords.map((word) => `"${word}"`);
    return [
      ...this.types,
      ...keywords,
      ...natives,
      ...(items ? ['array'] : []),
      ...(entries ? ['dictionary'] : []),
    ].join(' or ');
  }
}

const slots = new WeakMap<FieldType, Slot>();

function slotOf(field: FieldType): Slot {
  let slot = slots.get(field);
  if (!slot) slots.set(field, (slot = new Slot(field)));
  return slot;
}

export const userSlot = slotOf(userData);
export const stringSlot = slotOf({ natives: ['str'], values: [], keywords: [] });
export const functionSlot = slotOf({ natives: [], values: ['function'], keywords: [] });

export interface ElementSlots {
  name: string;
  fields: ReadonlyMap<string, { slot: Slot; variants: number }>;
}

const noFields: ElementSlots['fields'] = new Map();

/** The elements of one release, or of all. */
export class Elements {
  private readonly known = new Map<string, ElementSlots>();

  /** If `isOpen`, any object with a string `func` is content, whether or not the model has it and its fields. */
  constructor(
    private readonly release: Release | undefined,
    readonly isOpen = false,
  ) {}

  /** The same elements, and any others. */
  opened(): Elements {
    return this.isOpen ? this : new Elements(this.release, true);
  }

  named(name: string): ElementSlots | undefined {
    let element = this.known.get(name);
    const fields = !element && fieldsOf(name, this.release);
    if (fields) {
      element = {
        name,
        fields: new Map(
          [...fields].map(([key, { type, variants }]) => [key, { slot: slotOf(type), variants }]),
        ),
      };
      this.known.set(name, element);
    }
    return element;
  }

  /**
   * The element that an object is: `func` names it, wherever that key stands, and the other keys are its fields.
   * `callback` is the key of a field that is itself called `func`. Where it is the tagged one, `resolved` may follow.
   */
  match<Node>(tree: Tree<Node>, object: Node, callback = 'func'): ElementSlots | undefined {
    const name = textOf(tree, object, 'func');
    if (name === undefined) return undefined;
    const element = this.named(name) ?? (this.isOpen ? { name, fields: noFields } : undefined);
    if (!element) return undefined;

    let variants = -1;
    let funcs = 0;
    let callbacks = 0;
    for (let member = tree.first(object); member !== undefined; member = tree.next(object, member)) {
      const key = tree.key(member);
      if (key === 'func' && funcs++ === 0) continue;
      if (key === callback ? callbacks++ > 0 : key === 'func') return undefined;
      if (callback === callbackKey && isResolved(tree, member)) continue;
      variants &= element.fields.get(key === callback ? 'func' : key)?.variants ?? 0;
      if (variants === 0 && !this.isOpen) return undefined;
    }
    return element;
  }
}
