// Counts the losses of a rendering, so that each kind is told once.
import { plural } from '../base/text.js';
import type { ContentLoss } from '../content/losses.js';
import type { Notice } from '../io/input-error.js';

export class ContentLosses {
  private readonly firsts = new Map<string, { first: ContentLoss; count: number }>();

  readonly add = (loss: ContentLoss): void => {
    const known = this.firsts.get(loss.description);
    if (known) known.count++;
    else this.firsts.set(loss.description, { first: loss, count: 1 });
  };

  /** `isResolved`: the compiler has been asked already, so that is no remedy. */
  notices(isResolved = false): Notice[] {
    return [...this.firsts.values()].map(({ first: { description, path, hint }, count }) => ({
      reason: `the output lacks ${description}, in ${plural(count, 'place')}`,
      path,
      hint: isResolved && hint.includes('--resolve') ? 'the compiler was asked, and could not tell it' : hint,
    }));
  }
}
