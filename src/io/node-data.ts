// A node of a file's tree as plain data. It does not recurse, since optimized frames can be too large for a deep file.
import { setEntry } from '../../grammar/set-entry.js';
import type { Tree } from '../tree/tree.js';
import { ValueSize } from './value-size.js';

export function dataOf(tree: Tree<number>, root: number, scalarOf: (node: number) => unknown): unknown {
  const size = new ValueSize();
  const unfilled: [node: number, data: unknown[] | Record<string, unknown>][] = [];

  function begin(node: number): unknown {
    const kind = tree.kind(node);
    size.count(kind);
    if (kind === 'string') return tree.text(node);
    if (kind === 'scalar') return scalarOf(node);
    const data = kind === 'array' ? [] : {};
    unfilled.push([node, data]);
    return data;
  }

  const result = begin(root);
  for (let next = unfilled.pop(); next; next = unfilled.pop()) {
    const [node, data] = next;
    for (let child = tree.first(node); child !== undefined; child = tree.next(node, child)) {
      if (Array.isArray(data)) data.push(begin(child));
      else {
        size.count('string');
        setEntry(data, tree.key(child), begin(child));
      }
    }
  }
  return result;
}
