import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { valueTypes } from '../grammar/names.js';
import { valueOfType } from '../src/arbitraries/index.js';
import { releasesWith } from '../src/arbitraries/target.js';
import { parse, print, stringify, typeOf, type Value } from '../src/index.js';

const holdsValues = ['selector', 'counter', 'state', 'arguments'];

describe.each(valueTypes)('a printed %s parses back, also by way of JSON', (type) => {
  test.each([...releasesWith(type), undefined])('in release %s', (release) => {
    const roundTrip = fc.property(valueOfType(type, { release }), (value) => {
      const text = print(value, { release });
      expect(typeOf(value)).toBe(type);
      expect(parse(text, { as: type, release })).toEqual(value);
      expect(print(JSON.parse(stringify(value)) as Value, { release })).toBe(text);
    });
    fc.assert(roundTrip, { seed: 1, numRuns: holdsValues.includes(type) ? 150 : 40 });
  });
});
