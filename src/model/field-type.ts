import type { ValueType } from '../../grammar/names.js';

/** What JSON can hold without a tag. `str` is free text. */
export type NativeType = 'none' | 'bool' | 'int' | 'float' | 'str' | 'content';

/** Everything that a field, or a place inside a field, can hold. */
export interface FieldType {
  /** User data, such as `metadata.value`. The other members are then empty. */
  readonly any?: true;
  readonly natives: readonly NativeType[];
  readonly values: readonly ValueType[];
  /** A closed set of plain strings, such as `odd` and `even`. */
  readonly keywords: readonly string[];
  /** Set when the field can be an array. */
  readonly items?: FieldType;
  /** Set when the field can be a dictionary with known keys. */
  readonly entries?: ReadonlyMap<string, FieldType>;
  /** Set when the field can be a dictionary with any keys. */
  readonly otherEntries?: FieldType;
}

export const userData: FieldType = { any: true, natives: [], values: [], keywords: [] };
