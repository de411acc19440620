// What the options of `parse`, `print`, `upgrade` and `downgrade` have in common.
import { colorSpaceNames, type ColorSpace } from '../../grammar/forms/color-spaces.js';
import { valueTypes, type ValueType } from '../../grammar/names.js';
import { everyRelease, only, toRelease, type Release, type ReleaseSet } from '../../grammar/releases.js';
import { show } from '../base/errors.js';

/** `0.12`, or with a patch number, `0.12.1`. */
export type ReleaseName = Release | `${Release}.${number}`;

export interface ReleaseOption {
  /** The Typst release. Without it every release's spelling is read, and the newest one is written. */
  release?: ReleaseName;
  /** The same as `release`, under the name of the command's flag. */
  typst?: ReleaseName;
}

export function releaseOf({ release, typst }: ReleaseOption): Release | undefined {
  const name = release ?? typst;
  return name === undefined ? undefined : toRelease(name);
}

export function releaseSetOf(options: ReleaseOption): ReleaseSet {
  const release = releaseOf(options);
  return release ? only(release) : everyRelease;
}

/** The type that a user's name for it stands for. `pattern` is the old name of `tiling`. */
export const valueTypeNamed = (name: unknown): ValueType | undefined =>
  name === 'pattern' ? 'tiling' : valueTypes.find((known) => known === name);

export function toValueType(name: unknown, alsoValid: readonly string[] = []): ValueType {
  const type = valueTypeNamed(name);
  if (type) return type;
  const advice = colorSpaceNames.includes(name as ColorSpace)
    ? 'every colour has the type `color`'
    : `the types are ${[...alsoValid, ...valueTypes].join(', ')}`;
  throw new RangeError(`expected the name of a type, found ${show(name)}; ${advice}`);
}
