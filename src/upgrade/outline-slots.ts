// What the upgrade walk works out for one object holds for all of the same outline.
import { keysOf, type Tree } from '../tree/tree.js';
import { hasKind } from './figure-kind.js';
import { stringSlot, userSlot, type Elements, type Slot } from './slot.js';

interface Memo {
  elements: Elements;
  slots: Slot[] | undefined;
}

function slotsOf<Node>(tree: Tree<Node>, object: Node, elements: Elements): Slot[] | undefined {
  const element = elements.match(tree, object);
  const keys = keysOf(tree, object);
  if (!element || hasKind(element) || keys.indexOf('func') !== keys.lastIndexOf('func')) return undefined;
  return keys.map((key) => (key === 'func' ? stringSlot : (element.fields.get(key)?.slot ?? userSlot)));
}

/** The slot of each member, if the object is content whose outline tells all of them, and which needs no other edit. */
export function slotsByOutline<Node>(
  tree: Tree<Node>,
  object: Node,
  elements: Elements,
): readonly Slot[] | undefined {
  const outline = tree.outlineOf?.(object);
  if (!outline) return undefined;
  let memo = outline.memo as Memo | undefined;
  if (memo?.elements !== elements) outline.memo = memo = { elements, slots: slotsOf(tree, object, elements) };
  return memo.slots;
}
