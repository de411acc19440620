// Tagged text as the data that `upgrade` returns, in which a non-finite float is a number, or as Typst source.
import { limits } from '../base/limits.js';
import { parseJson } from '../io/json/parse.js';
import { stepsOf } from '../io/json/splice.js';
import { convertChunks, drain } from '../io/pipeline.js';
import type { Chunks } from '../io/stage.js';
import { exactData } from '../source/exact-data.js';
import { exactToTypst, type SourceOptions } from '../source/to-typst.js';
import { toValueOrFloat } from '../tagged/validate.js';
import { copyTree } from '../tree/copy.js';
import { textOf, type Kind, type Operation, type Tree } from '../tree/tree.js';
import { claimedTag, entriesOf } from '../upgrade/recognize.js';

/** `unwraps` holds outside content only, where a plain dictionary with a `func` would pass for an element. */
function dataOf<Node>(tree: Tree<Node>, root: Node, unwraps: boolean, isEntries = false): unknown {
  let entries = isEntries ? root : undefined;
  function instead(node: Node, kind: Kind): unknown {
    if (kind !== 'object' || node === entries) return undefined;
    const tag = claimedTag(tree, node);
    if (tag === undefined)
      return unwraps && textOf(tree, node, 'func') !== undefined ? dataOf(tree, node, false) : undefined;
    if (tag !== 'dictionary') {
      const value = toValueOrFloat(tree.toData(node));
      return value.type === 'float' ? value.value : value;
    }
    if (unwraps) return dataOf(tree, entriesOf(tree, node)!, true, true);
    entries = entriesOf(tree, node);
    return undefined;
  }
  return copyTree(tree, root, { instead });
}

/** With `unwraps`, even a dictionary that looks like a value or like content becomes a plain object. */
export async function taggedData(json: Chunks, unwraps: boolean): Promise<unknown> {
  const items: unknown[] = [];
  let root: unknown = items;
  const collect: Operation = {
    maxNesting: limits.taggedNesting,
    run(tree, part, steps) {
      if (steps.length > 0) items.push(dataOf(tree, part, unwraps));
      else root = dataOf(tree, part, unwraps);
    },
  };
  await drain(convertChunks(json, '', collect, { from: 'json', writes: 'nothing' }));
  return root;
}

/** Copies each chunk, which is valid only until the next one. */
export async function joined(chunks: Chunks): Promise<Buffer> {
  const copies = [];
  for await (const chunk of chunks) copies.push(Buffer.from(chunk));
  return Buffer.concat(copies);
}

export async function taggedSource(json: Chunks, options: SourceOptions): Promise<string> {
  const text = (await joined(json)).toString();
  return exactToTypst(
    parseJson(text, (tree, index) => exactData(tree, 0, stepsOf(index))),
    options,
  );
}
