import { describe, expect, test } from '@jest/globals';
import { valueTypes } from '../../grammar/names.js';
import { typeOf } from '../../grammar/type-of.js';
import { difference } from '../../src/base/plain-data.js';
import { batchesOfCases, caseFor } from '../../src/fuzz/cases.js';
import { readCorpus } from '../../src/fuzz/corpus.js';
import { typesByFamily } from '../../src/fuzz/families.js';
import { toScope, type Scope } from '../../src/fuzz/scope.js';

const casesOf = (scope: Scope, seed = 1): ReturnType<typeof caseFor>[] =>
  [...batchesOfCases({ scope, corpus: readCorpus('corpus', scope), seed, count: 300 }, 100)].flat();

test('every type is in exactly one family', () => {
  expect(Object.values(typesByFamily).flat().sort()).toEqual([...valueTypes].sort());
});

describe('a fair case', () => {
  test.each([
    ['needs a type', 'my-function'],
    ['needs a release', 'tiling((1pt, 1pt), ..)'],
    ['has a part that cannot be read with certainty', 'arguments([a], [b])'],
  ])('is not one that %s', (_, text) => {
    expect(caseFor(text, 'name', toScope())).toBeUndefined();
  });

  test('is not a value of a family that the reader does not claim', () => {
    const stroke = '1pt + rgb("#000000")';
    expect(caseFor(stroke, 'dimension', toScope(['dimension']))).toBeUndefined();
    expect(caseFor(stroke, 'dimension', toScope(['dimension', 'stroke']))?.family).toBe('stroke');
  });

  test('is not a spelling of another release than the one named', () => {
    expect(caseFor('−1pt', 'dimension', toScope([], '0.12'))).toBeUndefined();
    expect(caseFor('−1pt', 'dimension', toScope([], '0.10'))?.expected).toEqual({
      type: 'length',
      pt: -1,
      em: 0,
    });
  });
});

test('a type name limits the values to that type, and the near misses to its family', () => {
  const cases = casesOf(toScope(['length']));
  expect(new Set(cases.map((one) => one!.expected && typeOf(one!.expected)))).toEqual(
    new Set(['length', null]),
  );
  expect(new Set(cases.map((one) => one!.family))).toEqual(new Set(['dimension']));
});

test('the seed decides the cases', () => {
  const scope = toScope(['time']);
  expect(casesOf(scope, 5)).toEqual(casesOf(scope, 5));
  expect(casesOf(scope, 5)).not.toEqual(casesOf(scope, 6));
});

test.each([
  ['{"type":"ratio","percent":1}', '{"percent":1.0,"type":"ratio"}', undefined],
  ['{"type":"ratio","percent":0,"repr":"-0%"}', '{"type":"ratio","percent":-0.0}', undefined],
  ['{"type":"ratio","percent":1}', '{"type":"ratio","percent":"1"}', ['percent']],
  ['{"type":"auto"}', '{"type":"auto","value":null}', ['value']],
  ['{"components":[1,2]}', '{"components":[1]}', ['components', 1]],
  ['{"components":[]}', '{"components":{}}', ['components']],
  ['{"init":{"repr":".."}}', '{"init":{}}', ['init', 'repr']],
])('%s against %s differs at %j', (expected, found, steps) => {
  expect(difference(JSON.parse(expected), JSON.parse(found))).toEqual(steps);
});
