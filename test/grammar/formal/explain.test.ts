import { describe, expect, test } from '@jest/globals';
import { explain } from '../../../grammar/formal/explain.js';
import type { ValueType } from '../../../grammar/names.js';
import { everyRelease, only, type Release } from '../../../grammar/releases.js';
import { parse } from '../../../src/values/parse.js';

/** Explains a string in which `«»` mark where the fault must be. */
function explained(marked: string, type?: ValueType, release?: Release): Record<string, string | undefined> {
  const text = marked.replace(/[«»]/g, '');
  const { code, message, start, end, hint } = explain(text, release ? only(release) : everyRelease, type);
  expect(`${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`).toBe(marked);
  return { code, message, hint };
}

test('an error carries its code, place and hint', () => {
  expect(() => parse('oklab(0.5, 0.1, 0.1)')).toThrow(
    expect.objectContaining({
      name: 'ReprSyntaxError',
      code: 'unexpected-token',
      message: 'expected a ratio, found `0.5`',
      offset: 6,
      length: 3,
      hint: 'Typst prints lightness as a percentage, such as `50%`',
    }) as unknown as Error,
  );
});

describe('bad syntax', () => {
  test.each([
    ['oklch(50%, 0.1, «30%»)', 'expected an angle, found `30%`'],
    ['oklab(50%, 0, 0«;» 1)', 'expected `, ` or `)`, found `;`'],
    ['datetime(year: 2024, «day: »1)', 'expected `month: `, found `day: `'],
    ['gradient.conic(«1»)', 'expected `angle: `, `center: `, `space: `, `relative: ` or a stop, found `1`'],
    ['state("a", (b: luma(«x»)))', 'expected a ratio or a whole number, found `x`'],
    ['arguments(path(«1x»))', 'expected a string, `)` or a field, found `1x`'],
    ['1pt« or so»', 'expected the end of the value, found ` or so`'],
    ['luma(«\u001b»)', 'expected a ratio or a whole number, found `\\u{1b}`'],
    ['luma(«😀»)', 'expected a ratio or a whole number, found `😀`'],
    [`«${'a'.repeat(50)}»`, `expected a value, found \`${'a'.repeat(40)}…\``],
  ])('%j', (marked, message) => {
    expect(explained(marked)).toMatchObject({ code: 'unexpected-token', message });
  });
});

describe('a hint', () => {
  test.each([
    ['oklch(50%, 0.1, «30%»)', 'hue as an angle'],
    ['rgb(«255», 0, 0)', '`rgb("#ff0000")`'],
    ['rgb(0%, 100%, 20%«)»', '`rgb("#00ff33")`'],
    ['«#ff0000»', '`rgb("#ff0000")`'],
    ['«#F00»', '`rgb("#ff0000")`'],
    ['«12 pt»', 'no space before a unit: `12pt`'],
    ['arguments(«12 pt»)', '`12pt`'],
    ['«2cm»', '`56.69pt`'],
    ['«1in»', '`72pt`'],
    ['«1rad»', '`57.3deg`'],
    ['«.5em»', '`0.5em`'],
    ['«1e3pt»', '`1000pt`'],
    ['«1.50»pt', '`1.5`'],
    ['1pt«+1em»', 'a space on each side of `+`'],
    ['1pt« - 1em»', '`1pt + -1em`'],
    ['1pt + «50%»', 'in this order'],
    ['version(1«,»2)', 'a space after each comma'],
    ['« »1pt', 'no white space'],
    ['2pt + «red»', 'never by name'],
    ['cmyk(1%, 2%, 3%«)»', '`cmyk(cyan, magenta, yellow, key)`'],
    ['top« + left»', '`left + top`'],
    ['duration(hours: 1, «days: »1)', 'a fixed order'],
    ['«centre»', 'did you mean `center`?'],
    ['«atuo»', 'did you mean `auto`?'],
    ['«blue»', '`blue` is `rgb("#0074d9")`'],
    ['1pt + «gray»', '`gray` is `luma(66.67%)`'],
    ['«hello»', "none of Typst's own words"],
    ['«true»', 'not inside a string'],
    ['«hsl(»0deg, 50%, 50%)', '`color.hsl(…)`'],
    ['«color.p3(»1%, 2%, 3%)', 'a newer Typst'],
    ['1pt + «gradient.mesh(»)', 'a newer Typst'],
    ['«strong(»body: [a])', 'content as an object'],
  ])('for %j says %s', (marked, advice) => {
    expect(explained(marked).hint).toContain(advice);
  });

  test('is left out for prose', () => {
    expect(explained('«Hello» there').hint).toBeUndefined();
  });
});

describe('a string that is cut short', () => {
  // prettier-ignore
  test.each([
    'rgb(«"#ff41»', 'oklab(50%, 0.1«»', 'oklab(50%, 0.1«…»', 'datetime(year: 2024, «mo»', 'arguments(«[abc»',
    '«<intro»', '50% + «»',
  ])('%j', (marked) => {
    expect(explained(marked)).toMatchObject({ code: 'unexpected-end', hint: 'the string seems to be cut short' });
  });

  test('at any place is blamed on its end', () => {
    const whole = 'gradient.linear(space: rgb, relative: "self", (rgb("#ff4136"), 0%), (luma(50.2%), 100%))';
    const cuts = [...whole].map((_, length) => whole.slice(0, length)).slice('gradient.linear('.length);
    expect(cuts.filter((cut) => explain(cut, everyRelease).code !== 'unexpected-end')).toEqual([]);
  });
});

describe('a broken condition', () => {
  test.each([
    ['«1.50»pt', 'number', 'expected a number as Typst prints it, found `1.50`'],
    ['datetime(year: 2023, month: 2, day: «29»)', 'calendar', 'expected a day from 1 to 28, found `29`'],
    ['color.hsl(«400deg», 0%, 0%)', 'range', 'expected a hue from 0deg to 360deg, found `400deg`'],
    ['version«(\n  1,\n)»', 'wrapping', 'expected this list on one line, found `(⏎1,⏎)`'],
    ['regex("a«\\d»")', 'escape', 'expected an escape, found `\\d`'],
    ['label(«"a"»)', 'name', 'expected a name that `<…>` cannot hold, found `"a"`'],
    ['(−1, «float.inf»)', 'release', 'expected a spelling of Typst 0.9 to 0.10, found `float.inf`'],
  ])('%j', (marked, code, message) => {
    expect(explained(marked)).toMatchObject({ code, message });
  });
});

describe("another release's spelling", () => {
  test.each<[string, Release, ValueType | undefined, string]>([
    ['«−»1pt', '0.12', undefined, 'Typst 0.9 to 0.10; 0.12 prints `-1pt`'],
    ['«1pt»', '0.12', 'relative', 'Typst 0.7 to 0.11; 0.12 prints `0% + 1pt`'],
    ['«oklch(50%, 0.1, 30deg)»', '0.9', undefined, 'Typst 0.10 to 0.15'],
    ['«<module>»', '0.10', 'module', 'Typst 0.13 to 0.15'],
  ])('%j in %s', (marked, release, type, spelling) => {
    expect(explained(marked, type, release)).toMatchObject({
      code: 'release',
      hint: `this is the spelling of ${spelling}`,
    });
  });
});

describe('with a type', () => {
  test('a value of another type is named', () => {
    expect(explained('«50% + 1pt»', 'ratio')).toEqual({
      code: 'wrong-type',
      message: 'expected a ratio, found `50% + 1pt`',
      hint: 'this is a value of the type `relative`',
    });
  });

  test('a string that is no value is held to that type', () => {
    expect(explained('«wide»', 'length').message).toBe('expected a length, found `wide`');
  });

  test('a slip in a long stroke is placed, though the string reads as arguments', () => {
    expect(explained('(join: «"mitre"»)', 'stroke').message).toBe(
      'expected `"miter"`, `"round"` or `"bevel"`, found `"mitre"`',
    );
  });
});
