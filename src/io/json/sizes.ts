// The sizes that the JSON reader takes. Writers check the same, so that what we write we can read.
import { ReprDataError } from '../../base/errors.js';
import { formatBytes, limits } from '../../base/limits.js';
import { ReprInputError, type Fault } from '../input-error.js';

export const itemSizeError = (side: 'input' | 'output', place: Fault = {}): ReprInputError =>
  new ReprInputError(
    `expected at most ${formatBytes(limits.itemBytes)} in one top-level item of the ${side}`,
    {
      ...place,
      hint: 'the items of a root array stream one by one, so export without `--one`',
    },
  );

/** `bytes` counts the string as JSON spells it, with its quotes. */
export function requireStringSize(bytes: number): void {
  if (bytes > limits.stringBytes)
    throw new ReprDataError(
      'unsupported',
      [],
      `expected at most ${formatBytes(limits.stringBytes)} in one string`,
    );
}
