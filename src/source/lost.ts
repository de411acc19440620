// What cannot be written: a part that the export has lost, or that the release lacks.
import { describeReleases, type ReleaseSet } from '../../grammar/releases.js';
import { ReprDataError } from '../base/errors.js';
import type { Steps } from '../base/path.js';
import type { ContentLoss, LossKind } from '../content/losses.js';
import type { Target } from './term.js';

const hint = 'to go on without it, set `lost` (--lost) to `omit`, or to `body` to keep the content inside';

/** What `onLost` is told, where the error is not thrown on. */
export const lossesByError = new WeakMap<Error, ContentLoss>();

export function unwritableError(
  steps: Steps,
  reason: string,
  what: string,
  kind: LossKind = 'format',
): ReprDataError {
  const error = new ReprDataError('unprintable', steps, reason, hint);
  lossesByError.set(error, { kind, description: what, path: error.path, hint: reason });
  return error;
}

export const lostError = (steps: Steps, what: string, kind: LossKind = 'value'): ReprDataError =>
  unwritableError(steps, `the export has lost ${what}`, what, kind);

export function requireIn({ release }: Target, releases: ReleaseSet, steps: Steps, what: string): void {
  if (!(release & releases))
    throw unwritableError(steps, `Typst ${describeReleases(release)} lacks ${what}`, what);
}
