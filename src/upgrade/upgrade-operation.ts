import { ReprDataError } from '../base/errors.js';
import { limits } from '../base/limits.js';
import type { Steps } from '../base/path.js';
import { startsRoot, type Operation, type Tree } from '../tree/tree.js';
import type { Plan } from './options.js';
import { Recognizer } from './recognize.js';
import { RootSet } from './root-set.js';
import type { Tally } from './tally.js';
import { UpgradeWalk } from './upgrade-walk.js';

/** `neither`: what has been seen of a root is valid in both formats. */
type Verdict = 'neither' | 'tagged' | 'old';

/** Upgrades the roots of one file, each unless it turns out to be tagged already. */
export class UpgradeOperation implements Operation {
  readonly maxNesting = limits.nesting;
  readonly maxTaggedNesting = limits.taggedNesting;
  /** The roots that were tagged already, and were left as they are. */
  readonly taggedRoots = new RootSet();
  private roots = 0;
  private verdict: Verdict = 'neither';
  /** What the preview has shown of the root that comes next. */
  private previewed: Verdict = 'neither';
  private hasOldRoot = false;
  private readonly recognizer: Recognizer;
  private walk: UpgradeWalk<unknown> | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly tally: Tally,
  ) {
    this.recognizer = new Recognizer(plan);
  }

  /** Whether the file has tagged roots, and nothing to upgrade beside them. */
  get isAlreadyTagged(): boolean {
    return this.taggedRoots.size > 0 && !this.hasOldRoot;
  }

  readonly preview = <Node>(tree: Tree<Node>, part: Node, steps: Steps): boolean => {
    this.previewed = this.judge(startsRoot(steps) ? 'neither' : this.previewed, tree, part, steps);
    return this.previewed === 'old';
  };

  run<Node>(tree: Tree<Node>, part: Node, steps: Steps): void {
    if (startsRoot(steps)) {
      this.tally.root = this.roots++;
      this.verdict = steps.length > 0 ? this.previewed : 'neither';
      this.previewed = 'neither';
    }
    const wasTagged = this.verdict === 'tagged';
    this.verdict = this.judge(this.verdict, tree, part, steps);
    if (this.verdict === 'tagged') return this.taggedRoots.add(this.tally.root);
    if (wasTagged) {
      tree.blame(part);
      throw new ReprDataError(
        'mixed',
        steps,
        'expected the tagged format, as in the items before, found an old export',
        'if none of it is tagged, pass --force',
      );
    }

    if (this.walk?.tree !== tree) this.walk = new UpgradeWalk<unknown>(tree, this.plan, this.tally);
    this.walk.run(part, steps);
    if (this.walk.hasEdited) this.verdict = 'old';
    this.hasOldRoot ||= this.verdict === 'old';
  }

  private judge<Node>(earlier: Verdict, tree: Tree<Node>, part: Node, steps: Steps): Verdict {
    if (earlier === 'old' || this.plan.force) return 'old';
    const { old, hasTags } = this.recognizer.evidenceOf(tree, part, steps);
    return old ? 'old' : hasTags ? 'tagged' : earlier;
  }
}
