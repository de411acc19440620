// Old strings and conversions, on the cases that test the functions of this package.
import { expect, test } from '@jest/globals';
import { toHex } from '../../src/index.js';
import { parse } from '../../src/values/parse.js';
import { bytesOf, distance, recordedColors } from '../convert/recorded.js';
import { validCases } from '../support/corpus.js';

const quoted = (texts) => texts.map((text) => JSON.stringify(text));
const refusal = (pattern) => expect.stringMatching(new RegExp(`^refused: .*${pattern.source}`));

export function values(build) {
  test("reads the corpus's old strings, with `repr` where the members cannot give the string back", () => {
    const families = ['dimension', 'keyword', 'time', 'version', 'color'];
    const cases = validCases.filter(
      ({ family, as, needsRelease, string }) =>
        families.includes(family) && !as && !needsRelease && parse(string).type !== 'opaque',
    );
    expect(cases.length).toBeGreaterThan(200);
    const found = build.answers('value', quoted(cases.map(({ string }) => string)));
    // A relative length with a zero side has `repr` only in the releases that drop such a side.
    const comparable = (value, { string }) =>
      /^0% |% \+ 0pt$/.test(string) ? { ...value, repr: string } : value;
    expect(found.map((value, index) => comparable(value, cases[index]))).toEqual(
      cases.map((one) => comparable(one.value, one)),
    );
  });

  test('a relative length takes a ratio or a length', () => {
    const inputs = [
      '"50%"',
      '"85.04pt"',
      { type: 'ratio', percent: 50 },
      { type: 'length', pt: 1, em: 2 },
      '"1fr"',
    ];
    expect(build.answers('relative', inputs)).toEqual([
      { type: 'relative', percent: 50, pt: 0, em: 0 },
      { type: 'relative', percent: 0, pt: 85.04, em: 0 },
      { type: 'relative', percent: 50, pt: 0, em: 0 },
      { type: 'relative', percent: 0, pt: 1, em: 2 },
      refusal(/expected Relative, found "1fr"/),
    ]);
  });

  test('gives points, and does not guess a font size or a base', () => {
    const inputs = [
      ['56.69pt', null, null],
      ['-3pt + 1.5em', 10, null],
      ['50% + -2pt + 1em', 11, 200],
      ['50% + 1em', 0, 0],
      ['1pt + 2em', null, 1],
      ['60% + 0pt', 1, null],
    ];
    expect(build.answers('pt', inputs)).toEqual([
      56.69,
      12,
      109,
      0,
      refusal(/em depends on the font size/),
      refusal(/% depends on what 100% is/),
    ]);
  });

  test.each(['hex', 'small-hex'])('%s is what `toHex` gives, and within 1 of Typst', (command) => {
    const colors = recordedColors.filter(
      ({ string, releases }) => releases.includes('0.15') && !/cmyk|spot/.test(string),
    );
    expect(colors.length).toBeGreaterThan(300);
    const found = build.answers(command, quoted(colors.map(({ string }) => string)));
    expect(found).toEqual(colors.map(({ string }) => toHex(parse(string))));
    const errors = found.map((hex, index) => distance(bytesOf(hex), bytesOf(colors[index].hex)));
    expect(Math.max(...errors)).toBeLessThanOrEqual(1);
  });

  test('says why a colour has no hex', () => {
    const colors = [
      'cmyk(0%, 0%, 0%, 0%)',
      'color.spot(none, luma(0%)).tint(5%)',
      'oklab(50%, float.nan, 0)',
    ];
    expect(build.answers('hex', [...quoted(colors), { type: 'rgb', hex: '#ABCDEFFF' }])).toEqual([
      refusal(/without a profile, found cmyk/),
      refusal(/without a profile, found spot-color/),
      refusal(/finite/),
      '#abcdef',
    ]);
  });

  test('dates sort, and one that the calendar lacks is refused', () => {
    const date = (year, month, day, time = {}) => ({ type: 'datetime', year, month, day, ...time });
    const sorted = [
      { type: 'datetime', hour: 23, minute: 0, second: 0 },
      date(-44, 3, 15),
      date(2023, 12, 31),
      date(2024, 2, 29),
      date(2024, 2, 29, { hour: 9, minute: 30, second: 0 }),
      date(2024, 2, 29, { hour: 10, minute: 0, second: 0 }),
      date(2024, 11, 2),
    ];
    const wrong = [date(2024, 2, 31), date(1900, 2, 29), date(2024, 13, 1), { type: 'datetime', year: 2024 }];
    expect(build.answers('dates', [sorted.toReversed(), ...wrong.map((one) => [one])])).toEqual([
      sorted,
      refusal(/a day from 1 to 29.*at \$\[0\]\.day/),
      refusal(/a day from 1 to 28/),
      refusal(/1 to 12.*at \$\[0\]\.month/),
      refusal(/all the members/),
    ]);
  });

  if (build.language === 'rust')
    test('a default colour is opaque', () => expect(build.answers('black', ['null'])).toEqual(['#000000']));
}
