import { describe, expect, test } from '@jest/globals';
import { upgrade, upgradeWithReport } from '../../src/index.js';
import { validCases } from '../support/corpus.js';
import { auto, dictionary, label, pt, text } from '../support/values.js';

const typesOf = (strings, options?) => upgrade(strings, options).map((item) => item.type ?? 'str');

describe('in user data', () => {
  const likely = [
    '1pt',
    '<a>',
    'rgb("#000000")',
    'left + top',
    '(..) => ..',
    '(cap: "round")',
    'infpt',
    'type(none)',
  ];
  const words = ['auto', 'left', 'ltr', 'int', 'relative length', 'table'];
  const doubtful = ['..', '(1, 2)', '()', 'rgb(10%, 20%, 30%, 40%)', '"apa"', '<b>bold</b>'];
  const prose = [
    '1.50pt',
    '12 pt',
    '#ff0000',
    'true',
    'hello',
    '',
    'datetime(year: 2024, month: 13, day: 1)',
  ];

  test.each([
    ['none', []],
    [undefined, likely],
    ['all', [...likely, ...words]],
  ])('guess %s', (guess, upgraded) => {
    const strings = [...likely, ...words, ...doubtful, ...prose];
    const { data, report } = upgradeWithReport(strings, { guess });
    expect(strings.filter((string, index) => data[index] !== string)).toEqual(upgraded);
    expect(report).toMatchObject({
      certain: 0,
      guessed: upgraded.length,
      doubtful: strings.length - prose.length - upgraded.length,
    });
  });

  test("0.9's CMYK is likely once that release is named", () => {
    expect(typesOf(['rgb(10%, 20%, 30%, 40%)'], { typst: '0.9' })).toEqual(['cmyk']);
  });

  test("a named release leaves other releases' spellings", () => {
    expect(typesOf(['−1pt', '-1pt'], { typst: '0.12' })).toEqual(['str', 'length']);
  });
});

describe('in content', () => {
  test("the field's type decides, even without guessing", () => {
    const rect = {
      func: 'rect',
      width: '1pt',
      height: 'auto',
      stroke: '1pt',
      inset: { left: '50%' },
      body: text('1pt'),
      label: '<a>',
    };
    expect(upgrade(rect, { guess: 'none' })).toEqual({
      func: 'rect',
      width: { type: 'relative', percent: 0, pt: 1, em: 0 },
      height: auto,
      stroke: { type: 'stroke', thickness: pt(1) },
      inset: dictionary({ left: { type: 'relative', percent: 50, pt: 0, em: 0 } }),
      body: text('1pt'),
      label: label('a'),
    });
  });

  test('text and keywords are never parsed', () => {
    const data = [
      text('right'),
      { text: '45deg', lang: 'auto', func: 'raw' },
      { func: 'place', scope: 'column' },
    ];
    expect(upgradeWithReport(data, { guess: 'all' })).toMatchObject({ data, report: { findings: [] } });
  });

  test('a field that takes both guesses among its own types', () => {
    const figures = [
      { func: 'figure', kind: 'table', numbering: 'I' },
      { func: 'figure', kind: '1pt' },
    ];
    expect(upgradeWithReport(figures)).toMatchObject({
      data: [{ kind: { type: 'function', name: 'table' }, numbering: 'I' }, { kind: '1pt' }],
      report: { guessed: 1, doubtful: 0 },
    });
    expect(upgrade(figures, { guess: 'none' })).toEqual(figures);
    expect(upgrade({ func: 'link', dest: '..' })).toEqual({ func: 'link', dest: { type: 'location' } });
  });

  test('a misfit is kept and reported', () => {
    expect(upgradeWithReport({ func: 'rotate', angle: '1pt' })).toMatchObject({
      data: { angle: '1pt' },
      report: {
        misfits: 1,
        findings: [{ kind: 'misfit', path: '$.angle', expected: 'angle', examples: ['1pt'] }],
      },
    });
  });

  test('attributes are a dictionary of text, whatever their keys', () => {
    expect(upgrade({ func: 'elem', attrs: { func: 'h', amount: '1pt' } }).attrs).toEqual(
      dictionary({ func: 'h', amount: '1pt' }),
    );
  });

  test('the keys must all belong to one of the elements that share a name', () => {
    expect(upgrade({ func: 'line', number: 1, angle: '1deg' }).type).toBe('dictionary');
  });

  test.each([
    [{ func: 'callout', body: text('a') }, 'callout'],
    [{ func: 'rect', width: '1pt', shadow: true }, 'rect with shadow'],
    [{ func: 'emph', body: { func: 'sparkle' } }, 'sparkle'],
  ])('an element that looks newer is reported: %j', (data, example) => {
    expect(upgradeWithReport(data).report.findings).toContainEqual(
      expect.objectContaining({ kind: 'unknown-element', examples: [example] }),
    );
  });
});

describe("users' own data", () => {
  test('their strings stay', () => {
    const card = { label: 'my-card', tags: ['str'], kind: 'dictionary', fill: '#000000', ok: 'true' };
    expect(upgrade(card)).toEqual(dictionary(card));
  });

  test.each([
    { type: 'length', pt: 'long' },
    { func: 'integrate', n: 2 },
  ])('%j is a dictionary', (data) => {
    expect(upgradeWithReport(data)).toMatchObject({ data: dictionary(data), report: { unknownElements: 0 } });
  });

  test('with plain dictionaries `post.title` keeps working, and dates get a type', () => {
    const post = upgrade(
      { type: 'post', title: 'Hello', date: 'datetime(year: 2023, month: 4, day: 9)' },
      { plainDictionaries: true },
    );
    expect(post).toEqual({
      type: 'post',
      title: 'Hello',
      date: { type: 'datetime', year: 2023, month: 4, day: 9 },
    });
  });

  test('a plain dictionary that could pass for a tagged value is still wrapped', () => {
    expect(upgrade([{ type: 'length', pt: 1 }], { plainDictionaries: true })).toEqual([
      dictionary({ type: 'length', pt: 1 }),
    ]);
  });

  test('the argument is not changed, and equal strings give separate objects', () => {
    const data = Object.freeze(['1pt', '1pt', 2n ** 63n - 1n, NaN]);
    const upgraded = upgrade(data);
    expect(upgraded).toEqual([pt(1), pt(1), 2n ** 63n - 1n, NaN]);
    expect(upgraded[0]).not.toBe(upgraded[1]);
  });

  test('what is not JSON data is refused with its path', () => {
    expect(() => upgrade({ when: [new Date(0)] })).toThrow('expected JSON data, found Date, at $.when[0]');
    const cycle = [];
    cycle.push(cycle);
    expect(() => upgrade(cycle)).toThrow('expected at most 1000 levels of nesting');
  });
});

test.each([
  [['1pt'], '"1pt" was guessed to be of the type length, at $[0]'],
  [['auto'], '"auto" may be of the type auto, at $[0]'],
  [{ func: 'rotate', angle: 'x' }, 'expected angle, found "x", at $.angle'],
])('strict refuses %j', (data, message) => {
  expect(() => upgrade(data, { strict: true })).toThrow(message);
});

test('decisions stay right after the cache has filled and rested', () => {
  const numbers = Array.from({ length: 80_000 }, (_, index) => index + 1);
  expect(upgrade(numbers.map((number) => `${number}pt`)).map((length) => length.pt)).toEqual(numbers);
});

test('long texts that differ in one character are not mistaken for each other when they repeat', () => {
  const patterns = Array.from({ length: 400 }, (_, index) => `${'a'.repeat(index)}b`.padEnd(400, 'a'));
  const thrice = [...patterns, ...patterns, ...patterns];
  expect(upgrade(thrice.map((pattern) => `regex("${pattern}")`)).map(({ pattern }) => pattern)).toEqual(
    thrice,
  );
});

test('the cheap test for prose lets every string of the corpus through', () => {
  const strings = validCases.filter(({ as }) => !as).map(({ string }) => string);
  expect(upgradeWithReport(strings, { guess: 'none' }).report.doubtful).toBe(strings.length);
});
