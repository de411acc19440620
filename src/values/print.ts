import { ReprPrintError } from '../../grammar/errors.js';
import { printValue } from '../../grammar/forms/print-value.js';
import { read } from '../../grammar/read.js';
import { everyRelease, newestIn, type ReleaseSet } from '../../grammar/releases.js';
import { typeOf } from '../../grammar/type-of.js';
import type { Value } from '../../grammar/types.js';
import { ReprDataError, show } from '../base/errors.js';
import type { Steps } from '../base/path.js';
import { difference, isObject } from '../base/plain-data.js';
import { toValue } from '../tagged/validate.js';
import { releaseSetOf, type ReleaseOption } from './options.js';

export type PrintOptions = ReleaseOption;

/** The data as `JSON.parse` would give it back, with its 64-bit ints rounded. */
function withoutBigints(data: unknown): unknown {
  if (!isObject(data)) return typeof data === 'bigint' ? Number(data) : data;
  if (Array.isArray(data)) return data.map(withoutBigints);
  return Object.fromEntries(Object.entries(data).map(([key, member]) => [key, withoutBigints(member)]));
}

/** `repr`, while these releases print it and it still reads as the same members. */
function keptSpelling(value: Value, releases: ReleaseSet): string | undefined {
  const { repr } = value;
  if (repr === undefined) return undefined;
  const readIn = (set: ReleaseSet): Value | undefined => read(repr, set, typeOf(value)).value;
  const isSame = (other?: Value): boolean =>
    !difference(other, value) || !difference(withoutBigints(other), value);
  const reread = readIn(releases);
  // The value may have been read without knowing its release.
  return reread && (isSame(reread) || isSame(readIn(everyRelease))) ? repr : undefined;
}

function printInNewest(value: Value, releases: ReleaseSet): string {
  let refusal: unknown;
  for (let rest = releases; rest; rest -= newestIn(rest)) {
    try {
      return printValue(value, newestIn(rest));
    } catch (error) {
      if (!(error instanceof ReprPrintError)) throw error;
      refusal ??= error;
    }
  }
  throw refusal;
}

/** These can hold unescaped text, which Typst prints but nothing can always read back. */
const holdsText: readonly string[] = ['arguments', 'state', 'selector', 'counter'];

/** Typst can hold any value of these shapes, so their strings need not be read back. */
const alwaysValid: readonly string[] = [
  'auto',
  'alignment',
  'length',
  'ratio',
  'relative',
  'angle',
  'fraction',
];

/** Prints a value of the right shape, and refuses one that Typst cannot hold, such as 30 February. */
export function printChecked(value: Value, releases: ReleaseSet, steps: Steps): string {
  const kept = keptSpelling(value, releases);
  if (kept !== undefined) return kept;
  let text: string;
  try {
    text = printInNewest(value, releases);
  } catch (error) {
    throw error instanceof ReprPrintError ? new ReprDataError('unprintable', steps, error.message) : error;
  }
  if (alwaysValid.includes(value.type)) return text;
  const outcome = read(text, everyRelease, typeOf(value));
  if (outcome.value) return text;
  const { violation } = outcome;
  if (holdsText.includes(value.type) && violation?.code !== 'calendar' && violation?.code !== 'range')
    return text;
  const found = violation ? text.slice(violation.start, violation.end) : text;
  throw new ReprDataError(
    'malformed',
    steps,
    `${violation?.message ?? `expected a ${value.type} that Typst can hold`}, found ${show(found)}`,
  );
}

/**
 * The string that Typst exports for a value. Without a release, that of the newest one that has the value.
 * @throws ReprDataError if the value is malformed, or the release has no such value.
 */
export function print(value: Value, options: PrintOptions = {}): string {
  return printChecked(toValue(value), releaseSetOf(options), []);
}
