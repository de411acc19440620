// Checks data against the whole table of shapes.
import type { Float, Value } from '../../grammar/types.js';
import { ReprDataError } from '../base/errors.js';
import type { Steps } from '../base/path.js';
import { Checker } from './check.js';
import { constantOf, optionsIn, type Option } from './options.js';
import type { ObjectShape, Shape } from './shape.js';
import { shapes } from './shapes.js';

const checker = new Checker(shapes);

/** The shapes behind a name or a union. */
export const optionsOf = (shape: Shape): readonly Option[] => optionsIn(shapes, shape);

/** The tagged value that stands at `steps`, checked. */
export const toValue = (data: unknown, steps: Steps = []): Value =>
  checker.check('value', data, steps) as Value;

const valueOrFloat: Shape = { is: 'union', options: ['value', 'float'] };

/** The same in a tagged file, which can also hold a float that JSON lacks. */
export const toValueOrFloat = (data: unknown, steps: Steps = []): Value | Float =>
  checker.check(valueOrFloat, data, steps) as Value | Float;

/** Whether `data` is a tagged value or a tagged float, in the right shape. */
export function isWellFormed(data: unknown): boolean {
  try {
    toValueOrFloat(data);
    return true;
  } catch (error) {
    if (error instanceof ReprDataError) return false;
    throw error;
  }
}

let membersByTag: Map<string, Set<string>> | undefined;

/** For each tag that a tagged file uses, the names that its objects can have. */
export function tagMembers(): ReadonlyMap<string, ReadonlySet<string>> {
  if (membersByTag) return membersByTag;
  membersByTag = new Map();
  for (const shape of [...optionsOf(valueOrFloat), ...optionsOf('nested-dictionary')] as ObjectShape[]) {
    const tag = constantOf(shape, 'type')!;
    membersByTag.set(
      tag,
      new Set([
        ...(membersByTag.get(tag) ?? []),
        ...Object.keys(shape.required),
        ...Object.keys(shape.optional),
      ]),
    );
  }
  return membersByTag;
}
