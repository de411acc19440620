// The release that values are generated for, and the helpers that every family shares.
import fc, { type Arbitrary } from 'fast-check';
import { typeWords, type ValueType } from '../../grammar/names.js';
import {
  everyRelease,
  only,
  releasesIn,
  spellings,
  type Release,
  type ReleaseSet,
} from '../../grammar/releases.js';

export interface Target {
  release: Release;
  /** Whether a reader is told the release. If not, strings that mean something else in another are left out. */
  isNamed: boolean;
}

export const has = ({ release }: Target, releases: ReleaseSet): boolean => (only(release) & releases) !== 0;

const typeReleases: Partial<Record<ValueType, ReleaseSet>> = {
  spot: spellings.spotColors,
  gradient: spellings.gradients,
  tiling: spellings.patterns | spellings.tilings,
  duration: spellings.durations,
  version: spellings.versions,
  decimal: spellings.decimals,
  path: spellings.paths,
  plugin: spellings.plugins,
  'csl-style': spellings.citationStyles,
  type: typeWords.reduce((all, { releases }) => all | releases, 0),
  opaque: everyRelease & ~spellings.namedPlaceholders,
};

/** The releases that export values of this type, oldest first. */
export const releasesWith = (type: ValueType): Release[] => releasesIn(typeReleases[type] ?? everyRelease);

/** The options that exist in the target, to spread into `fc.oneof`. */
export const onlyIn = <T>(target: Target, releases: ReleaseSet, ...options: T[]): T[] =>
  has(target, releases) ? options : [];

type Members<T> = { [Key in keyof T]: Arbitrary<T[Key]> };

/** An ordinary object. The members that `optional` names are sometimes absent. */
export function object<T>(members: Members<T>, optional: readonly string[] = []): Arbitrary<T> {
  const requiredKeys = Object.keys(members).filter((key) => !optional.includes(key)) as (keyof T)[];
  return fc.record(members, { requiredKeys, noNullPrototype: true }) as Arbitrary<T>;
}

export const tagged = <const Tag extends string, T>(
  type: Tag,
  members: Members<T>,
  optional?: readonly string[],
): Arbitrary<{ type: Tag } & T> => object(members, optional).map((rest) => ({ type, ...rest }));

/** Mostly `usual`. */
export const mostly = <T>(usual: Arbitrary<T>, ...rare: Arbitrary<T>[]): Arbitrary<T> =>
  fc.oneof({ arbitrary: usual, weight: 3 * rare.length || 1 }, ...rare);

/** Builds an arbitrary on first use, since a whole tree of them is slow to build. */
export function deferred<T>(build: () => Arbitrary<T>): Arbitrary<T> {
  let built: Arbitrary<T> | undefined;
  return fc.constant(null).chain(() => (built ??= build()));
}
