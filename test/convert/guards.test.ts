import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { valueTypes } from '../../grammar/names.js';
import { valueOfType } from '../../src/arbitraries/index.js';
import { isContent, isDictionary, isValue } from '../../src/convert/index.js';

const length = { type: 'length', pt: 1, em: 0 };
const text = { func: 'text', text: 'a' };
const dictionary = { type: 'dictionary', entries: { type: 'length' } };

test.each(valueTypes)('a %s is a value of that type and of no other', (type) => {
  for (const value of fc.sample(valueOfType(type), { seed: 1, numRuns: 10 })) {
    expect(isValue(value)).toBe(true);
    expect(valueTypes.filter((other) => isValue(value, other))).toEqual([type]);
  }
});

test('each guard takes its own kind, also as the callback of `filter`', () => {
  const layout = { func: 'layout', callback: { type: 'function' }, label: { type: 'label', name: 'a' } };
  const others = [
    ...[null, undefined, 1, '1pt', [], {}, [length]],
    { type: 'length', pt: 'long' },
    { type: 'float', value: 'NaN' },
    { type: 'dictionary' },
    { type: 'dictionary', entries: [] },
    { ...dictionary, extra: 1 },
    { func: 'integrate', n: 2 },
    { func: 'constructor' },
    { ...text, n: 2 },
    { ...text, callback: null },
  ];
  const all = [...others, length, text, layout, dictionary];
  expect(all.filter(isValue)).toEqual([length]);
  expect(all.filter(isContent)).toEqual([text, layout]);
  expect(all.filter(isDictionary)).toEqual([dictionary]);
});

test('content is told apart by its name', () => {
  expect([isContent(text, 'text'), isContent(text, 'emph')]).toEqual([true, false]);
});

test('a misspelled name is an error, not a guard that never passes', () => {
  expect(() => isValue(length, 'rgb' as never)).toThrow('every colour has the type `color`');
  expect(() => isContent(text, 'txt' as never)).toThrow('expected the name of an element, found "txt"');
});
