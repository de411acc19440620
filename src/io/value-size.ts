import { ReprDataError } from '../base/errors.js';
import { limits } from '../base/limits.js';
import type { Kind } from '../tree/tree.js';

/** Counts the nodes of one tagged value, which has to fit the heap whenever it is read. A key counts as a string. */
export class ValueSize {
  private parts = 0;
  private scalars = 0;

  count(kind: Kind): void {
    if (kind === 'scalar' ? ++this.scalars <= limits.valueScalars : ++this.parts <= limits.valueParts) return;
    const most =
      kind === 'scalar'
        ? `${limits.valueScalars} numbers`
        : `${limits.valueParts} objects, arrays and strings`;
    throw new ReprDataError('unsupported', [], `expected at most ${most} in one tagged value`);
  }
}
