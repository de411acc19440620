// The notation in which `shapes.ts` states the members of each tagged value.

export interface ObjectShape {
  is: 'object';
  required: Record<string, Shape>;
  optional: Record<string, Shape>;
  /** Sets of optional members that are present or absent together. At least one set is present. */
  groups?: readonly (readonly string[])[];
  /** The shape of any member that is not listed. Without it, only the listed members are allowed. */
  others?: Shape;
  /** A member that must be absent, although others are allowed. */
  without?: string;
  /** What the object stands for, as a sentence for generated code. */
  about?: string;
  /** The same for single members, by name. */
  notes?: Record<string, string>;
}

export interface UnionShape {
  is: 'union';
  options: readonly Shape[];
  about?: string;
}

/**
 * A string names an entry of `shapes`. In JSON a `non-finite` number is one of `nonFiniteNames`, and a `bigint`,
 * which is a 64-bit int too large for a JavaScript number, is an ordinary number with all its digits.
 */
export type Shape =
  | string
  | { is: 'null' | 'boolean' | 'finite' | 'non-finite' | 'bigint' }
  | { is: 'integer'; min: number; max: number }
  | { is: 'string'; pattern?: RegExp }
  | { is: 'word'; words: readonly string[] }
  | { is: 'array'; items: Shape; min: number; max?: number }
  | UnionShape
  | ObjectShape;

export type ShapeTable = Readonly<Record<string, Shape>>;

/** How JSON spells the numbers that it lacks. */
export const nonFiniteNames = ['Infinity', '-Infinity', 'NaN'] as const;

/** Each member has a shape, or a shape and a note on what it means. */
export type Members = Record<string, Shape | [shape: Shape, note: string]>;

export const none: Shape = { is: 'null' };
export const boolean: Shape = { is: 'boolean' };
export const text: Shape = { is: 'string' };
export const matching = (pattern: RegExp): Shape => ({ is: 'string', pattern });
export const integer = (min: number, max: number = Number.MAX_SAFE_INTEGER): Shape => ({
  is: 'integer',
  min,
  max,
});
export const word = (...words: readonly string[]): Shape => ({ is: 'word', words });
export const array = (items: Shape, min = 0, max?: number): Shape => ({ is: 'array', items, min, max });
/** x and y. */
export const pair = (items: Shape): Shape => array(items, 2, 2);
export const union = (...options: readonly Shape[]): UnionShape => ({ is: 'union', options });

export function object(required: Members, optional: Members = {}): ObjectShape {
  const notes: Record<string, string> = {};
  function withoutNotes(members: Members): Record<string, Shape> {
    const plain: Record<string, Shape> = {};
    for (const name in members) {
      const member = members[name]!;
      if (Array.isArray(member)) notes[name] = member[1];
      plain[name] = Array.isArray(member) ? member[0] : member;
    }
    return plain;
  }
  return { is: 'object', required: withoutNotes(required), optional: withoutNotes(optional), notes };
}

export const record = (others: Shape): Shape => ({ ...object({}), others });

/** A value that an export writes as a string. It can keep that string as `repr`. */
export const tagged = (tag: string, required: Members = {}, optional: Members = {}): ObjectShape =>
  object({ type: word(tag), ...required }, { ...optional, repr: text });

export const about = <T extends ObjectShape | UnionShape>(sentence: string, shape: T): T => ({
  ...shape,
  about: sentence,
});

export const each = (names: readonly string[], shape: Shape): Members =>
  Object.fromEntries(names.map((name) => [name, shape]));
export const numbers = (...names: string[]): Members => each(names, 'number');
