// What the options of `parse`, `print`, `upgrade` and `downgrade` have in common.
import { colorSpaceNames, type ColorSpace } from '../../grammar/forms/color-spaces.js';
import { valueTypes, type ValueType } from '../../grammar/names.js';
import {
  everyRelease,
  isNewer,
  newestRelease,
  only,
  toRelease,
  type Release,
  type ReleaseSet,
} from '../../grammar/releases.js';
import { show } from '../base/errors.js';

type Digit = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Minor = Release | `0.${Digit}${Digit | 0}` | `${Digit}.${number}`;

/** `0.12`, or with a patch number, `0.12.1`. A newer release than is known is read as the newest, with a warning. */
export type ReleaseName = Minor | `${Minor}.${number}`;

export interface ReleaseOption {
  /** The Typst release. Without it every release's spelling is read, and the newest one is written. */
  release?: ReleaseName;
  /** The same as `release`, under the name of the command's flag. */
  typst?: ReleaseName;
}

export const describeNewer = (version: string): string =>
  `Typst ${version} is newer than typst-repr knows, and is read as ${newestRelease}`;

const warnedOf = new Set<string>();

function warnHost(message: string): void {
  const { process } = globalThis as { process?: { emitWarning?(message: string, type: string): void } };
  if (process?.emitWarning) process.emitWarning(message, 'TypstReprWarning');
  else console.warn(message);
}

/** A known release in its short form, or a newer one as it was given. `warn` hears once of each newer one. */
export function toReleaseName(name: string, warn: (message: string) => void = warnHost): ReleaseName {
  if (!isNewer(name)) return toRelease(name);
  if (!warnedOf.has(name)) warn(describeNewer(name));
  warnedOf.add(name);
  return name as ReleaseName;
}

export function releaseOf({ release, typst }: ReleaseOption): Release | undefined {
  const name = release ?? typst;
  return name === undefined ? undefined : toRelease(toReleaseName(name));
}

export const namesNewer = ({ release, typst }: ReleaseOption): boolean => isNewer(release ?? typst);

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
