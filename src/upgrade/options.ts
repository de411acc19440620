import { show } from '../base/errors.js';
import { isRecord } from '../base/plain-data.js';
import { namesNewer, releaseOf, releaseSetOf, type ReleaseOption } from '../values/options.js';
import { Decider, guessLevels, type GuessLevel } from './decide.js';
import { HintSet, splitHint, type Hints } from './hints.js';
import { Elements } from './slot.js';

export interface UpgradeOptions extends ReleaseOption {
  /** What to upgrade where neither a hint nor a field's type decides. The default is `likely`. */
  guess?: GuessLevel;
  /** Types by JSONPath, as in a hints file: `{ '$..date': 'datetime' }`. */
  hints?: Hints;
  /** More hints, as `--as` takes them: `['$..date=datetime']`. */
  as?: readonly string[] | Hints;
  /** Leave dictionaries as plain objects, unless they could be mistaken for tagged ones. Off by default. */
  plainDictionaries?: boolean;
  /** Fail on any guess, doubt or misfit. Off by default. */
  strict?: boolean;
  /** Upgrade data that is already wholly tagged, which by default is left as it is. */
  force?: boolean;
}

export interface DowngradeOptions extends ReleaseOption {
  /** Take an object for a plain dictionary unless it has exactly a tagged value's keys. Off by default. */
  plainDictionaries?: boolean;
}

/** Checked options, and the state that the files of one run share. */
export interface Plan {
  decider: Decider;
  elements: Elements;
  hints: HintSet;
  plainDictionaries: boolean;
  /** Among plain dictionaries, one that a guide vouches for keeps its tag if it has a string `func`. */
  wrapsLookalikes: boolean;
  strict: boolean;
  force: boolean;
}

function hintEntries(hints: UpgradeOptions['as'] = {}): [string, unknown][] {
  if (Array.isArray(hints)) return hints.map((hint) => splitHint(String(hint)));
  if (isRecord(hints)) return Object.entries(hints);
  throw new RangeError(`expected hints, such as { '$..date': 'datetime' }, found ${show(hints)}`);
}

/**
 * `isNewer`: the export is from a release that may have elements and fields which the model lacks.
 * @throws RangeError for an option that is not valid.
 */
export function toPlan(options: UpgradeOptions, isNewer = namesNewer(options)): Plan {
  const { guess = 'likely', plainDictionaries = false, strict = false, force = false } = options;
  if (!guessLevels.includes(guess))
    throw new RangeError(`expected guess to be ${guessLevels.join(', ')}, found ${show(guess)}`);
  return {
    decider: new Decider(releaseSetOf(options), guess),
    elements: new Elements(releaseOf(options), isNewer),
    hints: new HintSet([...hintEntries(options.hints), ...hintEntries(options.as)]),
    plainDictionaries,
    wrapsLookalikes: false,
    strict,
    force,
  };
}
