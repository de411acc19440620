import { expect, test } from '@jest/globals';
import type { Corpus } from '../../src/fuzz/corpus.js';
import { checkLaws } from '../../src/fuzz/laws.js';
import { toScope } from '../../src/fuzz/scope.js';

test('the check of the laws fails on a corpus that the parser contradicts', async () => {
  const corpus: Corpus = {
    valid: [
      { string: '1pt', releases: ['0.12'], value: { type: 'length', pt: 1, em: 0 } },
      { string: '2pt', releases: ['0.12'], value: { type: 'length', pt: 3, em: 0 } },
    ],
    invalid: [{ string: '4pt', family: 'dimension' }],
  };
  const board = await checkLaws({ scope: toScope(['dimension']), corpus, seed: 1, count: 0 }, () => {});
  expect(board.scores.get('dimension')).toEqual({ passed: 1, failed: 2 });
  expect(board.findings.map(({ failure }) => [failure.text, failure.summary])).toEqual([
    ['2pt', 'a string does not parse to its value'],
    ['4pt', 'a near miss is accepted'],
  ]);
});
