import { describe, expect, test } from '@jest/globals';
import { parse, print } from '../../src/index.js';
import { asJson } from '../../src/values/stringify.js';
import { collisions } from '../support/corpus.js';

describe.each(collisions)('$string', ({ string, readings }) => {
  test.each(readings)('is $source in $releases', ({ as, releases, value }) => {
    for (const release of releases) {
      expect(asJson(parse(string, { as, release }))).toEqual(value);
      expect(print(value, { release })).toBe(string);
    }
  });
});
