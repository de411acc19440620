// Whether a file is tagged already shows only in its objects, and the first of those may come late.
import type { Operation } from '../../tree/tree.js';
import { ReprInputError } from '../input-error.js';
import { deferred, type Stage } from '../stage.js';
import { JsonTree } from './json-tree.js';
import { JsonReader } from './reader.js';
import { stepsOf } from './splice.js';

const previewBytes = 256 * 1024;
/** Most exports show what they are in their first item, so the preview goes in small steps. */
const stepBytes = 4096;

/** Shows the operation the parts in the first bytes before `stage` gets any. */
export function withPreview({ preview, maxNesting }: Operation, stage: Stage): Stage {
  if (!preview) return stage;
  let [seen, isSettled] = [0, false];
  const reader: JsonReader = new JsonReader(maxNesting, {
    part(index) {
      isSettled ||= preview(tree, 0, stepsOf(index));
    },
  });
  const tree = new JsonTree(reader);
  return deferred((head, isComplete) => {
    const end = Math.min(head.length, previewBytes);
    try {
      while (seen < end && !isSettled)
        reader.push(head.subarray(seen, (seen = Math.min(seen + stepBytes, end))), seen === previewBytes);
      if (isComplete && !isSettled) reader.finish();
    } catch (error) {
      // The stage meets the same fault, and reports it.
      if (!(error instanceof ReprInputError)) throw error;
      isSettled = true;
    }
    return isSettled || isComplete || seen === previewBytes ? stage : undefined;
  });
}
