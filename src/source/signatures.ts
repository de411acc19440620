// How an element is called, from its row.
import { elementNames } from '../../grammar/names.js';
import type { ReleaseSet } from '../../grammar/releases.js';
import { rowsOf, type Row } from '../model/rows.js';

let rowsByFunction: Map<string, Row[]> | undefined;

/** The rows of a function such as `list.item`: one, or two where 0.7 exports it under another name. */
export function rowsCalled(func: string): readonly Row[] {
  if (!rowsByFunction) {
    rowsByFunction = new Map();
    for (const row of elementNames.flatMap(rowsOf))
      rowsByFunction.set(row.fullName, [...(rowsByFunction.get(row.fullName) ?? []), row]);
  }
  return rowsByFunction.get(func) ?? [];
}

/** The releases that have the element's function. */
export const releasesOf = ({ fullName }: Row): ReleaseSet =>
  rowsCalled(fullName).reduce((set, row) => set | row.releases, 0);

export function positionalFields(row: Row, release: ReleaseSet): string[] {
  // An outline's entry took its fill by position while it had a body.
  if (row.fullName === 'outline.entry')
    return [
      'level',
      'element',
      ...(row.required.body!({ releases: release }) ? ['body', 'fill', 'page'] : []),
    ];
  return [...new Set([...(row.leading ?? []), ...Object.keys(row.required), 'body', 'annotation'])];
}
