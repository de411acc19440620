import { newestRelease, only } from '../../grammar/releases.js';
import { requireData } from '../base/data.js';
import type { Steps } from '../base/path.js';
import { checkLossOptions, type LossOptions, type LostPolicy } from '../content/losses.js';
import { releaseOf, type ReleaseOption } from '../values/options.js';
import { code } from './code.js';
import { maxNesting } from './exact-data.js';
import { mathOf } from './math.js';
import { Reader } from './read.js';
import { contentOf, type Target, type Term } from './term.js';
import { Trace } from './trace.js';

export interface SourceOptions extends ReleaseOption, LossOptions {
  /**
   * What to do with a part that the export has lost, such as the rules of styled content, or that the release
   * lacks. `error`, the default, throws. `omit` leaves it out. `body` keeps the content inside it, with
   * the settings that `resolved` tells. An item that may be numbered gets a `-`, unless `error` is given.
   */
  lost?: LostPolicy;
}

function read(data: unknown, options: SourceOptions, steps: Steps): [Term, Target] {
  checkLossOptions(options);
  const release = releaseOf(options);
  const target = { release: only(release ?? newestRelease), mayBeOld: release === undefined };
  return [new Reader(target, new Trace(options, steps)).root(data), target];
}

/** `toTypst` for what `exactData` took from a file, where it stands at `steps`. */
export const exactToTypst = (data: unknown, options: SourceOptions, steps: Steps = []): string =>
  code(...read(data, options, steps));

/** What stands between the dollars of an equation, which is at `steps`. */
export function mathSource(equation: unknown, options: SourceOptions, steps: Steps = []): string {
  requireData(equation, maxNesting, steps);
  const [term, target] = read(equation, options, steps);
  return term.kind === 'element' ? mathOf(contentOf(term, 'body') ?? term, target) : '';
}

/**
 * Tagged data as a Typst expression that gives the same data. Content is a block of markup.
 * @throws ReprDataError if the data is malformed, or a part of it is lost and `lost` is `error`.
 */
export function toTypst(data: unknown, options: SourceOptions = {}): string {
  requireData(data, maxNesting);
  return exactToTypst(data, options);
}
