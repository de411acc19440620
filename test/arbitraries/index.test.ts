import { describe, expect, test } from '@jest/globals';
import fc, { type Arbitrary } from 'fast-check';
import { colorSpaceNames } from '../../grammar/forms/color-spaces.js';
import { valueTypes } from '../../grammar/names.js';
import {
  anyValue,
  mutationOf,
  nearMiss,
  printedValue,
  valueOfType,
  wholeExport,
  type Json,
} from '../../src/arbitraries/index.js';
import { releases, stringify, tryParse, typeOf } from '../../src/index.js';
import { fieldsOf } from '../../src/model/lookup.js';

const sample = <T>(arbitrary: Arbitrary<T>, numRuns: number): T[] =>
  fc.sample(arbitrary, { seed: 1, numRuns });

describe('values', () => {
  test('anyValue gives every type', () => {
    expect(new Set(sample(anyValue(), 1000).map(typeOf))).toEqual(new Set(valueTypes));
  });

  test('colours come in every space that the release has', () => {
    const tags = (release: '0.8' | '0.15'): Set<string> =>
      new Set(sample(valueOfType('color', { release }), 200).map(({ type }) => type));
    expect(tags('0.8')).toEqual(new Set(['rgb', 'luma', 'cmyk']));
    expect(tags('0.15')).toEqual(new Set([...colorSpaceNames, 'spot-color']));
  });

  test('every kind of value nests', () => {
    const json = stringify(sample(valueOfType('arguments'), 3000));
    const tags = [
      'float',
      'symbol',
      'dictionary',
      'selector',
      'counter',
      'state',
      'gradient',
      'stroke',
      'module',
    ];
    const marks = [
      ...tags.map((tag) => `"value":{"type":"${tag}"`),
      ...['text', 'space', 'sequence', 'styled', 'strong'].map((func) => `"func":"${func}"`),
      ...['[', 'null', 'true', '"', '-'].map((start) => `"value":${start}`),
    ];
    expect(marks.filter((mark) => !json.includes(mark))).toEqual([]);
  });

  test('a wrong call is refused in plain words', () => {
    expect(() => valueOfType('gradient', { release: '0.8' })).toThrow('Typst 0.8 has no gradient values');
    expect(() => valueOfType('rgb' as 'color')).toThrow('every colour has the type `color`');
    expect(() => anyValue({ release: '0.6' as '0.7' })).toThrow('expected a Typst release');
    expect(() => mutationOf('1pt', { maxEdits: 0 })).toThrow('expected maxEdits to be a whole number from 1');
  });
});

describe('printedValue', () => {
  test.each([
    ['length', '0.10', ['−', 'infpt', /\.\d{3,}em/, /\d{22}pt/]],
    ['angle', '0.7', ['NaNdeg']],
    ['relative', '0.12', [/^0% \+ /m, /% \+ 0pt/, '-float.inf * 1%']],
    [
      'gradient',
      '0.15',
      [
        'dir: ',
        'angle: ',
        '(center: ',
        ' radius: ',
        'focal-center: ',
        'focal-radius: ',
        'space: color.spot',
        'relative: ',
        '360deg)',
      ],
    ],
    ['stroke', '0.9', ['1pt + black', 'cap: none', 'cap: (array: ', '"dot"', 'join: ', 'miter-limit: ']],
    ['datetime', '0.13', ['datetime(\n', 'datetime(hour', 'year: -']],
    ['label', '0.14', ['label("', '\\u{', /^<\w+>$/m]],
  ] as const)('reaches the spellings of %s in %s', (type, release, marks) => {
    const all = sample(printedValue({ type, release }), 600).join('\n');
    for (const mark of marks) expect(all).toMatch(mark);
  });

  test('keeps to the release', () => {
    expect(sample(printedValue({ type: 'length', release: '0.11' }), 300).join()).not.toMatch(/−|float/);
  });
});

test.each(valueTypes)('a near miss of %s is no value, of any type', (type) => {
  const readings = sample(nearMiss({ type }), 150).flatMap((text) =>
    [undefined, ...valueTypes].filter((as) => tryParse(text, { as })).map((as) => [text, as]),
  );
  expect(readings).toEqual([]);
});

test('mutations differ from their string, are well-formed text, and are sometimes still values', () => {
  const original = 'state("😀", 10pt + 2em)';
  const mutations = sample(mutationOf(original), 500);
  expect(mutations).not.toContain(original);
  expect(mutations.filter((text) => /\p{Surrogate}/u.test(text))).toEqual([]);
  expect(mutations.map((text) => tryParse(text)?.type)).toEqual(expect.arrayContaining(['state', undefined]));
});

test.each(releases)('an export of %s is JSON, and holds elements with their own fields', (release) => {
  const exports = sample(wholeExport({ release }), 80);
  expect(JSON.parse(JSON.stringify(exports))).toEqual(exports);
  const elements = exports.flat() as Record<string, Json>[];
  for (const { func, ...fields } of elements)
    expect([...fieldsOf(func as string)!.keys()]).toEqual(expect.arrayContaining(Object.keys(fields)));
  expect(new Set(elements.map(({ func }) => func)).size).toBeGreaterThan(20);
  expect(
    elements.some(({ func, value }) => func === 'metadata' && typeof value === 'string' && tryParse(value)),
  ).toBe(true);
});
