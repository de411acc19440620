// A node of a tree as data. It does not recurse, since optimized frames can be too large for a deep file.
import { setEntry } from '../../grammar/set-entry.js';
import type { Steps } from '../base/path.js';
import { Trail } from './trail.js';
import type { Kind, Tree } from './tree.js';

type Container = unknown[] | Record<string, unknown> | Map<string, unknown>;

export interface Copying<Node> {
  /** Sees each node, in document order. Gives the data that stands for it, or `undefined` to have it copied. */
  instead(node: Node, kind: Kind, steps: Steps): unknown;
  /** Makes what holds the members of an object, where that is not a plain object. */
  newObject?(): Map<string, unknown>;
}

function put(container: Container, step: string | number, data: unknown): void {
  if (typeof step === 'number') (container as unknown[]).push(data);
  else if (container instanceof Map) container.set(step, data);
  else setEntry(container as Record<string, unknown>, step, data);
}

/** The data under `root`, which stands at `steps`. */
export function copyTree<Node>(tree: Tree<Node>, root: Node, copying: Copying<Node>, steps?: Steps): unknown {
  const trail = new Trail(steps);
  const parents: Node[] = [];
  const containers: Container[] = [];
  let result: unknown;
  for (let node = root; ;) {
    const kind = tree.kind(node);
    let data = copying.instead(node, kind, trail.steps);
    const opens = data === undefined && (kind === 'array' || kind === 'object');
    if (opens) data = kind === 'array' ? [] : (copying.newObject?.() ?? {});
    else if (data === undefined) data = kind === 'string' ? tree.text(node) : tree.toData(node);
    if (parents.length === 0) result = data;
    else put(containers[containers.length - 1]!, trail.step, data);

    let next = opens ? trail.first(tree, node) : undefined;
    if (next !== undefined) {
      parents.push(node);
      containers.push(data as Container);
    }
    while (next === undefined) {
      if (parents.length === 0) return result;
      next = trail.next(tree, parents[parents.length - 1]!, node);
      if (next !== undefined) break;
      node = parents.pop()!;
      containers.pop();
    }
    node = next;
  }
}
