// Law 6: the library refuses what is not data, in every function.
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import * as library from '../../src/index.js';
import { toHast, toHtml, toMarkdown } from '../../src/render.js';
import { run } from '../support/cli.js';

const { downgrade, plainText, stringify, tableRows, toTypst, upgrade, upgradeWithReport, walk } = library;

const cycle = { a: [] };
cycle.a.push(cycle);
const strangers = [
  new Date(0),
  new Map([['a', 1]]),
  new Set(),
  /a/,
  new Uint8Array(1),
  () => 1,
  Symbol('a'),
  cycle,
];

test('wherever it stands, with its path', () => {
  const functions = [
    upgrade,
    upgradeWithReport,
    downgrade,
    stringify,
    toTypst,
    plainText,
    tableRows,
    toHast,
    toHtml,
    toMarkdown,
    (data) => walk(data, () => {}),
  ];
  const steps = fc.array(fc.constantFrom(0, 'a', 'body'), { maxLength: 3 });
  const law = fc.property(
    fc.constantFrom(...functions),
    fc.constantFrom(...strangers),
    steps,
    (call, stranger, path) => {
      const value = path.reduceRight((inner, step) => (step === 0 ? [inner] : { [step]: inner }), stranger);
      const place = `$.children[0].value${path.map((step) => (step === 0 ? '[0]' : `.${step}`)).join('')}`;
      expect(() => call({ func: 'table', children: [{ func: 'metadata', value }] })).toThrow(
        expect.objectContaining({ code: 'unsupported', path: expect.stringContaining(place) }),
      );
    },
  );
  fc.assert(law, { seed: 6, numRuns: 500 });
});

test.each(['print', 'toPt', 'toMm', 'toHex', 'toCss', 'toDate', 'toIso'])(
  '%s takes none of it for a value',
  (name) => {
    for (const stranger of strangers) expect(() => library[name](stranger)).toThrow(/^expected /);
  },
);

test("a float in the user's own dictionary stays a float", () => {
  expect(stringify(upgrade({ type: 'length', data: [Infinity] }, { plainDictionaries: true }))).toBe(
    '{"type":"length","data":[{"type":"float","value":"Infinity"}]}',
  );
});

test('hints in a Map are refused', () => {
  expect(() => upgrade(['1pt'], { hints: new Map([['$[0]', 'string']]) })).toThrow(
    'found an instance of Map',
  );
});

test('a report escapes the controls that JSON would leave raw', () => {
  const { stdout } = run(['check', '--json'], { input: '["<\u009b\u202e>"]' });
  expect(stdout).toContain('"<\\u009b\\u202e>"');
});
