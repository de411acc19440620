import type { Steps } from './path.js';

export const isObject = (data: unknown): data is Record<string, unknown> =>
  typeof data === 'object' && data !== null;

export const isRecord = (data: unknown): data is Record<string, unknown> =>
  isObject(data) && !Array.isArray(data);

function differenceIn(expected: unknown, found: unknown, ignored?: string): Steps | undefined {
  if (!isObject(expected) || !isObject(found))
    return expected === found || Object.is(expected, found) ? undefined : [];
  if (Array.isArray(expected) !== Array.isArray(found)) return [];
  for (const key of new Set([...Object.keys(expected), ...Object.keys(found)])) {
    if (key === ignored) continue;
    const inBoth = Object.hasOwn(expected, key) && Object.hasOwn(found, key);
    const rest = inBoth ? differenceIn(expected[key], found[key]) : [];
    if (rest) return [Array.isArray(expected) ? Number(key) : key, ...rest];
  }
  return undefined;
}

/** The first place where two tagged values differ, if any. The order of keys and the outermost `repr` do not count. */
export const difference = (expected: unknown, found: unknown): Steps | undefined =>
  differenceIn(expected, found, 'repr');
