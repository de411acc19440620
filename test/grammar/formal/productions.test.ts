import { expect, test } from '@jest/globals';
import { choice, production, type Production } from '../../../grammar/formal/notation.js';
import { createParser, findMismatch } from '../../../grammar/formal/parser.js';
import { allProductions } from '../../../grammar/formal/productions.js';
import { INTEGER, NATURAL } from '../../../grammar/formal/terminals.js';
import { typeOf } from '../../../grammar/type-of.js';
import { validCases } from '../../support/corpus.js';

const names = allProductions().map(({ name }) => name);

test("the productions pass Chevrotain's self-analysis", () => {
  expect(Object.keys(createParser(true).rules)).toEqual(names);
});

test('the self-analysis refuses an ambiguity and left recursion', () => {
  const ambiguous = production('ambiguous', '', () => choice(INTEGER, NATURAL));
  expect(() => createParser(true, [ambiguous])).toThrow(/Ambiguous/);
  const recursive: Production = production('recursive', '', () => choice([recursive, ' + '], NATURAL));
  expect(() => createParser(true, [recursive])).toThrow(/Left Recursion/);
});

test('a case of the corpus reaches every production', () => {
  const reached = new Set<string>();
  for (const { string, as, value } of validCases) {
    expect([string, findMismatch(string, as, reached)]).toEqual([string, undefined]);
    expect([string, findMismatch(string, typeOf(value), reached)]).toEqual([string, undefined]);
  }
  expect(names.filter((name) => !reached.has(name))).toEqual([]);
});
