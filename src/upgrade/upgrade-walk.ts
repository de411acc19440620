import { callbackKey } from '../../grammar/names.js';
import { isIdentifier } from '../../grammar/lexical.js';
import { nestingError, ReprDataError, show } from '../base/errors.js';
import { limits } from '../base/limits.js';
import type { Steps } from '../base/path.js';
import { resolvedKey } from '../model/resolved.js';
import { Trail } from '../tree/trail.js';
import { keysOf, textOf, type Replacement, type Tree } from '../tree/tree.js';
import { slotOfKind } from './figure-kind.js';
import type { Guide } from './guide.js';
import type { Plan } from './options.js';
import { slotsByOutline } from './outline-slots.js';
import { claimedTag, glanceAt, isTagged, taggedContent } from './recognize.js';
import { functionSlot, userSlot, type ElementSlots, type Slot } from './slot.js';
import type { Tally } from './tally.js';

/** Upgrades the parts of one tree, and tells a tally what it finds. */
export class UpgradeWalk<Node> {
  private readonly trail = new Trail();
  /** Whether the last run changed anything. */
  hasEdited = false;

  constructor(
    readonly tree: Tree<Node>,
    private readonly plan: Plan,
    private readonly tally: Tally,
  ) {}

  /** `guide` is the one for `part` itself. By default the plan's hints are the guide. */
  run(part: Node, steps: Steps, guide: Guide | undefined = this.plan.hints.at(steps)): void {
    this.trail.restart(steps);
    this.hasEdited = false;
    this.visit(part, userSlot, guide);
  }

  private visit(node: Node, slot: Slot, guide: Guide | undefined): void {
    const kind = this.tree.kind(node);
    if (this.trail.depth >= limits.nesting && (kind === 'object' || kind === 'array')) {
      this.tree.blame(node);
      throw nestingError(this.trail.steps, limits.nesting);
    }
    if (kind === 'object') this.object(node, slot, guide);
    else if (kind === 'array') this.array(node, slot.items, guide);
    else if (kind === 'scalar') {
      if (guide?.missing && this.tree.toData(node) === null) this.missing(node, guide.missing());
    } else if (slot.holds !== 'text' || guide || this.tally.listener) this.string(node, slot, guide);
  }

  private string(node: Node, slot: Slot, guide: Guide | undefined): void {
    const text = this.tree.text(node);
    const hint = guide?.hint;
    const { decider } = this.plan;
    const decision = guide ? guide.string(text, slot, decider) : decider.decide(text, slot);
    const { outcome } = decision;
    this.tally.string(decision, text, slot, this.trail.steps);
    this.tally.listener?.string(decision, text, hint?.name ?? slot, this.trail.steps);

    if (decision.outcome === 'refused' && !this.tally.listener?.listsRefusals) {
      this.tree.blame(node);
      const advice = `to keep strings that do not fit, use the type \`${hint!.name}|string\``;
      throw new ReprDataError(
        'hint-mismatch',
        this.trail.steps,
        `expected ${decision.limit ?? `${hint!.name}, as the hint for ${hint!.path} says`}, found ${show(text)}`,
        advice,
      );
    }
    if (outcome === 'certain' || outcome === 'guess') {
      this.tree.replace(node, decision.value, this.trail.depth);
      this.hasEdited = true;
    }
  }

  private missing(node: Node, replacement: Replacement | undefined): void {
    if (replacement === undefined) return;
    this.tree.replace(node, replacement, this.trail.depth);
    this.tally.counts.certain++;
    this.hasEdited = true;
  }

  private array(node: Node, slot: Slot, guide: Guide | undefined): void {
    const { tree, trail } = this;
    for (let item = trail.first(tree, node); item !== undefined; item = trail.next(tree, node, item))
      this.visit(item, slot, guide?.child(trail.step));
  }

  private object(node: Node, slot: Slot, guide: Guide | undefined): void {
    const { tree, plan } = this;
    const isPlain = !guide && !slot.expectsDictionary && !this.tally.listener;
    const slots = isPlain ? slotsByOutline(tree, node, plan.elements) : undefined;
    if (slots) return this.fields(node, slots);
    const glance = glanceAt(tree, node);
    if (glance === 'text' && isPlain) return;
    const known = guide?.object();
    if (glance === 'dictionary') return this.dictionary(node, slot, guide, !plan.plainDictionaries);
    if (known === 'content') return this.content(node, plan.elements.match(tree, node), guide);
    if (!known && !slot.expectsDictionary) {
      const element = plan.elements.match(tree, node);
      if (element) return this.content(node, element, guide);
      this.noteStrayFunc(node, slot);
    }

    const isWrapped =
      !plan.plainDictionaries ||
      claimedTag(tree, node) !== undefined ||
      taggedContent(tree, node, plan.elements) !== undefined ||
      (known === 'dictionary' && plan.wrapsLookalikes && textOf(tree, node, 'func') !== undefined);
    if (isWrapped && !plan.force && !this.tally.wrappedAgain && isTagged(tree, node, plan.elements))
      this.tally.wrappedAgain = this.tally.placeAt(this.trail.steps);
    this.dictionary(node, slot, guide, isWrapped);
  }

  private dictionary(node: Node, slot: Slot, guide: Guide | undefined, isWrapped: boolean): void {
    const { tree, trail } = this;
    if (isWrapped) tree.beginWrap(node, this.trail.depth);
    for (
      let member = trail.first(tree, node);
      member !== undefined;
      member = trail.next(tree, node, member)
    ) {
      const key = trail.step as string;
      this.visit(member, slot.entry(key), guide?.child(key));
    }
    if (isWrapped) tree.endWrap(node, this.trail.depth);
    this.hasEdited ||= isWrapped;
  }

  /** Content whose outline has told the slots of its members. Most members are text, and take no step. */
  private fields(node: Node, slots: readonly Slot[]): void {
    const { tree, trail } = this;
    let index = 0;
    for (let member = tree.first(node); member !== undefined; member = tree.next(node, member)) {
      const slot = slots[index++]!;
      const kind = tree.kind(member);
      if (kind === 'scalar' || (kind === 'string' && slot.holds === 'text')) continue;
      trail.enter(tree.key(member));
      this.visit(member, slot, undefined);
      trail.leave();
    }
  }

  /** Without `element`, a guide has vouched for content that the model lacks. */
  private content(node: Node, element: ElementSlots | undefined, guide: Guide | undefined): void {
    const { tree, trail } = this;
    // Asked before any edit, since the `counter` may stand before the `kind`.
    const kindSlot = element && slotOfKind(tree, node, element, this.plan.decider);
    let isNamed = false;
    for (
      let member = trail.first(tree, node);
      member !== undefined;
      member = trail.next(tree, node, member)
    ) {
      const key = trail.step as string;
      if (key === 'func' && !isNamed) {
        isNamed = true;
        continue;
      }
      if (key === 'func') tree.rename(member, callbackKey);
      const slot = key === 'kind' && kindSlot ? kindSlot : element?.fields.get(key)?.slot;
      this.visit(member, slot ?? (key === 'func' ? functionSlot : userSlot), guide?.child(key));
    }
    const resolved = guide?.resolved?.();
    if (resolved) tree.append(node, resolvedKey, resolved, this.trail.depth);
  }

  /** A dictionary with a `func` may be an element that the model lacks, or one whose name a reader dropped. */
  private noteStrayFunc(node: Node, slot: Slot): void {
    const name = textOf(this.tree, node, 'func');
    if (name === undefined) return;
    const keys = keysOf(this.tree, node);
    if (name.endsWith('=> ..') && keys.length <= 2)
      return this.tally.listener?.namelessElement(this.trail.steps);

    const fields = this.plan.elements.named(name)?.fields;
    const isElementKey = (key: string): boolean =>
      fields ? key !== 'func' && fields.has(key) : key === 'body' || key === 'children';
    if (slot.expectsContent || (isIdentifier(name) && keys.some(isElementKey)))
      this.tally.unknownElement(
        name,
        fields ? keys.filter((key) => key !== 'func' && !fields.has(key)) : [],
        this.trail.steps,
      );
  }
}
