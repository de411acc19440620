import { limits } from '../../base/limits.js';
import { ReprInputError } from '../input-error.js';
import { ValueSize } from '../value-size.js';
import { JsonTree } from './json-tree.js';
import { JsonReader } from './reader.js';

/** `JSON.parse` for a small input. A 64-bit int keeps its digits, and errors tell the line, column and cause. */
export function parseJson(text: string): unknown {
  if (text.trim() === '') throw new ReprInputError('expected JSON, found nothing');
  const roots: unknown[] = [];
  const size = new ValueSize();
  const reader: JsonReader = new JsonReader(limits.taggedNesting, {
    openArray: () => roots.push([]),
    part: (index) => (index === undefined ? roots : (roots.at(-1) as unknown[])).push(tree.toData(0, size)),
  });
  const tree = new JsonTree(reader);
  reader.push(Buffer.from(text));
  reader.finish();
  if (roots.length > 1) throw new ReprInputError('expected one JSON value, found several');
  return roots[0];
}
