// Reads the element table.
import { isElementName, type ElementName } from '../../grammar/names.js';
import { everyRelease } from '../../grammar/releases.js';
import { elements } from './elements.js';
import type { FieldType } from './field-type.js';
import { typesOf, type View } from './notation.js';
import type { Role } from './roles.js';
import type { WrittenRow } from './row.js';

/** A row with its defaults filled in. */
export interface Row extends WrittenRow {
  readonly role: Role;
  readonly shown: readonly string[];
  /** The function that makes it: `strong`, `math.frac`, `list.item`. */
  readonly fullName: string;
}

const holdsContent = (type: FieldType | undefined): boolean =>
  type !== undefined && (type.natives.includes('content') || holdsContent(type.items));

function shownFields(row: WrittenRow): string[] {
  if (row.shows === 'nothing') return [];
  return [...fieldTypes(row, { releases: everyRelease })].flatMap(([key, type]) =>
    (key in row.required || key === 'body') && holdsContent(type) ? key : [],
  );
}

function completed(name: string, row: WrittenRow): Row {
  const { module = row.shows === 'math' ? 'math' : undefined, renamedTo = name } = row;
  return {
    ...row,
    role: row.role ?? (row.shows === 'nothing' ? 'nothing' : 'body'),
    shown: row.shown ?? shownFields(row),
    fullName: module ? `${module}.${renamedTo}` : renamedTo,
  };
}

const cache = new Map<string, readonly Row[]>();

/** The elements that export under a name, if any does. */
export function rowsNamed(name: string): readonly Row[] | undefined {
  let rows = cache.get(name);
  if (!rows && isElementName(name))
    cache.set(name, (rows = [elements[name]].flat().map((row) => completed(name, row))));
  return rows;
}

export const rowsOf = (name: ElementName): readonly Row[] => rowsNamed(name)!;

/** The fields that an element has in any release of the view, apart from `label`. */
export function fieldTypes(row: WrittenRow, view: View): Map<string, FieldType> {
  const hidden = view.checkedOnly ? (row.unchecked ?? 0) : 0;
  const releases = view.releases & row.releases & ~hidden;
  return releases ? typesOf({ ...row.required, ...row.optional }, { ...view, releases }) : new Map();
}
