// Compares tagged values as JSON holds them. The order of keys and the optional `repr` do not count.
import type { Value } from '../../grammar/types.js';
import type { Steps } from '../path.js';
import { stringify } from '../stringify.js';

export const asJson = (value: Value): Value => JSON.parse(stringify(value)) as Value;

export const isObject = (data: unknown): data is Record<string, unknown> =>
  typeof data === 'object' && data !== null;

function differenceIn(expected: unknown, found: unknown, ignored?: string): Steps | undefined {
  if (!isObject(expected) || !isObject(found)) return expected === found ? undefined : [];
  if (Array.isArray(expected) !== Array.isArray(found)) return [];
  for (const key of new Set([...Object.keys(expected), ...Object.keys(found)])) {
    if (key === ignored) continue;
    const inBoth = Object.hasOwn(expected, key) && Object.hasOwn(found, key);
    const rest = inBoth ? differenceIn(expected[key], found[key]) : [];
    if (rest) return [Array.isArray(expected) ? Number(key) : key, ...rest];
  }
  return undefined;
}

/** The first place where the two differ, if there is one. */
export const difference = (expected: unknown, found: unknown): Steps | undefined =>
  differenceIn(expected, found, 'repr');
