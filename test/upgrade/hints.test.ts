import { expect, test } from '@jest/globals';
import { upgrade, upgradeWithReport } from '../../src/index.js';
import { auto, dictionary, pt, text } from '../support/values.js';

const data = [
  { a: '1pt', 'b c': '2pt', deep: { a: '3pt', "it's": ['4pt'] } },
  { a: '5pt', 'x-y': '6pt' },
];
const keptBy = (hints) =>
  JSON.stringify(upgrade(data, { hints }))
    .match(/\d(?=pt")/g)
    ?.join('') ?? '';

test.each([
  ['$[0].a', '1'],
  ['$[*].a', '15'],
  ['$.*.a', '15'],
  ['$..a', '135'],
  ["$[0]['b c']", '2'],
  ['$[0]["b c"]', '2'],
  ["$..['it\\'s'][0]", '4'],
  ['$[1].x-y', '6'],
  ['$[0].*', '12'],
  ['$..deep..*', '34'],
  ['$..[0]', '4'],
  ['$..*', '123456'],
  ["$['0'].a", ''],
])('%s', (path, kept) => {
  expect(keptBy({ [path]: 'string' })).toBe(kept);
});

test('the most specific hint wins, in either order', () => {
  expect(keptBy({ '$[0].a': 'length', '$..a': 'string' })).toBe('35');
  expect(keptBy({ '$..a': 'string', '$[0].a': 'length' })).toBe('35');
});

test('`as` overrides the same path in `hints`', () => {
  expect(upgrade('1pt', { hints: { $: 'string' }, as: ['$=stroke'] })).toEqual({
    type: 'stroke',
    thickness: pt(1),
  });
});

test("a hint outranks a field's type, but never touches `func`", () => {
  expect(upgrade(text('1pt'), { hints: { '$.*': 'length' } })).toEqual({ func: 'text', text: pt(1) });
});

test('a hint can name several types, and `dictionary`', () => {
  expect(upgrade(['auto', '1pt', 'left', null], { hints: { '$[*]': 'length|auto|string' } })).toEqual([
    auto,
    pt(1),
    'left',
    null,
  ]);
  expect(upgrade(text('a'), { hints: { $: 'dictionary' } })).toEqual(dictionary(text('a')));
});

test('a string that cannot be the hinted type is an error with its path', () => {
  expect(() => upgrade(data, { hints: { '$..a': 'angle' } })).toThrow(
    'expected angle, as the hint for $..a says, found "1pt", at $[0].a',
  );
});

test('a hint that matches no string is reported', () => {
  const { report } = upgradeWithReport(data, {
    hints: { '$..a': 'length', '$..z': 'length', '$[0].deep': 'string' },
  });
  expect(report).toMatchObject({ certain: 3, unmatchedHints: ['$..z', '$[0].deep'] });
});

test.each(['a', '$a', '$.', '$..', '$[', '$[-1]', '$[1:2]', '$[?(@.a)]', "$['\\q']", '$...a'])(
  'the path %s is refused',
  (path) => {
    expect(() => upgrade([], { hints: { [path]: 'length' } })).toThrow(/^expected .* of the path/);
  },
);

test('an unknown type is refused', () => {
  expect(() => upgrade([], { hints: { $: 'size' } })).toThrow('expected the name of a type, found "size"');
});
