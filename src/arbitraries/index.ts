// The public arbitraries.
// Nothing here calls the parser, so the values can test it.
import fc, { type Arbitrary } from 'fast-check';
import { valueTypes, type ValueType } from '../../grammar/names.js';
import { releases, toRelease, type Release } from '../../grammar/releases.js';
import type { Value, ValueOf } from '../../grammar/types.js';
import { show } from '../base/errors.js';
import { toValueType, type ReleaseName } from '../values/options.js';
import { mutationsOf } from './mutation.js';
import { nearMissesOf } from './near-miss.js';
import { deferred, releasesWith } from './target.js';
import { stringsFor, valuesFor } from './values.js';
import { exportsFor, type Json } from './whole-export.js';

export type { Json };

export interface ValueOptions {
  /**
   * The release that prints the values without loss. By default they survive `print` and `parse` without a
   * release, which write the newest spelling.
   */
  release?: ReleaseName;
}

export interface StringOptions {
  /** The release whose spellings to use. By default each string takes those of a random release. */
  release?: ReleaseName;
  /** The type of the value that is printed. By default any type. */
  type?: ValueType;
}

export interface MutationOptions {
  /** The release whose values an edit may splice in. By default any release. */
  release?: ReleaseName;
  /** The most edits in one string. The default is 2. */
  maxEdits?: number;
}

export interface ExportOptions {
  /** The release that writes the export. By default each export is that of a random release. */
  release?: ReleaseName;
}

const typesIn = (release: ReleaseName | undefined): ValueType[] =>
  valueTypes.filter((type) => release === undefined || releasesWith(type).includes(toRelease(release)));

function releasesFor(type: ValueType, name: ReleaseName | undefined): Release[] {
  if (name === undefined) return releasesWith(type);
  const release = toRelease(name);
  if (releasesWith(type).includes(release)) return [release];
  throw new RangeError(`Typst ${release} has no ${type} values; ${releasesWith(type).join(', ')} have them`);
}

function strings(
  { release, type }: StringOptions,
  finish: (printed: Arbitrary<string>, type: ValueType) => Arbitrary<string>,
): Arbitrary<string> {
  const ofType = (one: ValueType): Arbitrary<string> =>
    finish(fc.oneof(...releasesFor(one, release).map((each) => stringsFor(one, each))), one);
  return fc.oneof(...(type === undefined ? typesIn(release) : [toValueType(type)]).map(ofType));
}

/**
 * Tagged values of one type, such that `parse(print(value, { release }), { as: type, release })` equals `value`.
 * @throws RangeError if the release has no such type.
 */
export function valueOfType<T extends ValueType>(
  type: T,
  { release }: ValueOptions = {},
): Arbitrary<ValueOf<T>> {
  const known = toValueType(type);
  const target = { release: releasesFor(known, release).at(-1)!, isNamed: release !== undefined };
  return valuesFor(known, target) as Arbitrary<ValueOf<T>>;
}

/** Tagged values of every type that the release has. */
export function anyValue(options: ValueOptions = {}): Arbitrary<Value> {
  return fc.oneof(...typesIn(options.release).map((type) => valueOfType(type, options)));
}

/** Strings as a release prints them. Some read back only with `as`, such as the name of a user's function. */
export function printedValue(options: StringOptions = {}): Arbitrary<string> {
  return strings(options, (printed) => printed);
}

/** Strings that are one slip away from a printed value, and that no release prints: `12 pt`, `rgb("#FF0000")`. */
export function nearMiss(options: StringOptions = {}): Arbitrary<string> {
  return strings(options, nearMissesOf);
}

/** Strings that differ from `text` by a few small edits. They may or may not be values. */
export function mutationOf(
  text: string | Arbitrary<string>,
  { release, maxEdits = 2 }: MutationOptions = {},
): Arbitrary<string> {
  if (!Number.isInteger(maxEdits) || maxEdits < 1)
    throw new RangeError(`expected maxEdits to be a whole number from 1, found ${show(maxEdits)}`);
  return mutationsOf(
    typeof text === 'string' ? fc.constant(text) : text,
    printedValue({ release }),
    maxEdits,
  );
}

/** The data that `typst query` writes: an array of elements, among them metadata with dictionaries and values. */
export function wholeExport({ release }: ExportOptions = {}): Arbitrary<Json[]> {
  const chosen = release === undefined ? releases : [toRelease(release)];
  return fc.oneof(...chosen.map((each) => deferred(() => exportsFor(each))));
}
