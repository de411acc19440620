import { expect, test } from '@jest/globals';
import { markerOf } from '../../src/content/numbering.js';

test.each([
  ['1.', [12], false, '12.'],
  ['(a)', [26], false, '(z)'],
  ['A', [28], false, 'AB'],
  ['i.', [1994], false, 'mcmxciv.'],
  ['(1.a)', [5, 2], false, '(b)'],
  ['(1.a)', [5, 2, 3], false, '(c)'],
  ['(1.a)', [5, 2, 3], true, '(5.b.c)'],
  ['1.', [5, 2], true, '5.2.'],
  ['1.', [0], false, '0.'],
  ['a.', [0], false, undefined],
  ['I', [4000], false, undefined],
  ['*', [1], false, undefined],
  ['一、1', [1], false, undefined],
  ['-', [1], false, undefined],
])('%j marks %j (full: %s) as %j', (pattern, numbers, isFull, marker) => {
  expect(markerOf(pattern, numbers, isFull)).toBe(marker);
});
