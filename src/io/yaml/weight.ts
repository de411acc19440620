// Writing YAML takes memory for every node and every level of its indentation.
import { limits } from '../../base/limits.js';
import { Branch, itemTooLarge, SingleQuoted, type DocumentNode } from '../../tree/document.js';
import type { DocumentWriter } from '../document-writer.js';
import { ReprInputError } from '../input-error.js';

const hint = 'pass --to json, which has no such limit';

function weigh(node: DocumentNode, depth: number): number {
  const text = node instanceof SingleQuoted ? node.text : node;
  if (typeof text === 'string' && text.length > limits.yamlStringLength)
    throw new ReprInputError(
      `expected at most ${limits.yamlStringLength} characters in one string of YAML, found ${text.length}`,
      { hint },
    );
  const own = 1 + (depth >> 4);
  if (!(node instanceof Branch)) return own;
  for (const key of node.keys ?? []) weigh(key, depth);
  return node.values.reduce<number>((sum, value) => sum + weigh(value, depth + 1), own);
}

/** Refuses a piece that `write` could not finish. */
export const withinLimits =
  (write: DocumentWriter): DocumentWriter =>
  (piece) => {
    if (weigh(piece.node, 0) > limits.yamlItemNodes) throw new ReprInputError(itemTooLarge, { hint });
    return write(piece);
  };
