// Tagged text as the data that `upgrade` returns: a non-finite float is a number, and a 64-bit int a bigint.
import { setEntry } from '../../grammar/set-entry.js';
import { limits } from '../base/limits.js';
import { convertChunks, drain } from '../io/pipeline.js';
import type { Chunks } from '../io/stage.js';
import { toValueOrFloat } from '../tagged/validate.js';
import type { Operation, Tree } from '../tree/tree.js';
import { claimedTag } from '../upgrade/recognize.js';

function dataOf<Node>(tree: Tree<Node>, node: Node, isEntries = false): unknown {
  const kind = tree.kind(node);
  if (kind === 'string' || kind === 'scalar') return tree.toData(node);
  const tag = kind === 'object' && !isEntries ? claimedTag(tree, node) : undefined;
  if (tag !== undefined && tag !== 'dictionary') {
    const value = toValueOrFloat(tree.toData(node));
    return value.type === 'float' ? value.value : value;
  }
  const data: unknown[] | Record<string, unknown> = kind === 'array' ? [] : {};
  for (let child = tree.first(node); child !== undefined; child = tree.next(node, child)) {
    const member = dataOf(tree, child, tag === 'dictionary');
    if (Array.isArray(data)) data.push(member);
    else setEntry(data, tree.key(child), member);
  }
  return data;
}

export async function taggedData(json: Chunks): Promise<unknown> {
  const items: unknown[] = [];
  let root: unknown = items;
  const collect: Operation = {
    maxNesting: limits.taggedNesting,
    run(tree, part, steps) {
      if (steps.length > 0) items.push(dataOf(tree, part));
      else root = dataOf(tree, part);
    },
  };
  await drain(convertChunks(json, '', collect, { from: 'json', writes: 'nothing' }));
  return root;
}
