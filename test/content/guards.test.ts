import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { valueTypes } from '../../grammar/names.js';
import { valueOfType } from '../../src/arbitraries/index.js';
import { isElement, isKnown, readElement } from '../../src/content/reader.js';
import { isContent, isDictionary, isValue, upgrade, walk } from '../../src/index.js';
import { upgradedExports, upgradedRows } from '../support/upgraded.js';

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
    { func: 3 },
    { type: 'dictionary', entries: text, extra: 1 },
  ];
  const all = [...others, length, text, layout, dictionary];
  expect(all.filter(isValue)).toEqual([length]);
  expect(all.filter(isContent)).toEqual([text, layout]);
  expect(all.filter(isDictionary)).toEqual([dictionary]);
});

test('an object with a `func` is content, whether or not its name and fields are known', () => {
  const newer = [{ func: 'sparkle', n: 2 }, { func: 'constructor' }, { ...text, n: 2 }];
  expect(newer.filter(isContent)).toEqual(newer);
  expect(isContent({ func: 'heading', body: text, lambda: 1 }, 'heading')).toBe(true);
  expect(isContent({ func: 'heading', body: 3, lambda: 1 })).toBe(false);
});

test('a wrapped dictionary is never content', () => {
  for (const entries of [text, { func: 'sparkle' }])
    expect(isContent({ type: 'dictionary', entries })).toBe(false);
});

test('the fields of two elements that share a name make an unknown one', () => {
  const mixed = { func: 'item', body: text, term: text };
  expect([isContent(mixed), isContent(mixed, 'item')]).toEqual([true, false]);
});

test('`resolved` has the types that it promises', () => {
  const fits = (resolved) => isContent({ ...text, resolved }, 'text');
  expect(fits({ page: 1, x: length, counter: [2, 1], set: { 'text.size': length }, newer: 1 })).toBe(true);
  expect([{ page: '1' }, { counter: 2 }, { kind: 'ol' }, 'yes'].filter(fits)).toEqual([]);
});

test('content is told apart by its name', () => {
  expect([isContent(text, 'text'), isContent(text, 'emph')]).toEqual([true, false]);
});

test('a misspelled name is an error, not a guard that never passes', () => {
  expect(() => isValue(length, 'rgb' as never)).toThrow('every colour has the type `color`');
  expect(() => isContent(text, 'txt' as never)).toThrow('expected the name of an element, found "txt"');
});

const relative = { type: 'relative', percent: 0, pt: 1, em: 0 };

test.each([
  { func: 'heading', body: 3 },
  { func: 'heading' },
  { func: 'heading', body: null },
  { func: 'heading', body: {} },
  { func: 'heading', body: new Date(0) },
  { func: 'heading', body: text, level: 1.5 },
  { func: 'heading', body: text, outlined: 1 },
  { func: 'text', text: ['a'] },
  { func: 'metadata' },
  { func: 'sequence', children: text },
  { func: 'sequence', children: [text, 3] },
  { func: 'h', amount: { type: 'length', pt: 'long', em: 0 } },
  { func: 'rect', inset: { type: 'dictionary', entries: { left: true } } },
  { func: 'rect', inset: { middle: relative } },
])('%j is no content', (data) => {
  expect([isContent(data, data.func), isContent(data)]).toEqual([false, false]);
});

test.each([
  ['a misfit string', upgrade({ func: 'rect', width: 'wide' })],
  ['a word that the field lacks', upgrade({ func: 'pagebreak', to: 'both' })],
  ['a hinted value', upgrade({ func: 'text', text: '1pt' }, { as: ['$.text=length'] })],
  ['an old string', { func: 'h', amount: '1fr' }],
])('an element with %s is content, but its fields cannot be relied on', (_, data) => {
  expect([isContent(data), isContent(data, data.func)]).toEqual([true, false]);
});

test.each([false, true])(
  'a newer element does not hide its parent (plain dictionaries: %s)',
  (plainDictionaries) => {
    const heading = upgrade(
      { func: 'heading', body: { func: 'sparkle', body: text } },
      { plainDictionaries },
    );
    expect([isContent(heading, 'heading'), isContent(heading.body)]).toEqual([true, plainDictionaries]);
  },
);

test.each([false, true])(
  'every element of the corpus passes (plain dictionaries: %s)',
  async (plainDictionaries) => {
    const refused = [];
    let count = 0;
    for (const json of [
      ...(await upgradedExports({ plainDictionaries })),
      ...(await upgradedRows({ plainDictionaries })),
    ])
      walk(JSON.parse(json), (node) => {
        if (!isElement(node) || !isKnown(readElement(node))) return;
        count++;
        if (!isContent(node, node.func) || !isContent(node)) refused.push(node);
      });
    expect(refused).toEqual([]);
    expect(count).toBeGreaterThan(3000);
  },
);
