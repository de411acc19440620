// JSON to JSON, in the layout that it came in.
import type { Operation } from '../../tree/tree.js';
import type { Stage } from '../stage.js';
import { JsonTree } from './json-tree.js';
import { compactLayout, type Layout } from './output.js';
import { JsonReader } from './reader.js';
import { isSpace } from './tape.js';

/** The layout that the white space after a root's opening bracket shows. */
function layoutAfter(bytes: Buffer, bracket: number): Layout {
  let end = bracket + 1;
  while (isSpace(bytes[end]!)) end++;
  const [, newline, indent] =
    /(\r?\n)([ \t]{0,16})$/.exec(bytes.toString('latin1', Math.max(bracket, end - 18), end)) ?? [];
  return newline ? { newline, indent: indent! } : compactLayout;
}

export const stepsOf = (index: number | undefined): number[] => (index === undefined ? [] : [index]);

export function splicer(operation: Operation): Stage {
  const { preview } = operation;
  let arrayLayout = compactLayout;
  const reader: JsonReader = new JsonReader(
    operation.maxNesting,
    {
      preview: preview && ((index) => preview(tree, 0, [index])),
      openArray(start) {
        arrayLayout = layoutAfter(reader.bytes, start);
      },
      part(index) {
        const start = tree.start(0);
        const isContainer = tree.kind(0) === 'object' || tree.kind(0) === 'array';
        if (index === undefined)
          tree.output.layout = isContainer ? layoutAfter(reader.bytes, start) : compactLayout;
        else {
          // Some files give each item one line.
          const isOneLine = isContainer && reader.bytes[start + 1]! >= 0x20 && tree.first(0) !== undefined;
          tree.output.layout = isOneLine ? compactLayout : arrayLayout;
        }
        tree.beginPart();
        operation.run(tree, 0, stepsOf(index));
        tree.requireItemSize(tree.end(0));
      },
      release: (end) => tree.release(end),
    },
    operation.maxTaggedNesting,
  );
  const tree: JsonTree = new JsonTree(reader);
  return {
    push(chunk) {
      reader.push(chunk);
      return tree.output.take();
    },
    finish() {
      reader.finish();
      return tree.output.take();
    },
  };
}
