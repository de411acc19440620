import { expect, test } from '@jest/globals';
import type { Release } from '../../grammar/releases.js';
import { toHex } from '../../src/convert/index.js';
import { parse } from '../../src/values/parse.js';
import { bytesOf, distance, recordedColors } from './recorded.js';

const hexOf = (text: string): string => toHex(parse(text, { as: 'color' }));

/** How far `toHex` is from a release's `.to-hex()`, for each colour that matches, smallest first. */
function errors(release: Release, pattern: RegExp): number[] {
  const colors = recordedColors.filter(
    ({ releases, string }) => releases.includes(release) && pattern.test(string),
  );
  expect(colors.length).toBeGreaterThanOrEqual(12);
  return colors
    .map(({ string, hex }) => distance(bytesOf(hexOf(string)), bytesOf(hex)))
    .sort((a, b) => a - b);
}

const withProfile = ['0.11', '0.12', '0.13', '0.14', '0.15'] as const;

test.each(['0.10', ...withProfile] as const)(
  'rgb is exact, and the spaces built on it within 1, in %s',
  (release) => {
    expect(errors(release, /^rgb/).at(-1)).toBe(0);
    for (const space of [/^luma/, /^color\.linear-rgb/, /^color\.hsl/, /^color\.hsv/])
      expect(errors(release, space).at(-1)).toBeLessThanOrEqual(1);
  },
);

test.each(withProfile)('oklab and oklch are within 1 in %s, out of gamut too', (release) => {
  expect(errors(release, /^oklab/).at(-1)).toBeLessThanOrEqual(1);
  expect(errors(release, /^oklch/).at(-1)).toBeLessThanOrEqual(1);
});

test.each([
  ...withProfile.slice(0, -1).map((release) => [release, 1.9, 4, 13] as const),
  ['0.15', 1.4, 3, 6] as const,
])(
  'cmyk in %s is off by %d on average, by %d in 95 cases of 100, and by %d at most',
  (release, mean, most, worst) => {
    const all = errors(release, /^cmyk/);
    expect(all.reduce((sum, error) => sum + error) / all.length).toBeLessThanOrEqual(mean);
    expect(all[Math.floor(all.length * 0.95)]).toBeLessThanOrEqual(most);
    expect(all.at(-1)).toBeLessThanOrEqual(worst);
  },
);

test('blank paper and solid inks are within 1 of 0.15', () => {
  expect(errors('0.15', /^cmyk\(((0|100)%(, |\))){4}/).at(-1)).toBeLessThanOrEqual(1);
  expect(hexOf('cmyk(0%, 0%, 0%, 0%)')).toBe('#ffffff');
});

test('a spot colour is its fallback, tinted', () => {
  expect(errors('0.15', /^color\.spot\("ink", (?!cmyk)/).at(-1)).toBeLessThanOrEqual(1);
  expect(errors('0.15', /^color\.spot\("ink", cmyk/).at(-1)).toBeLessThanOrEqual(2);
});

test('the result is lower case, with an alpha only when not opaque', () => {
  expect(toHex({ type: 'rgb', hex: '#ABCDEFFF' })).toBe('#abcdef');
  expect(hexOf('luma(0%, 20%)')).toBe('#00000033');
  expect(hexOf('luma(0%, 99.99%)')).toBe('#000000');
});

test('refuses what has no colour', () => {
  expect(() => hexOf('oklab(50%, float.nan, 0)')).toThrow('a finite `a`, found NaN');
  expect(() => toHex({ type: 'luma', lightness: 'Infinity', alpha: 100 } as never)).toThrow(RangeError);
  expect(() => toHex(parse('1pt') as never)).toThrow('expected a colour, found the type "length"');
  expect(() => toHex({ type: 'rgb', hex: 'red' })).toThrow('at $.hex');
});
