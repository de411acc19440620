// These strings follow the source of Typst's main branch. No compiler has printed them for us.
import { expect, test } from '@jest/globals';
import { parse, print, tryParse } from '../../src/index.js';

const pair = (x, y) => [x, y].map((pt) => ({ type: 'length', pt, em: 0 }));
const plain = { type: 'tiling', size: pair(10, 20), spacing: pair(0, 0), offset: pair(0, 0) };

test.each([
  ['tiling((10pt, 20pt), angle: 45deg, ..)', { ...plain, angle: 45 }],
  [
    'tiling((10pt, 20pt), spacing: (1pt, 2pt), offset: (3pt, 4pt), angle: -22.5deg, ..)',
    { ...plain, spacing: pair(1, 2), offset: pair(3, 4), angle: -22.5 },
  ],
  // An angle that was rounded to zero.
  [
    'tiling((10pt, 20pt), angle: 0deg, ..)',
    { ...plain, angle: 0, repr: 'tiling((10pt, 20pt), angle: 0deg, ..)' },
  ],
])('%s is read, and goes back', (string, value) => {
  expect(parse(string)).toEqual(value);
  expect(print(value)).toBe(string);
});

test('an older release neither reads nor prints the angle of a tiling', () => {
  expect(tryParse('tiling((10pt, 20pt), angle: 45deg, ..)', { typst: '0.14' })).toBeUndefined();
  expect(() => print({ ...plain, angle: 45 }, { typst: '0.14' })).toThrow("a tiling's angle");
});

test('the angle comes after the offset', () => {
  expect(() => parse('tiling((10pt, 20pt), angle: 45deg, offset: (3pt, 4pt), ..)')).toThrow('expected `..`');
});
