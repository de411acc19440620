import { expect, test } from '@jest/globals';
import { printList } from '../grammar/forms/list.js';
import { ReprSyntaxError } from '../src/index.js';
import { parseRepr } from '../src/values/parse-repr.js';
import { asJson } from '../src/values/stringify.js';
import { run } from './support/cli.js';
import { validCases } from './support/corpus.js';
import { dictionary, pt } from './support/values.js';

const text = (text) => ({ func: 'text', text });

test.each([
  ['(a: 1pt, b: (1, 2))', dictionary({ a: pt(1), b: [1, 2] })],
  ['none', null],
  ['false', false],
  ['0', 0],
  ['""', ''],
  ['"1pt"', '1pt'],
  ['"a\\"b\\n"', 'a"b\n'],
  ['-9223372036854775808', -(2n ** 63n)],
  ['-float.inf', { type: 'float', value: -Infinity }],
  ['()', []],
  ['(:)', dictionary({})],
  ['(none,)', [null]],
  ['[a], b]', text('a], b')],
  ['[(a) b]', text('(a) b')],
  ['[([a], linebreak())]', { func: 'sequence', children: [text('a'), { func: 'linebreak' }] }],
  ['strong(body: [a])', { func: 'strong', body: text('a') }],
  ['<a>, b>', { type: 'label', name: 'a>, b' }],
  ['pow', { type: 'function', name: 'pow' }],
  ['0pt + 1em', { ...pt(0, 1), repr: '0pt + 1em' }],
])('%s', (string, data) => {
  expect(parseRepr(string)).toEqual(data);
});

test("whatever the corpus holds as a state's initial value reads the same on its own", () => {
  const cases = validCases.filter(
    ({ string, value }) => string.startsWith('state("s", ') && !value.repr && !/, [\s(),"[<]\)$/.test(string),
  );
  expect(cases.length).toBeGreaterThan(100);
  for (const { string, value, releases } of cases)
    for (const release of releases)
      expect([string, asJson(parseRepr(string.slice('state("s", '.length, -1), { release }))]).toEqual([
        string,
        value.init,
      ]);
});

test('what Typst omitted is marked, so that a part does not pass for the whole', () => {
  const shown = Array.from({ length: 40 }, (_, index) => index);
  const [items, pairs] = ['.. (2 items omitted)', '.. (1 pairs omitted)'];
  expect(parseRepr(printList([...shown.map(String), items]))).toEqual([
    ...shown,
    { type: 'opaque', repr: items },
  ]);
  const { entries } = parseRepr(printList([...shown.map((index) => `k${index}: 1`), pairs]));
  expect(Object.entries(entries).slice(39)).toEqual([
    ['k39', 1],
    [pairs, { type: 'opaque', repr: pairs }],
  ]);
});

test.each([
  ['', 'unexpected-end', 0, 'expected a value, found an empty string'],
  ['(a: 1pt, b: (1, 2)', 'unexpected-end', 18, 'found the end of the string'],
  ['(a: 1cm)', 'unexpected-token', 4, 'expected a value, found `1cm`'],
  ['(1, , 2)', 'unexpected-token', 4, 'expected a value'],
  ['(1, 2) x', 'unexpected-token', 6, 'expected the end of the value'],
  ['(1.50,)', 'number', 1, 'expected a number as Typst prints it'],
])('%j is refused', (string, code, offset, message) => {
  expect(() => parseRepr(string)).toThrow(ReprSyntaxError);
  expect(() => parseRepr(string)).toThrow(
    expect.objectContaining({ code, offset, message: expect.stringContaining(message) }),
  );
});

test('a release accepts only its own spellings', () => {
  expect(parseRepr('−1', { typst: '0.10' })).toBe(-1);
  expect(() => parseRepr('−1', { typst: '0.13' })).toThrow(
    expect.objectContaining({
      code: 'release',
      hint: 'this is the spelling of Typst 0.9 to 0.10; 0.13 prints `-1`',
    }),
  );
});

test('the command', () => {
  expect(run(['parse', '--repr', '(none, 9223372036854775807)']).stdout).toBe('[null,9223372036854775807]\n');
  expect(run(['parse', '--repr', '(a: 1cm)'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('28.35pt'),
  });
  expect(run(['parse', '--repr', '--lines'], { input: '"none"\n"(1"\n"(1,)"\n' })).toMatchObject({
    status: 1,
    stdout: 'null\nnull\n[1]\n',
    stderr: expect.stringContaining('found "(1"'),
  });
});
