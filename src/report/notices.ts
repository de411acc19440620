// What an upgrade says when it is done.
import { describeReleases, newestRelease, releasesIn, type ReleaseSet } from '../../grammar/releases.js';
import { show } from '../base/errors.js';
import { formatPath, formatPattern, formatPlace } from '../base/path.js';
import { plural, shellWord } from '../base/text.js';
import type { Fault, Notice } from '../io/input-error.js';
import { describeSighting, type Clash, type Counts, type Sighting, type Tally } from '../upgrade/tally.js';
import type { UpgradeOperation } from '../upgrade/upgrade-operation.js';

export const describeCounts = ({ certain, guessed, doubtful }: Counts): string =>
  `${certain} certain, ${guessed} guessed, ${doubtful} left in doubt`;

/** `--guess all` settles words only, but `--as` settles anything. */
export function describeRemedy({ steps, text, type }: Sighting): string {
  const hint = `--as ${shellWord(`${formatPattern(steps)}=string`)} or =${type}`;
  return `settle with ${hint}${/^[a-z][a-z -]*$/.test(text) ? ', or --guess all' : ''}`;
}

/** A warning for the first misfit and for the first unknown element. */
export function sightingNotices({ firsts, counts }: Tally): Notice[] {
  return firsts
    .filter(({ kind }) => kind === 'misfit' || kind === 'unknown-element')
    .map((first) => {
      const kept =
        first.kind === 'misfit'
          ? `${plural(counts.misfits, 'misfit')} kept as text`
          : `${plural(counts.unknownElements, 'such object')} taken for a dictionary, unless --typst names a release after ${newestRelease}`;
      return {
        reason: describeSighting(first),
        path: formatPlace(first),
        hint: `${kept}; \`typst-repr check\` lists all`,
      };
    });
}

export const unmatchedHintNotice = (path: string): Notice => ({
  reason: `the hint for ${path} matches no string`,
  hint: 'a path leads through the old export to the strings themselves, so an array needs `[*]`',
});

/** Why no release gives a file back. */
export function clashNotice({ text, releases, earlier, ...place }: Clash): Notice {
  const [own, others] = [describeReleases(releases), describeReleases(earlier)];
  const asText = shellWord(`${formatPath(place.steps)}=string`);
  return {
    reason: `no release gives this file back: ${show(text)} goes back under Typst ${own}, and the values before it under ${others}`,
    path: formatPlace(place),
    hint: `name the release that wrote it, as in --typst ${releasesIn(earlier).at(-1)}, or keep this text with --as ${asText}`,
  };
}

/** The names of upgraded files, by the releases under which they go back. */
export type WaysBack = Map<ReleaseSet, string[]>;

/** `goes back under --typst 0.9 to 0.10`, and which file needs which release where they have none in common. */
export function describeWaysBack(ways: WaysBack, plainDictionaries: boolean, newer?: string): string {
  const flags = `${plainDictionaries ? '--plain-dictionaries ' : ''}--typst`;
  const common = [...ways.keys()].reduce((one, other) => one & other);
  if (common !== 0) return `goes back with ${flags} ${newer ?? describeReleases(common)}`;
  return [...ways]
    .map(([releases, [file, ...others]]) => {
      const files = others.length > 0 ? `${file} and ${others.length} more go` : `${file} goes`;
      return releases === 0
        ? `${files} back under no release, unless upgraded with --typst`
        : `${files} back with ${flags} ${describeReleases(releases)}`;
    })
    .join('; ');
}

/** That some or all of a file was not upgraded, since it looks tagged. */
export function taggedNotice({ taggedRoots, isAlreadyTagged }: UpgradeOperation): Notice | undefined {
  const { size, first } = taggedRoots;
  if (first === undefined) return undefined;
  const some = size > 1 ? `export ${first + 1} and ${size - 1} more are` : `export ${first + 1} is`;
  return {
    reason: `${isAlreadyTagged ? 'the file is' : some} already in the tagged format, and ${isAlreadyTagged || size === 1 ? 'is' : 'are'} left alone`,
    hint: 'if it is your own data that only looks tagged, pass --force',
  };
}

export function wrappedAgainNotice({ wrappedAgain }: Tally): Notice | undefined {
  return (
    wrappedAgain && {
      reason:
        'this object is tagged already, but stands in an old export, where it counts as your own dictionary',
      path: formatPlace(wrappedAgain),
      hint: 'if the file was upgraded before, repeat the flags and hints of that run; if not, pass --force',
    }
  );
}

/** That the text of YAML has something, such as `comments`, which no output keeps. */
export const lossNotice = (what: string, place: Fault): Notice => ({
  ...place,
  reason: `this YAML has ${what}: the output does not keep that`,
});
