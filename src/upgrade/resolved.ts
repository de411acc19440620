import { resolvedKey, resolvedMembers } from '../model/resolved.js';
import { keysOf, type Tree } from '../tree/tree.js';

/** Whether a member of content is what `--resolve` adds. A field of that name would hold other data. */
export function isResolved<Node>(tree: Tree<Node>, member: Node): boolean {
  if (tree.key(member) !== resolvedKey || tree.kind(member) !== 'object') return false;
  const keys = keysOf(tree, member);
  return keys.length > 0 && keys.every((key) => Object.hasOwn(resolvedMembers, key));
}
