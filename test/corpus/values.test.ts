import { describe, expect, test } from '@jest/globals';
import { parse, print, tryParse } from '../../src/index.js';
import { asJson } from '../../src/values/stringify.js';
import { families, validCases } from '../support/corpus.js';

describe.each(families)('%s', (family) => {
  const cases = validCases.filter((one) => one.family === family);

  test.each(cases)('$source in $releases', ({ string, as, value, releases, needsRelease }) => {
    for (const release of releases) {
      const parsed = parse(string, { as, release });
      expect(asJson(parsed)).toEqual(value);
      expect(print(value, { release })).toBe(string);
      expect(print(parsed, { release })).toBe(string);
    }
    const withoutRelease = expect(asJson(parse(string, { as })));
    (needsRelease ? withoutRelease.not : withoutRelease).toEqual(value);
  });
});

test('a case names its type only where the plainest reading is another', () => {
  const needless = validCases.filter(
    ({ string, as, value, releases }) =>
      as && releases.some((release) => tryParse(string, { release })?.type === value.type),
  );
  expect(needless).toEqual([]);
});

test('a case keeps its string only where the members cannot give it back', () => {
  const needless = validCases.filter(({ string, value, releases }) => {
    if (value.type === 'opaque' || value.repr === undefined) return false;
    const { repr, ...members } = value;
    return repr !== string || releases.some((release) => print(members, { release }) === string);
  });
  // A value with an opaque part is not an ordinary one, so it may keep its string anyway.
  expect(needless.filter(({ value }) => !JSON.stringify(value).includes('"opaque"'))).toEqual([]);
});
