// The `kind` of a figure or a caption is "image" both for the function and for the string. The `counter` beside it
// tells which: it is `counter(figure.where(kind: image))` or `counter(figure.where(kind: "image"))`.
import { textOf, type Tree } from '../tree/tree.js';
import type { Decider } from './decide.js';
import { functionSlot, stringSlot, type ElementSlots, type Slot } from './slot.js';

export const hasKind = ({ name }: ElementSlots): boolean => name === 'figure' || name === 'caption';

/** What the `kind` of this content holds, if its `counter` says so. */
export function slotOfKind<Node>(
  tree: Tree<Node>,
  content: Node,
  element: ElementSlots,
  decider: Decider,
): Slot | undefined {
  if (!hasKind(element)) return undefined;
  const [text, counterText] = [textOf(tree, content, 'kind'), textOf(tree, content, 'counter')];
  if (text === undefined || counterText === undefined) return undefined;
  const counter = decider.decide(counterText, element.fields.get('counter')!.slot).value;
  const key = counter?.type === 'counter' ? counter.key : undefined;
  if (typeof key !== 'object' || key.type !== 'selector' || key.kind !== 'element') return undefined;

  const kind = key.where?.kind;
  if (kind === text) return stringSlot;
  const isFunction = typeof kind === 'object' && kind !== null && 'type' in kind && kind.type === 'function';
  return isFunction && kind.name === text ? functionSlot : undefined;
}
