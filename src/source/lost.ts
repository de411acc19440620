// What cannot be written: a part that the export has lost, or that the release lacks.
import { describeReleases, type ReleaseSet } from '../../grammar/releases.js';
import { ReprDataError } from '../base/errors.js';
import type { Steps } from '../base/path.js';
import type { Target } from './term.js';

export { lostPolicies, type LostPolicy } from '../content/rendering.js';

const hint = 'to go on without it, set `lost` (--lost) to `omit`, or to `body` to keep the content inside';

export const unwritableError = (steps: Steps, reason: string): ReprDataError =>
  new ReprDataError('unprintable', steps, reason, hint);

export const lostError = (steps: Steps, what: string): ReprDataError =>
  unwritableError(steps, `the export has lost ${what}`);

export function requireIn({ release }: Target, releases: ReleaseSet, steps: Steps, what: string): void {
  if (!(release & releases)) throw unwritableError(steps, `Typst ${describeReleases(release)} lacks ${what}`);
}
