import { expect, test } from '@jest/globals';
import { grammar, grammarOf, Parsimmon as P, parseWith } from '../../grammar/index.js';
import { label, pt } from '../support/values.js';

test('rules compose with Parsimmon, each value in its own spelling', () => {
  const values = grammar.value.sepBy(P.string('; '));
  expect(parseWith(values, '−1pt; <a>; -0pt; <b>')).toEqual({
    status: true,
    value: [pt(-1), label('a'), { ...pt(0), repr: '-0pt' }, label('b')],
  });
});

test('a broken condition fails the rule, and lets another alternative try', () => {
  expect(parseWith(grammar.length.or(P.all), '1.50pt')).toEqual({ status: true, value: '1.50pt' });
  expect(grammar.datetime.parse('datetime(year: 1, month: 13, day: 1)')).toEqual({
    status: false,
    index: { offset: 25, line: 1, column: 26 },
    expected: ['a month from 1 to 12'],
  });
});

test("a release's grammar reads only its spellings", () => {
  expect(grammarOf('0.10').length.parse('−1pt').status).toBe(true);
  expect(grammarOf('0.11').length.parse('−1pt').status).toBe(false);
});

test('failing on `__proto__` leaves Object.prototype alone', () => {
  expect(grammar.length.parse('__proto__').status).toBe(false);
  expect(parseWith(grammar.length.many(), '__proto__').status).toBe(false);
  expect(0 in {}).toBe(false);
});
