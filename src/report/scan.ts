// Finds, in an old or a tagged file, what its content and its tagged values lack.
import type { Value } from '../../grammar/types.js';
import type { Steps } from '../base/path.js';
import { elementAt, looksLikeContent } from '../content/in-tree.js';
import { lossIn, lossKinds } from '../content/losses.js';
import type { Element } from '../content/reader.js';
import { isWellFormed } from '../tagged/validate.js';
import { Trail } from '../tree/trail.js';
import type { Tree } from '../tree/tree.js';
import { claimedTag, entriesOf, glanceAt } from '../upgrade/recognize.js';
import { isRounding, lossOf } from './losses.js';

export function scanLosses<Node>(
  tree: Tree<Node>,
  part: Node,
  steps: Steps,
  lose: (description: string | undefined, steps: Steps) => void,
): void {
  const trail = new Trail(steps);

  function value(node: Node): void {
    const data = tree.toData(node);
    const loss = isWellFormed(data) ? lossOf(data as Value, trail.steps) : undefined;
    if (!isRounding(loss)) lose(loss, trail.steps);
  }

  function visit(node: Node, around: Element | undefined): void {
    const kind = tree.kind(node);
    let parent: Node | undefined = kind === 'array' || kind === 'object' ? node : undefined;
    const glance = kind === 'object' ? glanceAt(tree, node) : 'dictionary';
    if (glance === 'text') return;
    if (glance === undefined) {
      const element = elementAt(tree, node);
      const tag = element ? undefined : claimedTag(tree, node);
      if (element) {
        const loss = lossIn(element, around);
        if (loss && looksLikeContent(tree, node, element)) lose(lossKinds[loss][0], trail.steps);
        around = element;
      } else if (tag === 'dictionary') parent = entriesOf(tree, node);
      else if (tag !== undefined && tag !== 'float') return value(node);
    }
    if (parent !== undefined)
      for (
        let child = trail.first(tree, parent);
        child !== undefined;
        child = trail.next(tree, parent, child)
      )
        visit(child, around);
  }
  visit(part, undefined);
}
