// Tells the tagged format from an old export, whose dictionaries can have any keys.
import { callbackKey } from '../../grammar/names.js';
import type { Steps } from '../base/path.js';
import { resolvedKey } from '../model/resolved.js';
import { isWellFormed, tagMembers } from '../tagged/validate.js';
import { Trail } from '../tree/trail.js';
import { keysOf, memberOf, textOf, type Tree } from '../tree/tree.js';
import type { HintState } from './hints.js';
import type { Plan } from './options.js';
import { isResolved } from './resolved.js';
import { userSlot, type Elements, type ElementSlots, type Slot } from './slot.js';

/** The tag of an object whose `type` is one, and whose other keys all belong to that tag. */
export function claimedTag<Node>(tree: Tree<Node>, object: Node): string | undefined {
  const tag = textOf(tree, object, 'type');
  const members = tag === undefined ? undefined : tagMembers().get(tag);
  return members && keysOf(tree, object).every((key) => members.has(key)) ? tag : undefined;
}

/**
 * What the keys of an object tell at a glance, which spares most objects a closer look. `text` is a text, a symbol or
 * a space, which is the same in both formats. `dictionary` has no key that could make it content or a tagged value.
 */
export function glanceAt<Node>(tree: Tree<Node>, object: Node): 'text' | 'dictionary' | undefined {
  let member = tree.first(object);
  if (member !== undefined && tree.key(member) === 'func') {
    const second = tree.next(object, member);
    const hasText =
      second !== undefined &&
      tree.key(second) === 'text' &&
      tree.kind(second) === 'string' &&
      tree.next(object, second) === undefined;
    if ((second !== undefined && !hasText) || tree.kind(member) !== 'string') return undefined;
    const name = tree.text(member);
    return (hasText ? name === 'text' || name === 'symbol' : name === 'space') ? 'text' : undefined;
  }
  for (; member !== undefined; member = tree.next(object, member)) {
    const key = tree.key(member);
    if (key === 'type' || key === 'func') return undefined;
  }
  return 'dictionary';
}

/** The `entries` of a well-formed dictionary wrapper. */
export function entriesOf<Node>(tree: Tree<Node>, wrapper: Node): Node | undefined {
  const entries = memberOf(tree, wrapper, 'entries');
  return entries !== undefined && tree.kind(entries) === 'object' && keysOf(tree, wrapper).length === 2
    ? entries
    : undefined;
}

/** Whether a member of content stands for a second `func`. In an element that the model lacks, its value tells. */
export function isCallback<Node>(tree: Tree<Node>, member: Node, element: ElementSlots): boolean {
  if (tree.key(member) !== callbackKey) return false;
  if (element.fields.has('func')) return true;
  const kind = tree.kind(member);
  return kind === 'object'
    ? claimedTag(tree, member) === 'function'
    : kind === 'scalar' && tree.toData(member) === null;
}

/** The element that an object is, if it is content with a member that no export has: `callback` or `resolved`. */
export function taggedContent<Node>(
  tree: Tree<Node>,
  object: Node,
  elements: Elements,
): ElementSlots | undefined {
  for (let member = tree.first(object); member !== undefined; member = tree.next(object, member)) {
    const key = tree.key(member);
    if (key !== callbackKey && key !== resolvedKey) continue;
    const element = elements.match(tree, object, callbackKey);
    if (!element || isResolved(tree, member) || isCallback(tree, member, element)) return element;
  }
  return undefined;
}

/** Whether an object is in the tagged format itself, whatever it holds. */
export function isTagged<Node>(tree: Tree<Node>, object: Node, elements: Elements): boolean {
  const tag = claimedTag(tree, object);
  if (tag === undefined) return taggedContent(tree, object, elements) !== undefined;
  return tag === 'dictionary' ? entriesOf(tree, object) !== undefined : isWellFormed(tree.toData(object));
}

/** Something that an upgrade would not have left as it is. */
export interface OldSign {
  steps: Steps;
  found: 'dictionary' | 'string';
}

/** What a part shows of its format. With neither sign, it is valid in both. */
export interface Evidence {
  hasTags: boolean;
  old?: OldSign;
}

function slotAt(step: string | number, outer: Slot, element: ElementSlots | undefined): Slot {
  if (typeof step === 'number') return outer.items;
  return element ? (element.fields.get(step)?.slot ?? userSlot) : outer.entry(step);
}

/**
 * Strings in user data prove nothing, since `--guess` may have kept any of them. A value in a typed field does.
 * An unknown `func` proves nothing either: it is a dictionary in an old export, and a newer element in a tagged one.
 */
export class Recognizer {
  private evidence: Evidence = { hasTags: false };
  private readonly trail = new Trail();
  private readonly elements: Elements;

  /** `validates` is off where the caller refuses a malformed value anyway. */
  constructor(
    private readonly plan: Plan,
    private readonly validates = true,
  ) {
    this.elements = plan.plainDictionaries ? plan.elements : plan.elements.opened();
  }

  evidenceOf<Node>(tree: Tree<Node>, part: Node, steps: Steps): Evidence {
    this.evidence = { hasTags: false };
    this.trail.restart(steps);
    this.canBeTagged(tree, part, userSlot, this.plan.hints.at(steps));
    return this.evidence;
  }

  /** It takes one frame of the stack for each level, since tagged files are deep. */
  private canBeTagged<Node>(tree: Tree<Node>, node: Node, slot: Slot, hints?: HintState): boolean {
    const inside = this.lookAt(tree, node, slot, hints);
    if (typeof inside === 'boolean') return inside;
    const { parent, element } = inside;
    const { trail } = this;
    for (
      let child = trail.first(tree, parent);
      child !== undefined;
      child = trail.next(tree, parent, child)
    ) {
      const { step } = trail;
      if (element && step === 'func') continue;
      if (element && isResolved(tree, child)) {
        this.evidence.hasTags = true;
        continue;
      }
      if (!this.canBeTagged(tree, child, slotAt(step, slot, element), hints?.child(step))) return false;
    }
    return true;
  }

  /** Whether the node can be tagged, or else the collection whose members will tell. */
  private lookAt<Node>(
    tree: Tree<Node>,
    node: Node,
    slot: Slot,
    hints?: HintState,
  ): boolean | { parent: Node; element?: ElementSlots } {
    const { plan } = this;
    const kind = tree.kind(node);
    if (kind === 'scalar') return true;
    if (kind === 'array') return { parent: node, element: undefined };
    if (kind === 'string')
      return (
        slot.holds !== 'typed' ||
        plan.decider.decide(tree.text(node), slot, hints?.hint).outcome !== 'certain' ||
        this.foundOld('string')
      );

    if (!hints && !slot.expectsDictionary && glanceAt(tree, node) === 'text') return true;
    const tag = claimedTag(tree, node);
    this.evidence.hasTags ||= tag !== undefined;
    if (tag !== undefined && tag !== 'dictionary')
      return !this.validates || isWellFormed(tree.toData(node)) || this.foundOld('dictionary');
    const isDictionary = tag !== undefined || slot.expectsDictionary || hints?.hint?.isDictionary;
    const element = isDictionary ? undefined : this.elements.match(tree, node, callbackKey);
    if (element) return { parent: node, element };
    // What only an old export takes for an element has a second `func`.
    const isPlain = plan.plainDictionaries && (isDictionary || !plan.elements.match(tree, node));
    const entries = tag ? entriesOf(tree, node) : isPlain ? node : undefined;
    return entries === undefined ? this.foundOld('dictionary') : { parent: entries, element: undefined };
  }

  private foundOld(found: OldSign['found']): false {
    this.evidence.old = { steps: [...this.trail.steps], found };
    return false;
  }
}
