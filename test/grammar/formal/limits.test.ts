import { describe, expect, test } from '@jest/globals';
import { ReprSyntaxError } from '../../../grammar/errors.js';
import { findMismatch } from '../../../grammar/formal/parser.js';
import { printList } from '../../../grammar/forms/list.js';
import { maxNesting } from '../../../grammar/reading.js';
import { parse } from '../../../src/values/parse.js';
import { print } from '../../../src/values/print.js';
import { nastyShapes } from './nasty-shapes.js';

function refusalOf(text: string): ReprSyntaxError {
  try {
    parse(text);
  } catch (error) {
    if (error instanceof ReprSyntaxError) return error;
    throw error;
  }
  throw new Error('expected a refusal');
}

const tooDeep = /^\(\(\(\($|nested$|chain$/;

/** Long flat lists take seconds at 1 MB, and are left to the benchmark there. */
const flatList = /^many |^wide |symbols$|dotted/;

describe.each([100_000, 1_000_000])('at %i characters', (size) => {
  const shapes = nastyShapes(size);
  const names = Object.keys(shapes).filter((shape) => size < 1_000_000 || !flatList.test(shape));

  test.each(names)('%s: the refusal is brief', (shape) => {
    const text = shapes[shape]!;
    const { code, message, hint = '', offset, length } = refusalOf(text);
    expect(code === 'nesting').toBe(tooDeep.test(shape));
    expect(message.length + hint.length).toBeLessThan(300);
    expect(offset + length).toBeLessThanOrEqual(text.length);
    // Only bad syntax reaches the formal grammar through `parse`.
    if (!code.startsWith('unexpected-')) expect(() => findMismatch(text)).not.toThrow();
  });
});

const deepestStroke =
  '(paint: gradient.linear((color.spot("a", luma(0%)).tint(1%), 0%), (luma(0%), 100%)), cap: "round")';

const levels: [form: string, core: string, wrap: (inner: string) => string][] = [
  ['states', deepestStroke, (inner) => `state("a", ${inner})`],
  ['arguments', '1', (inner) => `arguments${printList([inner])}`],
  ['fields', '1', (inner) => `heading.where${printList([`a: ${inner}`])}`],
  ['combinations', 'heading', (inner) => `or${printList([inner])}`],
  ['method arguments', 'heading', (inner) => `heading.before(${inner})`],
  ['method chains', 'heading', (inner) => `${inner}.before(<a>)`],
  ['method chains on a label', '<a>', (inner) => `${inner}.before(heading)`],
];

describe.each(levels)('%s', (_, core, wrap) => {
  const deepest = Array.from({ length: maxNesting }).reduce<string>((inner) => wrap(inner), core);

  test('nest up to the limit', () => {
    expect(print(parse(deepest), { release: deepest.startsWith('or') ? '0.14' : '0.15' })).toBe(deepest);
    expect(findMismatch(deepest)).toBeUndefined();
  });

  test('are refused past it', () => {
    expect(refusalOf(wrap(deepest))).toMatchObject({
      code: 'nesting',
      message: 'expected at most 100 levels of nesting, found more',
    });
  });
});

test('methods side by side do not add up to a depth', () => {
  const text = `selector.or${printList(Array<string>(3 * maxNesting).fill('<a>.before(<b>)'))}`;
  expect(print(parse(text))).toBe(text);
});

test('a slip in a long chain is not mistaken for nesting', () => {
  expect(refusalOf(`<a>${'.before(heading)'.repeat(60)}x`).code).toBe('unexpected-token');
});

test.each(['__proto__(', 'constructor(', 'toString x', '1constructor'])('%s is just a bad string', (text) => {
  expect(refusalOf(text).code).toBe('unexpected-token');
  expect(Object.keys(Object.prototype)).toEqual([]);
});
