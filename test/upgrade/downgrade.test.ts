import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { wholeExport } from '../../src/arbitraries/index.js';
import { downgrade, releases, stringify, upgrade, upgradeWithReport } from '../../src/index.js';
import { asJson } from '../../src/values/stringify.js';
import { trickyJson } from '../support/json.js';
import { auto, dictionary, pt } from '../support/values.js';

const options = fc.record({
  typst: fc.constantFrom(...releases),
  guess: fc.constantFrom('none', 'likely', 'all'),
  plainDictionaries: fc.boolean(),
});

test('with one release on both sides, any JSON comes back equal', () => {
  fc.assert(
    fc.property(trickyJson, options, (data, options) => {
      const tagged = asJson(upgrade(data, { ...options, force: true }));
      expect(JSON.stringify(downgrade(tagged, options))).toBe(JSON.stringify(data));
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test.each(releases)('generated exports of %s come back', (release) => {
  fc.assert(
    fc.property(wholeExport({ release }), (data) => {
      expect(downgrade(asJson(upgrade(data, { release })), { release })).toEqual(data);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('a second upgrade changes nothing', () => {
  fc.assert(
    fc.property(trickyJson, options, (data, options) => {
      const once = stringify(upgrade(data, { ...options, force: true }));
      expect(stringify(upgrade(JSON.parse(once), options))).toBe(once);
    }),
    { seed: 2, numRuns: 2000 },
  );
});

test('data counts as tagged only if all of it is', () => {
  expect(upgradeWithReport([auto, '1pt'])).toMatchObject({
    data: [auto, '1pt'],
    report: { alreadyTagged: true },
  });
  expect(upgrade([auto], { force: true })).toEqual([dictionary(auto)]);
  expect(upgrade([auto, { a: 1 }])).toEqual([dictionary(auto), dictionary({ a: 1 })]);
  expect(upgrade({ func: 'metadata', value: auto, label: '<a>' }).value).toEqual(dictionary(auto));
});

test('plain dictionaries come back without the flag too', () => {
  expect(downgrade({ type: 'post', title: 'a', width: pt(1) })).toEqual({
    type: 'post',
    title: 'a',
    width: '1pt',
  });
});

test('a tagged float is a number again', () => {
  expect(downgrade([{ type: 'float', value: '-Infinity' }])).toEqual([-Infinity]);
});

test.each([
  [[dictionary({ a: pt('long') })], 'expected a number, found "long", at $[0].entries.a.pt'],
  [{ func: 'h', amount: { type: 'lenght', pt: 1, em: 0 } }, 'found the type "lenght", at $.amount'],
  [
    [{ type: 'dictionary', entries: [] }],
    'expected a dictionary to have an object `entries`, and nothing else, at $[0]',
  ],
  [[{ type: 'path', value: '/a' }], 'Typst 0.14 cannot print paths, which needs Typst 0.15, at $[0]'],
])('%j is refused with its path', (data, message) => {
  expect(() => downgrade(data, { typst: '0.14' })).toThrow(message);
});
