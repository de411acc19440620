import { ReprDataError } from '../base/errors.js';
import { limits } from '../base/limits.js';
import type { Steps } from '../base/path.js';
import type { Operation, Tree } from '../tree/tree.js';
import type { Plan } from './options.js';
import { evidenceOf, type Evidence } from './recognize.js';
import type { Tally } from './tally.js';
import { UpgradeWalk } from './upgrade-walk.js';

/** Upgrades one file, unless it turns out to be tagged already. */
export class UpgradeOperation implements Operation {
  readonly maxNesting = limits.nesting;
  private format: Evidence;
  private walk: UpgradeWalk<unknown> | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly tally: Tally,
  ) {
    this.format = plan.force ? 'old' : 'neither';
  }

  get isAlreadyTagged(): boolean {
    return this.format === 'tagged';
  }

  readonly preview = <Node>(tree: Tree<Node>, part: Node, steps: Steps): boolean => {
    const evidence = this.format === 'old' ? 'old' : evidenceOf(tree, part, steps, this.plan);
    if (evidence !== 'neither') this.format = evidence;
    return this.format === 'old';
  };

  run<Node>(tree: Tree<Node>, part: Node, steps: Steps): void {
    const wasTagged = this.isAlreadyTagged;
    if (this.format !== 'old' && this.preview(tree, part, steps) && wasTagged) {
      tree.blame(part);
      throw new ReprDataError(
        'mixed',
        steps,
        'expected the tagged format, as in the items before, found an old export',
        'if none of it is tagged, pass --force',
      );
    }
    if (this.isAlreadyTagged) return;
    if (this.walk?.tree !== tree) this.walk = new UpgradeWalk<unknown>(tree, this.plan, this.tally);
    this.walk.run(part, steps);
    if (this.walk.hasEdited) this.format = 'old';
  }
}
