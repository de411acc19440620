// The rows of `shapes.ts` that `toPt` and `toDate` need, so that a bundle of those carries no others.
import { dateRanges, durationMembers, timeRanges } from '../../grammar/calendar.js';
import { Checker } from './check.js';
import { each, integer, numbers, tagged, union, type ShapeTable } from './shape.js';

export const dimensionShapes = {
  number: union({ is: 'finite' }, { is: 'non-finite' }),

  length: tagged('length', numbers('pt', 'em')),
  ratio: tagged('ratio', numbers('percent')),
  relative: tagged('relative', numbers('percent', 'pt', 'em')),
  angle: tagged('angle', numbers('deg')),
  fraction: tagged('fraction', numbers('fr')),
} satisfies ShapeTable;

const calendar = Object.entries({ ...dateRanges, ...timeRanges }).map(([name, [min, max]]) => [
  name,
  integer(min, max),
]);

export const timeShapes = {
  datetime: {
    ...tagged('datetime', {}, Object.fromEntries(calendar)),
    groups: [Object.keys(dateRanges), Object.keys(timeRanges)],
    about: 'A date, a time, or both: each with all three of its members. It has no time zone.',
  },
  duration: tagged('duration', each(durationMembers, integer(Number.MIN_SAFE_INTEGER))),
} satisfies ShapeTable;

const checker = new Checker({ ...dimensionShapes, ...timeShapes });

/** A value whose `type` is known to name one of these shapes, checked. */
export const toFlatValue = (value: unknown): unknown =>
  checker.check((value as { type: string }).type, value, []);
