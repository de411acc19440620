// `repr()` in real compilers, against the data that each expression stands for.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { commandLines } from '../corpus/generator/command-lines.mjs';
import { parseRepr } from '../src/values/parse-repr.js';
import { dictionary, pt } from './support/values.js';

const text = (text) => ({ func: 'text', text });
const upTo = (count) => Array.from({ length: count }, (_, index) => index);

const cases = [
  ['none', null],
  ['false', false],
  ['-3', -3],
  ['-9223372036854775807 - 1', -(2n ** 63n)],
  ['0.00000015', 1.5e-7],
  ['-calc.inf', { type: 'float', value: -Infinity }],
  ['"a\\"\\\\\\n\\u{a0}é, )"', 'a"\\\n\u00a0é, )'],
  ['-2pt + 1em', pt(-2, 1)],
  ['bytes("abc")', { type: 'bytes', length: 3 }],
  ['label("a>, b")', { type: 'label', name: 'a>, b' }],
  ['calc.pow', { type: 'function', name: 'pow' }],
  ['((), (:), (none,))', [[], dictionary({}), [null]]],
  ['(a: 1pt, "b c": (1, 2))', dictionary({ a: pt(1), 'b c': [1, 2] })],
  ['(long: range(20), short: "")', dictionary({ long: upTo(20), short: '' })],
  ['range(42)', [...upTo(40), { type: 'opaque', repr: '.. (2 items omitted)' }]],
  ['[#"a], (b\\n"]', text('a], (b\n')],
  ['[]', { func: 'sequence', children: [] }],
  ['[a#strong[b]]', { func: 'sequence', children: [text('a'), { func: 'strong', body: text('b') }] }],
  ['state("s", (1,))', { type: 'state', key: 's', init: [1] }],
];

const folder = mkdtempSync(join(tmpdir(), 'typst-repr-'));
afterAll(() => rmSync(folder, { recursive: true }));

test.each([...commandLines])('Typst %s', (release, binary) => {
  const file = join(folder, 'main.typ');
  writeFileSync(file, `#metadata((${cases.map(([source]) => `repr(${source})`).join(', ')}))`);
  const flags = ['query', file, 'metadata', '--field', 'value', '--one'];
  const printed = JSON.parse(execFileSync(binary, flags, { encoding: 'utf8', stdio: 'pipe' }));
  const expected = cases.map(([, data]) => data);
  expect(printed.map((string) => parseRepr(string, { release }))).toEqual(expected);
});
