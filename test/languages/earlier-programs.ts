// The programs that were written against the models of 1.1.0 still compile, and give what they gave.
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { anyValue } from '../../src/arbitraries.js';
import { stringify } from '../../src/index.js';
import { parseJson } from '../../src/io/json/parse.js';
import { upgradedExports, upgradedRows } from '../support/upgraded.js';
import { oldProgram } from './builds.js';

/** Elements inside each other, as the manual states. */
const nestingLimits = { python: 400, rust: 127, kotlin: 500 };

export function earlierPrograms(build) {
  /** For each text, `loaded`, `unknown` or `refused`, and what was written back. */
  function load(texts, type = 'Data') {
    const output = build.run('load', texts.map((text) => `${type} ${text}\n`).join(''));
    return output
      .trimEnd()
      .split('\n')
      .map((line) => /^(\w+) (.*)$/s.exec(line).slice(1));
  }

  function expectRoundTrips(texts, outcome = 'loaded', type) {
    const answers = load(texts, type);
    expect(answers.length).toBe(texts.length);
    for (const [index, [found, written]] of answers.entries()) {
      expect([texts[index], found]).toEqual([texts[index], outcome]);
      expect(parseJson(written)).toEqual(parseJson(texts[index]));
    }
  }

  test.each([false, true])(
    'loads every export and field row, with plainDictionaries: %s',
    async (plainDictionaries) => {
      const texts = [
        ...(await upgradedExports({ plainDictionaries })),
        ...(await upgradedRows({ plainDictionaries })),
      ];
      expect(texts.length).toBeGreaterThan(2000);
      expectRoundTrips(texts);
    },
  );

  test('loads 2,000 arbitrary values', () => {
    const values = fc.sample(anyValue(), { seed: 1, numRuns: 2000 }).map((value) => stringify(value));
    expectRoundTrips(values);
    expectRoundTrips(values, 'loaded', 'Value');
  });

  test('keeps non-finite numbers, 64-bit ints, `repr`, and a null beside an absent field', () => {
    expectRoundTrips([
      '[{"type":"float","value":"NaN"},{"type":"length","pt":"-Infinity","em":0},9223372036854775807]',
      '{"type":"length","pt":0,"em":0,"repr":"-0pt"}',
      '[{"type":"stroke","dash":null},{"type":"stroke"},{"func":"rect","fill":null},{"func":"rect"}]',
    ]);
  });

  test('a newer element, a misfit or a wrong shape is Unknown, and is written back', () => {
    expectRoundTrips(
      [
        '{"func":"glow","body":{"func":"space"}}',
        '{"func":"rect","width":"wide"}',
        '{"type":"length","pt":"1","em":0}',
        '{"type":"length","pt":1}',
        '{"func":"heading","body":3}',
        '{"type":"dictionary","entries":{"a":{"func":"glow"}}}',
      ],
      'unknown',
    );
  });

  test('a plain dictionary is Unknown only if its `type` or `func` could be a name', () => {
    const under = (texts) =>
      ['type', 'func'].flatMap((key) => texts.map((text) => JSON.stringify({ [key]: text, size: 1 })));
    expectRoundTrips(under(['not a name', '', 'f(x)', '(..) => ..', 'length:x', 'text/plain', 3]));
    expectRoundTrips(under(['post', 'side-note', 'größe']), 'unknown');
  });

  test('a wrong shape is not taken for a value', () => {
    const wrong = [
      '{"type":"ratio","percent":1}',
      '{"pt":1,"em":0}',
      '["length",1,0]',
      '"1pt"',
      '{"type":"length","pt":true,"em":0}',
    ];
    expect(load(wrong, 'Length').map(([outcome]) => outcome)).toEqual(wrong.map(() => 'refused'));
  });

  test('takes content as deep as the manual says', () => {
    const depth = nestingLimits[build.language] - 1;
    expectRoundTrips([`${'{"func":"emph","body":'.repeat(depth)}{"func":"space"}${'}'.repeat(depth)}`]);
  });

  test("the example reads a heading's level and a length's points as typed fields", () => {
    expect(build.run('sections', oldProgram('sections.json'))).toBe(
      'Plan: level 1, 12.0 pt, due 2024-03-08\nCosts: level 2, 18.5 pt, due 2024-11-02\n',
    );
  });
}
