// The part of the tables that one file of models covers.
import { colorSpaces, type ChannelSpace } from '../../grammar/forms/color-spaces.js';
import { elementNames, valueTypes, type ElementName, type ValueType } from '../../grammar/names.js';
import { everyRelease, only, releasesIn, spellings } from '../../grammar/releases.js';
import type { Release, ReleaseSet } from '../../grammar/releases.js';
import { releasesWith } from '../arbitraries/target.js';
import type { FieldType } from '../model/field-type.js';
import { fieldsOf } from '../model/lookup.js';
import { fieldTypes, rowsOf, type Row } from '../model/rows.js';

export interface Scope {
  /** Leaves out the classes of elements. */
  only?: 'values';
  /** Leaves out what this release lacks. */
  release?: Release;
}

const releasesOf = ({ release }: Scope): ReleaseSet => (release ? only(release) : everyRelease);

/** The shapes that are no type, and that some release lacks or spells in another way than their row says. */
const shapeReleases: Readonly<Record<string, ReleaseSet>> = {
  luma: everyRelease,
  cmyk: everyRelease,
  opaque: everyRelease,
  'spot-color': spellings.spotColors,
  'within-selector': spellings.withinSelector,
};

/** Whether the scope has this entry of the table of shapes. */
export function hasShape(key: string, { release }: Scope): boolean {
  if (!release) return true;
  const releases = shapeReleases[key] ?? colorSpaces[key as ChannelSpace]?.releases;
  if (releases !== undefined) return (releases & only(release)) !== 0;
  return !valueTypes.includes(key as ValueType) || releasesWith(key as ValueType).includes(release);
}

export const rowsIn = (name: ElementName, scope: Scope): Row[] =>
  rowsOf(name).filter(({ releases }) => releases & releasesOf(scope));

export const elementsIn = (scope: Scope): ElementName[] =>
  elementNames.filter((name) => rowsIn(name, scope).length > 0);

export interface ScopedField {
  name: string;
  type: FieldType;
  /** Whether every element of this name exports it, in every release. So it is the same in every scope. */
  isRequired: boolean;
  /** The releases in which some element of this name has it. None for `label`, which no row lists. */
  releases: ReleaseSet;
}

export function fieldsIn(element: ElementName, scope: Scope): ScopedField[] {
  const views = rowsOf(element).flatMap((row) =>
    releasesIn(row.releases).map((release) => {
      const view = { releases: only(release) };
      return { row, view, fields: fieldTypes(row, view) };
    }),
  );
  return [...fieldsOf(element, scope.release)!].flatMap(([name, { type }]) => {
    const having = views.filter(({ fields }) => fields.has(name));
    const releases = having.reduce((set, { view }) => set | view.releases, 0);
    if (releases !== 0 && !(releases & releasesOf(scope))) return [];
    return { name, type, releases, isRequired: views.every(({ row, view }) => row.required[name]?.(view)) };
  });
}
