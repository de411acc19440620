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

/** The type that holds whatever either holds. */
export function unite(a: FieldType | undefined, b: FieldType | undefined): FieldType | undefined {
  if (!a || !b) return a ?? b;
  if (a.any || b.any) return userData;
  return {
    natives: merge(a.natives, b.natives),
    values: merge(a.values, b.values),
    keywords: merge(a.keywords, b.keywords),
    items: unite(a.items, b.items),
    entries: a.entries && b.entries ? uniteByKey(a.entries, b.entries) : (a.entries ?? b.entries),
    otherEntries: unite(a.otherEntries, b.otherEntries),
  };
}

function uniteByKey(
  a: ReadonlyMap<string, FieldType>,
  b: ReadonlyMap<string, FieldType>,
): Map<string, FieldType> {
  const united = new Map(a);
  for (const [key, type] of b) united.set(key, unite(a.get(key), type)!);
  return united;
}

const merge = <T>(a: readonly T[], b: readonly T[]): T[] => [...a, ...b.filter((item) => !a.includes(item))];
