// Tells the tagged format from an old export, whose dictionaries can have any keys.
import { callbackKey } from '../../grammar/forms/content.js';
import type { Steps } from '../base/path.js';
import { isWellFormed, tagMembers } from '../tagged/validate.js';
import { keysOf, memberOf, textOf, type Tree } from '../tree/tree.js';
import type { HintState } from './hints.js';
import type { Plan } from './options.js';
import { userSlot, type Elements, type Slot } from './slot.js';

/** The tag of an object whose `type` is one, and whose other keys all belong to that tag. */
export function claimedTag<Node>(tree: Tree<Node>, object: Node): string | undefined {
  const tag = textOf(tree, object, 'type');
  const members = tag === undefined ? undefined : tagMembers().get(tag);
  return members && keysOf(tree, object).every((key) => members.has(key)) ? tag : undefined;
}

/** The `entries` of a well-formed dictionary wrapper. */
export function entriesOf<Node>(tree: Tree<Node>, wrapper: Node): Node | undefined {
  const entries = memberOf(tree, wrapper, 'entries');
  return entries !== undefined && tree.kind(entries) === 'object' && keysOf(tree, wrapper).length === 2
    ? entries
    : undefined;
}

/** Whether an object is tagged content with a `callback`. */
export const hasCallback = <Node>(tree: Tree<Node>, object: Node, elements: Elements): boolean =>
  memberOf(tree, object, callbackKey) !== undefined &&
  elements.match(tree, object, callbackKey) !== undefined;

/** `old`: something that no tagged file holds. `tagged`: only tagged objects. `neither`: valid in both formats. */
export type Evidence = 'neither' | 'tagged' | 'old';

/** Strings in user data prove nothing, since `--guess` may have kept any of them. A value in a typed field does. */
export function evidenceOf<Node>(tree: Tree<Node>, part: Node, steps: Steps, plan: Plan): Evidence {
  let hasTags = false;

  function canAllBeTagged(
    parent: Node,
    hints: HintState | undefined,
    slotOf: (key: string) => Slot,
  ): boolean {
    const isObject = tree.kind(parent) === 'object';
    let index = 0;
    for (let child = tree.first(parent); child !== undefined; child = tree.next(parent, child)) {
      const step = isObject ? tree.key(child) : index++;
      if (!canBeTagged(child, slotOf(String(step)), hints?.child(step))) return false;
    }
    return true;
  }

  function canBeTagged(node: Node, slot: Slot, hints: HintState | undefined): boolean {
    const kind = tree.kind(node);
    if (kind === 'array') return canAllBeTagged(node, hints, () => slot.items);
    if (kind === 'scalar') return true;
    if (kind === 'string')
      return (
        slot.holds !== 'typed' ||
        plan.decider.decide(tree.text(node), slot, hints?.hint).outcome !== 'certain'
      );

    const tag = claimedTag(tree, node);
    hasTags ||= tag !== undefined;
    if (tag !== undefined && tag !== 'dictionary') return isWellFormed(tree.toData(node));
    const element = tag ? undefined : plan.elements.match(tree, node, callbackKey);
    if (element)
      return canAllBeTagged(node, hints, (key) =>
        key === 'func' ? userSlot : (element.fields.get(key)?.slot ?? userSlot),
      );
    const entries = tag ? entriesOf(tree, node) : plan.plainDictionaries ? node : undefined;
    return entries !== undefined && canAllBeTagged(entries, hints, (key) => slot.entry(key));
  }

  return !canBeTagged(part, userSlot, plan.hints.at(steps)) ? 'old' : hasTags ? 'tagged' : 'neither';
}
