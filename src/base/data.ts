// What the library takes for data: whatever JSON or YAML can hold. Every function that is given data asks here.
import { setEntry } from '../../grammar/set-entry.js';
import { nestingError, ReprDataError } from './errors.js';
import { limits } from './limits.js';
import type { Steps } from './path.js';
import { classOf, isRecord } from './plain-data.js';

const isPrimitive = (data: unknown): boolean =>
  typeof data === 'string' ||
  typeof data === 'number' ||
  typeof data === 'boolean' ||
  typeof data === 'bigint' ||
  data === null;

function check(data: unknown, maxNesting: number, steps: (string | number)[]): void {
  if (isPrimitive(data)) return;
  const isArray = Array.isArray(data);
  if (!isArray && !isRecord(data))
    throw new ReprDataError('unsupported', steps, `expected JSON data, found ${classOf(data)}`);
  // A cycle ends here too.
  if (steps.length >= maxNesting) throw nestingError(steps, maxNesting);
  const members = data as Record<string | number, unknown>;
  for (const step of isArray ? data.keys() : Object.keys(members)) {
    if (!isArray && members[step] === undefined) continue;
    steps.push(step);
    check(members[step], maxNesting, steps);
    steps.pop();
  }
}

/**
 * Refuses anything but strings, numbers, bigints, booleans, `null`, and arrays and objects of these.
 * A member that is `undefined` counts as absent, as in `JSON.stringify`. `steps` is where `data` stands.
 * @throws ReprDataError with the path of the first `Date`, `Map`, function, cycle or the like.
 */
export function requireData(
  data: unknown,
  maxNesting: number = limits.taggedNesting,
  steps: Steps = [],
): void {
  check(data, maxNesting, [...steps]);
}

/** Gives `undefined` for what is not data. It keeps no path, which would cost as much as the copy. */
function tryCopy(data: unknown, levels: number): unknown {
  if (isPrimitive(data)) return data;
  if (levels === 0) return undefined;
  if (Array.isArray(data)) {
    const items = [];
    for (let index = 0; index < data.length; index++)
      if ((items[index] = tryCopy(data[index], levels - 1)) === undefined) return undefined;
    return items;
  }
  if (!isRecord(data)) return undefined;
  const members = {};
  for (const key in data) {
    if (!Object.prototype.hasOwnProperty.call(data, key) || data[key] === undefined) continue;
    const member = tryCopy(data[key], levels - 1);
    if (member === undefined) return undefined;
    setEntry(members, key, member);
  }
  return members;
}

/**
 * A deep copy in plain arrays and objects, without the members that are `undefined`.
 * @throws ReprDataError as `requireData` does.
 */
export function copyData(data: unknown, maxNesting: number = limits.taggedNesting): unknown {
  const copy = tryCopy(data, maxNesting);
  if (copy === undefined) requireData(data, maxNesting);
  return copy;
}
