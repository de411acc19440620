// Groups what a walk finds by path pattern.
import { isNearMiss } from '../../grammar/formal/near-miss.js';
import { everyRelease, releasesIn, type ReleaseSet } from '../../grammar/releases.js';
import { typeOf } from '../../grammar/type-of.js';
import { formatPath, formatPattern, type Steps } from '../base/path.js';
import type { Tree } from '../tree/tree.js';
import type { Decision } from '../upgrade/decide.js';
import type { HintSet } from '../upgrade/hints.js';
import type { Plan } from '../upgrade/options.js';
import type { Slot } from '../upgrade/slot.js';
import { Tally, type Listener } from '../upgrade/tally.js';
import { UpgradeOperation } from '../upgrade/upgrade-operation.js';
import { lossOf, lostElementName } from './losses.js';
import { scanLosses } from './scan.js';
import type { Finding, Loss, Report } from './report.js';

const maxExamples = 3;
const maxExampleLength = 1000;
/** Data whose keys are all different would otherwise fill the heap with patterns. */
export const maxPatterns = 20_000;
/** Where findings go once there are too many patterns. */
const anywhere = '$..*';

export class Survey implements Listener {
  readonly tally: Tally = new Tally(this);
  private readonly findings = new Map<string, Finding>();
  private readonly losses = new Map<string, Loss>();
  private releases: ReleaseSet = everyRelease;

  constructor(readonly listsRefusals = false) {}

  string(decision: Decision, text: string, expected: Slot | string, steps: Steps): void {
    const { outcome, value } = decision;
    if (decision.outcome === 'certain' || decision.outcome === 'guess') {
      this.releases &= decision.releases;
      this.lose(lossOf(decision.value, steps), steps);
    }
    const isHinted = typeof expected === 'string';
    if (outcome === 'guess' || outcome === 'doubt')
      this.find({ kind: outcome, type: typeOf(value) }, text, steps);
    else if (decision.outcome === 'misfit' || decision.outcome === 'refused')
      this.find(
        { kind: decision.outcome, expected: decision.limit ?? (isHinted ? expected : expected.describe()) },
        text,
        steps,
      );
    else if (outcome === 'text' && !isHinted && expected.holds === 'any' && isNearMiss(text))
      this.find({ kind: 'near-miss' }, text, steps);
  }

  unknownElement(description: string, steps: Steps): void {
    this.find({ kind: 'unknown-element' }, description, steps);
  }

  /** Notes what the content in a part has lost, and any values that are tagged already. */
  scan<Node>(tree: Tree<Node>, part: Node, steps: Steps): void {
    scanLosses(tree, part, steps, (description, place) => this.lose(description, place));
  }

  namelessElement(steps: Steps): void {
    this.lose(lostElementName, steps);
  }

  report(hints: HintSet, alreadyTagged: boolean): Report {
    return {
      ...this.tally.counts,
      alreadyTagged,
      findings: [...this.findings.values()],
      releases: releasesIn(this.releases),
      losses: [...this.losses.values()],
      unmatchedHints: alreadyTagged ? [] : hints.unused(),
    };
  }

  private find(
    { kind, ...types }: Pick<Finding, 'kind' | 'type' | 'expected'>,
    text: string,
    steps: Steps,
  ): void {
    const prefix = `${kind} ${types.type ?? types.expected} `;
    let path = formatPattern(steps);
    if (this.findings.size >= maxPatterns && !this.findings.has(prefix + path)) path = anywhere;
    let finding = this.findings.get(prefix + path);
    if (!finding)
      this.findings.set(prefix + path, (finding = { kind, path, ...types, count: 0, examples: [] }));
    finding.count++;
    const example = text.length > maxExampleLength ? `${text.slice(0, maxExampleLength)}…` : text;
    if (finding.examples.length < maxExamples && !finding.examples.includes(example))
      finding.examples.push(example);
  }

  private lose(description: string | undefined, steps: Steps): void {
    if (description === undefined) return;
    const loss = this.losses.get(description);
    if (loss) loss.count++;
    else this.losses.set(description, { description, count: 1, path: formatPath(steps) });
  }
}

/** An upgrade whose every part is surveyed, also one that is tagged already. */
export class SurveyedUpgrade extends UpgradeOperation {
  constructor(
    plan: Plan,
    private readonly survey: Survey,
  ) {
    super(plan, survey.tally);
  }

  override run<Node>(tree: Tree<Node>, part: Node, steps: Steps): void {
    this.survey.scan(tree, part, steps);
    super.run(tree, part, steps);
  }
}
