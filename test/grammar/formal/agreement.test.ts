import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { findMismatch } from '../../../grammar/formal/parser.js';
import { disagreements, invalidCases, validCases } from '../../support/corpus.js';
import { checkLaws, probes } from './laws.js';

describe('the two parsers', () => {
  test.each(Object.entries(probes()))('agree on %s', (_, arbitrary) => {
    const verdicts = new Set<string>();
    fc.assert(
      fc.property(arbitrary, (probe) => void verdicts.add(checkLaws(probe))),
      { seed: 4, numRuns: 400 },
    );
    // A source whose strings all fare alike would compare little.
    expect(verdicts.size).toBeGreaterThan(1);
  });

  test('accept every valid case of the corpus', () => {
    expect(validCases.filter(({ string, as }) => checkLaws({ text: string, as }) !== 'value')).toEqual([]);
  });

  test('refuse and explain every invalid case of the corpus', () => {
    expect(invalidCases.filter(({ string }) => checkLaws({ text: string }) === 'value')).toEqual([]);
  });

  test.each(disagreements)('agree on $string: $reason', ({ string, valid }) => {
    expect(checkLaws({ text: string }) === 'value').toBe(valid);
    expect(findMismatch(string) === undefined).toBe(valid);
  });
});
