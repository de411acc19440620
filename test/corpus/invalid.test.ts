import { expect, test } from '@jest/globals';
import { valueTypes } from '../../grammar/names.js';
import { parse, ReprSyntaxError, tryParse } from '../../src/index.js';
import { invalidCases } from '../support/corpus.js';

test.each(invalidCases)('$string: $reason', ({ string }) => {
  expect(() => parse(string)).toThrow(ReprSyntaxError);
  expect(valueTypes.filter((as) => tryParse(string, { as }))).toEqual([]);
});
