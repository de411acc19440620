import { limits } from '../../base/limits.js';
import { ReprInputError } from '../input-error.js';
import { ValueSize } from '../value-size.js';
import { JsonTree } from './json-tree.js';
import { JsonReader } from './reader.js';
import { nodeSize } from './tape.js';

/** Makes the data for node 0 of a tree: the item at `index` of a root array, or any other root. */
type Build = (tree: JsonTree, index: number | undefined) => unknown;

/** `JSON.parse` for a small input. A 64-bit int keeps its digits, and errors tell the line, column and cause. */
export function parseJson(text: string, build: Build = (tree) => tree.toData(0)): unknown {
  if (text.trim() === '') throw new ReprInputError('expected JSON, found nothing');
  const roots: unknown[] = [];
  const size = new ValueSize();
  const reader: JsonReader = new JsonReader(limits.taggedNesting, {
    openArray: () => roots.push([]),
    part(index) {
      for (let node = 0; node < reader.tape.length; node += nodeSize) size.count(tree.kind(node));
      (index === undefined ? roots : (roots.at(-1) as unknown[])).push(build(tree, index));
    },
  });
  const tree = new JsonTree(reader);
  reader.push(Buffer.from(text));
  reader.finish();
  if (roots.length > 1) throw new ReprInputError('expected one JSON value, found several');
  return roots[0];
}
