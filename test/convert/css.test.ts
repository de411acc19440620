// How the CSS is spelled. test/browser/css.browser.ts checks what a browser makes of it.
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { valueOfType } from '../../src/arbitraries/index.js';
import { toCss, type CssValue } from '../../src/convert/index.js';
import type { ReleaseOption } from '../../src/values/options.js';
import { parse } from '../../src/values/parse.js';

const css = (text: string, options?: ReleaseOption): string => toCss(parse(text) as CssValue, options);
const [red, blue] = ['rgb("#ff0000")', 'rgb("#0000ff")'];
const stops = `(${red}, 0%), (${blue}, 100%)`;

test.each([
  ['0pt', '0pt'],
  ['-2.5em', '-2.5em'],
  ['0% + 1pt', '1pt'],
  ['60% + 0pt', '60%'],
  ['50% + -2pt + 1em', 'calc(50% - 2pt + 1em)'],
  ['-3pt + -1em', 'calc(-3pt - 1em)'],
  ['33.33%', '33.33%'],
  ['-90deg', '-90deg'],
  ['rgb("#0b162180")', '#0b162180'],
  ['luma(20%)', '#333333'],
  ['color.hsv(120deg, 100%, 100%)', '#00ff00'],
  ['color.hsl(330deg, 57%, 29%, 10%)', 'hsl(330deg 57% 29% / 10%)'],
  ['oklab(50%, 0.123, -0.1)', 'oklab(50% 0.123 -0.1)'],
  ['oklch(50%, 0.1, 330deg)', 'oklch(50% 0.1 330deg)'],
  ['color.linear-rgb(10%, 20%, 30%)', 'color(srgb-linear 10% 20% 30%)'],
  [`gradient.linear(${stops})`, 'linear-gradient(90deg in oklab, #ff0000 0%, #0000ff 100%)'],
  [
    `gradient.linear(angle: -135deg, space: rgb, ${stops})`,
    'linear-gradient(315deg in srgb, #ff0000 0%, #0000ff 100%)',
  ],
  [
    `gradient.radial(radius: 80%, focal-radius: 20%, ${stops})`,
    'radial-gradient(ellipse 80% 80% at 50% 50% in oklab, #ff0000 25%, #0000ff 100%)',
  ],
])('%s is %s', (text, expected) => {
  expect(css(text)).toBe(expected);
});

test('a conic gradient starts on the left, and runs anticlockwise before 0.15', () => {
  const conic = `gradient.conic(angle: 60deg, (${red}, 0deg), (${red}, 90deg), (${blue}, 360deg))`;
  const opening = 'conic-gradient(from 330deg at 50% 50% in oklab';
  expect(css(conic)).toBe(`${opening}, #ff0000 0%, #ff0000 25%, #0000ff 100%)`);
  expect(css(conic, { typst: '0.15' })).toBe(css(conic));
  expect(css(conic, { typst: '0.14' })).toBe(`${opening}, #0000ff 0%, #ff0000 75%, #ff0000 100%)`);
});

test('refuses what CSS lacks', () => {
  expect(() => css('float.inf * 1pt')).toThrow('expected a finite number for CSS, found Infinitypt');
  expect(() => css(`gradient.radial(focal-center: (40%, 50%), ${stops})`)).toThrow('`focal-center`');
  expect(() => css('1fr')).toThrow('found the type "fraction"');
});

test("any value gives CSS made of numbers and CSS's own words, or a RangeError", () => {
  const types = ['color', 'gradient', 'relative', 'angle'] as const;
  const values: CssValue[] = fc.sample(fc.oneof(...types.map((type) => valueOfType(type))), {
    seed: 1,
    numRuns: 600,
  });
  const written = values.flatMap((value) => {
    try {
      return toCss(value);
    } catch (error) {
      expect(error).toBeInstanceOf(RangeError);
      return [];
    }
  });
  expect(written.length).toBeGreaterThan(300);
  expect(written.filter((text) => /NaN|Infinity|undefined|[^-a-z0-9#%.,+/() ]/.test(text))).toEqual([]);
});
