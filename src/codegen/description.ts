// The tagged format as classes, enums and unions, in terms that belong to no language. Each writer reads only this.

/**
 * - `number` is a member of a value. It can be the string "Infinity", and is written without `.0`.
 * - `float` is Typst's own. It keeps its `.0`, and is an object with a tag if it is not finite.
 */
export type Type =
  | { is: 'null' | 'bool' | 'number' | 'float' }
  | { is: 'int'; range?: readonly [min: number, max: number] }
  | { is: 'string'; pattern?: RegExp }
  | { is: 'list'; of: Type; min?: number }
  | { is: 'pair' | 'map' | 'nullable'; of: Type }
  | Declaration;

export type Declaration = Class | Enum | Union;

interface Named {
  /** In Pascal case. */
  name: string;
  doc: string;
}

export interface Field {
  /** As in JSON. */
  key: string;
  type: Type;
  /** An optional field can be absent, which is not the same as `null`. */
  isOptional: boolean;
  doc?: string;
}

export interface Class extends Named {
  is: 'class';
  /** The members that tell the class: `type`, `type` and `kind`, or `func`. They are not among the fields. */
  tags: Readonly<Record<string, string>>;
  fields: Field[];
  /** A field, with no key of its own, that maps every other key to this type. */
  rest?: { name: string; of: Type };
  /** Sets of optional fields that are present or absent together. At least one set is present. */
  groups?: readonly (readonly string[])[];
  /** Its members stand in the wrapper `{"type":"dictionary","entries":…}` or, if it is plain, without it. */
  isDictionary?: boolean;
  /** It keeps the members that it does not know, as an element does. */
  isOpen?: boolean;
}

export interface Enum extends Named {
  is: 'enum';
  words: readonly string[];
}

/** No two variants share a tag, so a reader never has to try more than one. */
export interface Union extends Named {
  is: 'union';
  variants: Type[];
  /** It has no name in the format, so a language with union types need not declare it. */
  isAnonymous?: boolean;
  /** What loads as `Unknown` if it fits no variant: any object, or one that has a `func`. */
  unknown?: 'object' | 'element';
}

/** The union, itself or one of its variants, that takes in what fits no variant. */
export const holderOfUnknown = (union: Union): Union | undefined =>
  [union, ...union.variants].find((type): type is Union => type.is === 'union' && type.unknown !== undefined);

/**
 * What a union looks at to choose this class. The code in each language works the same out from JSON: a
 * `func`, or else a `type` with its `kind`, or else `object`. A class that takes any `func` has the tag `func`.
 */
export function tagsOf({ tags, fields, isDictionary }: Class): string[] {
  if (isDictionary) return ['type:dictionary', 'object'];
  if (tags.type) return [['type', tags.type, ...(tags.kind ? [tags.kind] : [])].join(':')];
  if (tags.func) return [`func:${tags.func}`];
  return [fields.some(({ key }) => key === 'func') ? 'func' : 'object'];
}

/** The type itself, or the variants of its unions at any depth. */
export const leavesOf = (type: Type): Type[] =>
  type.is === 'union' ? type.variants.flatMap(leavesOf) : type.is === 'nullable' ? leavesOf(type.of) : [type];

/** Whether an element can stand in this type, at any depth. A value holds none. */
export function holdsContent(type: Type): boolean {
  if ('name' in type && type.name === 'Nested') return false;
  if (type.is === 'union') return type.unknown !== undefined || type.variants.some(holdsContent);
  if (type.is !== 'class') return 'of' in type && holdsContent(type.of);
  if (!type.isDictionary) return type.tags.func !== undefined;
  return [...type.fields.map((field) => field.type), ...(type.rest ? [type.rest.of] : [])].some(holdsContent);
}
