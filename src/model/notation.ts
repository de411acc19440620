// The notation of the element table. A shape is a type that may differ between releases. Shapes are
// closures, so loading the table costs next to nothing and only the elements in use are worked out.
import type { ValueType } from '../../grammar/names.js';
import {
  between,
  everyRelease,
  newestIn,
  since,
  until,
  type Release,
  type ReleaseSet,
} from '../../grammar/releases.js';
import { unite, userData, type FieldType, type NativeType } from './field-type.js';

/** The part of the table that is asked for. */
export interface View {
  readonly releases: ReleaseSet;
  /** Leave out what is marked `unchecked`. */
  readonly checkedOnly?: boolean;
}

/** What any release in the view exports at one place, or `undefined` where none has that place. */
export type Shape = (view: View) => FieldType | undefined;

export type Shapes = Readonly<Record<string, Shape>>;

const nothing: FieldType = { natives: [], values: [], keywords: [] };

export const anything: Shape = () => userData;

export function native(type: NativeType): Shape {
  return () => ({ ...nothing, natives: [type] });
}

export function value(type: ValueType): Shape {
  return () => ({ ...nothing, values: [type] });
}

export function keywords(...words: string[]): Shape {
  return () => ({ ...nothing, keywords: words });
}

export function array(item: Shape): Shape {
  return (view) => ({ ...nothing, items: item(view) });
}

export function dictionary(entries: Shapes): Shape {
  return (view) => ({ ...nothing, entries: typesOf(entries, view) });
}

/** A dictionary with any keys. */
export function dictionaryOf(entry: Shape): Shape {
  return (view) => ({ ...nothing, otherEntries: entry(view) });
}

export function or(...shapes: Shape[]): Shape {
  return (view) => shapes.map((shape) => shape(view)).reduce(unite, undefined);
}

function within(releases: ReleaseSet, shape: Shape): Shape {
  return (view) =>
    view.releases & releases ? shape({ ...view, releases: view.releases & releases }) : undefined;
}

export const from = (first: Release, shape: Shape): Shape => within(since(first), shape);
export const upTo = (last: Release, shape: Shape): Shape => within(until(last), shape);
export const during = (first: Release, last: Release, shape: Shape): Shape =>
  within(between(first, last), shape);

/** Read in Typst's source, but not seen in the output of the compilers that make the corpus. */
export function unchecked(shape: Shape): Shape {
  return (view) => (view.checkedOnly ? undefined : shape(view));
}

/** The types of those shapes that exist in the view. */
export function typesOf(shapes: Shapes, view: View): Map<string, FieldType> {
  const types = new Map<string, FieldType>();
  for (const [name, shape] of Object.entries(shapes)) {
    const type = shape(view);
    if (type) types.set(name, type);
  }
  return types;
}

/** Read in Typst's main branch, which gives itself the number of the newest release. */
export const unreleased = (shape: Shape): Shape => within(newestIn(everyRelease), unchecked(shape));
