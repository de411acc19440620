// Makes the description from the table of shapes and the table of elements.
import { callbackKey, valueTypes, type ElementName, type ValueType } from '../../grammar/names.js';
import { describeReleases, everyRelease, type ReleaseSet } from '../../grammar/releases.js';
import type { FieldType, NativeType } from '../model/field-type.js';
import { typesOf } from '../model/notation.js';
import { resolvedKey, resolvedMembers } from '../model/resolved.js';
import type { ObjectShape, Shape } from '../tagged/shape.js';
import { shapes } from '../tagged/shapes.js';
import type { Class, Declaration, Field, Type, Union } from './description.js';
import { docOf } from './docs.js';
import { elementClassName, pascalCase } from './names.js';
import { elementsIn, fieldsIn, hasShape, rowsIn, type Scope } from './scope.js';
import { Unnamed, type Place } from './unnamed.js';

const natives: Record<Exclude<NativeType, 'content'>, Type> = {
  none: { is: 'null' },
  bool: { is: 'bool' },
  int: { is: 'int' },
  float: { is: 'float' },
  str: { is: 'string' },
};

const inReleases = (set: ReleaseSet): string => `Typst ${describeReleases(set)}.`;

class Describer {
  private readonly named = new Map<string, Declaration>();
  private readonly unnamed = new Unnamed();

  private readonly data = this.declare<Union>({
    is: 'union',
    name: 'Data',
    doc: 'Any data in the tagged format, such as a whole export.',
    variants: [],
    unknown: 'object',
  });
  private readonly content: Union = {
    is: 'union',
    name: 'Content',
    doc: 'An element, told by its `func`.',
    variants: [],
    unknown: 'element',
  };

  constructor(private readonly scope: Scope) {}

  describe(): Declaration[] {
    const content = this.scope.only ? [] : [this.declare(this.content)];
    const dictionary = this.declare<Class>({
      is: 'class',
      name: 'Dictionary',
      doc: 'A dictionary with any keys, in their order.',
      tags: {},
      fields: [],
      rest: { name: 'entries', of: this.data },
      isDictionary: true,
    });
    const list: Type = { is: 'list', of: this.data };
    this.data.variants = [...Object.values(natives), list, dictionary, this.shape('value'), ...content];
    if (!this.scope.only) {
      const resolved = this.resolved();
      this.content.variants = elementsIn(this.scope).map((name) => this.element(name, resolved));
    }
    return [...this.named.values(), ...this.unnamed.declarations];
  }

  private declare<T extends Declaration>(declaration: T): T {
    this.named.set(declaration.name, declaration);
    return declaration;
  }

  /** An entry of `shapes`. It is declared before its parts, which can lead back to it. */
  private shape(key: string): Type {
    if (key === 'number' || key === 'float') return { is: key };
    const [name, shape] = [pascalCase(key), shapes[key]!];
    if (this.named.has(name)) return this.named.get(name)!;
    if (typeof shape === 'string' || (shape.is !== 'object' && shape.is !== 'union'))
      throw new TypeError(`expected the shape ${key} to be an object or a union`);
    const doc = docOf(key, shape.about);
    if (shape.is === 'object') return this.object(key, doc, shape);

    const union = this.declare<Union>({ is: 'union', name, doc, variants: [] });
    union.variants = this.variants(shape.options, { owner: key, key: 'item' });
    this.unnamed.reuse(union);
    return union;
  }

  private variants(options: readonly Shape[], place: Place): Type[] {
    return options.flatMap((option): Type[] => {
      if (typeof option === 'string' && !hasShape(option, this.scope)) return [];
      // A finite number is an int, or the float that has its own option. A bigint is that int too.
      if (typeof option !== 'string' && option.is === 'bigint') return [];
      if (typeof option !== 'string' && option.is === 'finite') return [natives.int];
      const type = this.member(option, place);
      // Unions nest only where Typst's types do: a colour is an `Rgb` at once, not a process colour first.
      const isType = option === 'value' || valueTypes.includes(option as ValueType);
      return type.is === 'union' && !isType ? type.variants : [type];
    });
  }

  private object(owner: string, doc: string, shape: ObjectShape): Class {
    const { required, optional, others, groups, notes } = shape;
    const tags: Record<string, string> = {};
    const declared = this.declare<Class>({
      is: 'class',
      name: pascalCase(owner),
      doc,
      tags,
      fields: [],
      groups,
    });
    for (const [key, member] of Object.entries({ ...required, ...optional })) {
      if (typeof member !== 'string' && member.is === 'word' && member.words.length === 1) {
        tags[key] = member.words[0]!;
        continue;
      }
      const type = this.member(member, { owner, key });
      const isOptional = key in optional;
      const isSpelling = key === 'repr' && isOptional;
      const note = isSpelling
        ? 'The original string, where the other fields cannot give it back.'
        : notes?.[key];
      declared.fields.push({ key, type, isOptional, doc: note });
    }
    if (others) declared.rest = { name: 'fields', of: this.member(others, { owner, key: 'field' }) };
    return declared;
  }

  private member(shape: Shape, place: Place): Type {
    if (typeof shape === 'string') return this.shape(shape);
    switch (shape.is) {
      case 'null':
        return natives.none;
      case 'boolean':
        return natives.bool;
      case 'integer':
        return { is: 'int', range: [shape.min, shape.max] };
      case 'string':
        return shape;
      case 'word':
        return this.unnamed.enum(shape.words, place);
      case 'array': {
        const of = this.member(shape.items, place);
        return shape.max === 2 ? { is: 'pair', of } : { is: 'list', of, min: shape.min };
      }
      case 'union':
        return this.unnamed.union(this.variants(shape.options, place), place);
      case 'object':
        return { is: 'map', of: this.member(shape.others!, place) };
      default:
        throw new TypeError(`expected no ${shape.is} shape outside a union, at ${place.owner}.${place.key}`);
    }
  }

  private element(func: ElementName, resolved: Class): Class {
    const rows = rowsIn(func, this.scope);
    const releases = rows.reduce((set, row) => set | row.releases, 0);
    const fields = fieldsIn(func, this.scope).map(({ name, type, isRequired, releases: present }): Field => {
      const key = name === 'func' ? callbackKey : name;
      return {
        key,
        type: this.field(type, { owner: func, key }),
        isOptional: !isRequired,
        doc: present && present !== releases ? inReleases(present) : undefined,
      };
    });
    fields.push({ key: resolvedKey, type: resolved, isOptional: true });
    const names = rows.map(({ fullName }) => `\`${fullName}\``).join(' or ');
    const doc = `The element ${names}. ${inReleases(releases)}`;
    const name = elementClassName(func);
    return this.declare({ is: 'class', name, doc, tags: { func }, fields, isOpen: true });
  }

  private resolved(): Class {
    const fields = [...typesOf(resolvedMembers, { releases: everyRelease })].map(([key, type]): Field => {
      const place = { owner: resolvedKey, key };
      // No object in `resolved` is ever wrapped.
      const map = type.otherEntries && ({ is: 'map', of: this.field(type.otherEntries, place) } as const);
      return { key, type: map ?? this.field(type, place), isOptional: true };
    });
    const doc = 'What `--resolve` learned of an element, such as its page, its number and its text.';
    return this.declare({ is: 'class', name: 'Resolved', doc, tags: {}, fields, isOpen: true });
  }

  private field(type: FieldType, place: Place): Type {
    if (type.any) return this.data;
    const { keywords, items, entries, otherEntries } = type;
    const variants = [
      ...type.natives.map((native) => (native === 'content' ? this.content : natives[native])),
      ...valueTypes.filter((value) => type.values.includes(value)).map((value) => this.shape(value)),
    ];
    if (keywords.length > 0 && !type.natives.includes('str'))
      variants.push(this.unnamed.enum(keywords, place));
    if (entries ?? otherEntries) {
      const owner = `${place.owner}.${place.key}`;
      const fields = [...(entries ?? [])].map(([key, entry]): Field => ({
        key,
        type: this.field(entry, { owner, key }),
        isOptional: true,
      }));
      const rest = otherEntries && { name: 'entries', of: this.field(otherEntries, { owner, key: 'entry' }) };
      variants.push(this.unnamed.dictionary(fields, rest, place));
    }
    if (items) variants.push({ is: 'list', of: this.field(items, place) });
    return this.unnamed.union(variants, place);
  }
}

/** Every class, enum and union: `Data` and `Content`, the values, the elements, and then the types of their fields. */
export const describe = (scope: Scope = {}): Declaration[] => new Describer(scope).describe();
