import type { Steps } from '../base/path.js';
import { copyTree } from '../tree/copy.js';
import type { Kind, Tree } from '../tree/tree.js';
import { ValueSize } from './value-size.js';

/** A node of a file's tree as plain data, within the limits of one tagged value. */
export function dataOf(tree: Tree<number>, root: number, scalarOf: (node: number) => unknown): unknown {
  const kind = tree.kind(root);
  if (kind === 'string') return tree.text(root);
  if (kind === 'scalar') return scalarOf(root);
  const size = new ValueSize();
  function instead(node: number, kind: Kind, steps: Steps): unknown {
    if (steps.length > 0 && typeof steps[steps.length - 1] === 'string') size.count('string');
    size.count(kind);
    return kind === 'scalar' ? scalarOf(node) : undefined;
  }
  return copyTree(tree, root, { instead });
}
