import type { Steps } from './path.js';

export const isObject = (data: unknown): data is Record<string, unknown> =>
  typeof data === 'object' && data !== null;

/** `Object`, `Array`, `Date`, `Map`, … Unlike `instanceof`, it also knows the objects of another realm. */
export const classOf = (data: unknown): string =>
  Object.prototype.toString.call(data).slice('[object '.length, -1);

/** An object that is no more than its members: not an array, a `Date`, a `Map` or the like. */
export const isRecord = (data: unknown): data is Record<string, unknown> =>
  isObject(data) && (Object.getPrototypeOf(data) === Object.prototype || classOf(data) === 'Object');

/** The number that JSON text stands for. A 64-bit int that a double cannot be trusted with is a bigint. */
export function numberOf(text: string): number | bigint {
  const number = Number(text);
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER || !/^-?\d{1,19}$/.test(text)) return number;
  const integer = BigInt(text);
  return BigInt.asIntN(64, integer) === integer ? integer : number;
}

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
