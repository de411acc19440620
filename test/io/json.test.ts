import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { stringify, upgrade } from '../../src/index.js';
import { createUpgradeStream, ReprInputError } from '../../src/stream.js';
import { trickyJson } from '../support/json.js';
import { downgradeText, everyByte, through, upgradeText } from '../support/streams.js';

const length = '{"type":"length","pt":1,"em":0}';
const wrapped = (entries) => `{"type":"dictionary","entries":${entries}}`;

test('agrees with the library, in every layout and at every chunk boundary', async () => {
  const options = fc.record({
    force: fc.boolean(),
    plainDictionaries: fc.boolean(),
    guess: fc.constantFrom('likely', 'all'),
    hints: fc.constantFrom({}, { '$..value': 'stroke|string' }),
  });
  await fc.assert(
    fc.asyncProperty(trickyJson, options, fc.constantFrom('', '  ', '\t'), async (data, options, indent) => {
      const input = JSON.stringify(data, null, indent);
      const hasLayout = input.includes('\n');
      const expected = JSON.stringify(
        JSON.parse(stringify(upgrade(data, options))),
        null,
        hasLayout ? indent : '',
      );
      expect(await upgradeText(input, options)).toBe(expected);
      expect(await upgradeText(input, options, everyByte(input))).toBe(expected);
    }),
    { seed: 3, numRuns: 400 },
  );
});

test('accepts exactly what JSON.parse accepts', async () => {
  const piece = fc.constantFrom(
    ...'[]{}:,"\\ \t0-1.eE+ux',
    '"a"',
    '"a":',
    'true',
    'nul',
    'null',
    '\\u00e9',
    '\x01',
    'é',
    '',
  );
  const damaged = fc
    .tuple(fc.json({ maxDepth: 2 }), fc.nat(), piece, fc.nat(2))
    .map(([json, at, piece, cut]) => {
      const chars = [...json];
      return chars.toSpliced(at % (chars.length + 1), cut, piece).join('');
    });
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(
        damaged,
        fc.array(piece, { maxLength: 6 }).map((all) => all.join('')),
      ),
      fc.boolean(),
      async (input, isCut) => {
        const isValid = await Promise.resolve(input)
          .then(JSON.parse)
          .then(
            () => true,
            () => false,
          );
        const result = await upgradeText(input, {}, isCut ? everyByte(input) : []).catch((error) => error);
        expect(result).toEqual(isValid ? expect.any(String) : expect.any(ReprInputError));
        seen.add(isValid);
      },
    ),
    { seed: 4, numRuns: 5000 },
  );
  expect(seen.size).toBe(2);
});

test.each([
  [
    'numbers keep their digits',
    '[1.0,-0.0,9223372036854775807,1e-7,1E+16]',
    '[1.0,-0.0,9223372036854775807,1e-7,1E+16]',
  ],
  ['keys keep their order', '{"b":1,"2":2,"1":3,"b":4}', wrapped('{"b":1,"2":2,"1":3,"b":4}')],
  [
    'a second func is the callback',
    '{"func":"layout","func":"(..) => .."}',
    '{"func":"layout","callback":{"type":"function"}}',
  ],
  ['func can come last', '{"amount":"1pt","func":"h"}', `{"amount":${length},"func":"h"}`],
  [
    'several exports follow one another',
    '["1pt"]\n"1pt"\n2\n\n{}\n',
    `[${length}]\n${length}\n2\n\n${wrapped('{}')}\n`,
  ],
  [
    'CRLF and tabs stay',
    '[\r\n\t"<a>"\r\n]\r\n',
    '[\r\n\t{\r\n\t\t"type": "label",\r\n\t\t"name": "a"\r\n\t}\r\n]\r\n',
  ],
  ['an item on one line stays on it', '[\n  {"a":1}\n]', `[\n  ${wrapped('{"a":1}')}\n]`],
  ['non-finite members are strings', '"-infpt"', '{"type":"length","pt":"-Infinity","em":0}'],
])('%s', async (_, input, output) => {
  for (const cut of everyByte(input)) {
    expect(await upgradeText(input, {}, [cut])).toBe(output);
    expect(await downgradeText(output, { typst: '0.11' }, [cut])).toBe(input);
  }
});

test('escapes are decoded in keys and values', async () => {
  expect(await upgradeText('{"\\u0066unc":"ref","target":"\\u003ca\\u003e"}')).toBe(
    '{"\\u0066unc":"ref","target":{"type":"label","name":"a"}}',
  );
});

test('a tagged file with sorted keys downgrades', async () => {
  const sorted = '{"entries":{"a":{"callback":{"type":"function"},"func":"layout"}},"type":"dictionary"}';
  expect(await downgradeText(sorted)).toBe('{"a":{"func":"layout","func":"(..) => .."}}');
});

describe('encodings', () => {
  const source = '["é😀", "−1pt"]\r\n';
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  test.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${source}`)],
    ["PowerShell's UTF-16", utf16(`\ufeff${source}`)],
    ['big-endian UTF-16', utf16(`\ufeff${source}`).swap16()],
    ['UTF-16 without a mark', utf16(source)],
    ['big-endian UTF-16 without a mark', utf16(source).swap16()],
  ])('%s', async (_, bytes) => {
    for (const cuts of [[], everyByte(bytes)])
      expect(await upgradeText(bytes, {}, cuts)).toBe('["é😀", {"type":"length","pt":-1,"em":0}]\r\n');
  });
});

test.each([
  ['', 'expected an export, found an empty file'],
  ['[1,\n "é", x]', 'invalid JSON: expected a value, found `x`, at line 2, column 7'],
  ['[1,]', 'expected a value, found `]`, at line 1, column 4'],
  ['{"a":1,}', 'expected a key in double quotes, found `}`, at line 1, column 8'],
  ['["a\nb"]', 'expected a closing quote, found a line break, at line 1, column 4'],
  ['[{"a":[1', 'found the end of the file, at line 1, column 9'],
  ['[1] [2]', 'expected the end of the line, found `[`, at line 1, column 5'],
  ['[1]\nwarning: unknown font\n', 'found a message from the Typst compiler, at line 2, column 1'],
  [Buffer.from('[\n"caf\xe9"]', 'latin1'), 'expected UTF-8 text, found the byte 0xE9, at line 2, column 5'],
  [Buffer.from('"\xef\xbf"', 'latin1'), 'found the byte 0xEF, at line 1, column 2'],
  [
    Buffer.from('\ufeff"\ud800"', 'utf16le'),
    'expected UTF-16 text, found half a character, at line 1, column 2',
  ],
  [Buffer.from('fffe000031000000', 'hex'), 'found UTF-32'],
  [Buffer.from('8163317074', 'hex'), 'expected JSON or YAML, found what looks like CBOR'],
  [Buffer.from('a0', 'hex'), 'found what looks like CBOR'],
  [gzipSync('[]'), 'found what looks like a gzip file'],
  ['PK\x03\x04\x14\0', 'found what looks like a zip file'],
  ['%PDF-1.7\n', 'found what looks like a PDF file'],
  [Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), 'found what looks like a PNG image'],
  ['['.repeat(1001), 'expected at most 1000 levels of nesting, at line 1, column 1001'],
])('case %#: a fault is named with its place', async (input, message) => {
  for (const cuts of [[], everyByte(input)])
    await expect(upgradeText(input, {}, cuts)).rejects.toThrow(message);
});

test('a place far into a file counts lines and characters', async () => {
  const input = `[\n${'"é",\n'.repeat(50_000)}${'"😀",'.repeat(50_000)}"x"]`;
  await expect(
    upgradeText(input, { hints: { '$[100000]': 'length' } }, [1, 100_001, 400_003]),
  ).rejects.toThrow('line 50002, column 200001, $[100000]');
});

test('the deepest export that is allowed comes back', async () => {
  const input = `${'{"a":'.repeat(1000)}"1pt"${'}'.repeat(1000)}`;
  expect(await downgradeText(await upgradeText(input))).toBe(input);
});

test('an old export after a long tagged start is refused, not half upgraded', async () => {
  await expect(upgradeText(`[${'{"type":"auto"},'.repeat(20_000)}{"a":1}]`)).rejects.toThrow(
    'found an old export',
  );
});

test('a tagged file whose first tag comes late is left as it is', async () => {
  const input = `[${'{"func":"space"},'.repeat(20_000)}${length}]`;
  const stream = createUpgradeStream();
  expect(await through(stream, input)).toBe(input);
  expect(stream.summary().alreadyTagged).toBe(true);
});

test('an item comes out before the input ends', async () => {
  const stream = createUpgradeStream();
  stream.write('[{"a":1},');
  expect(String(await once(stream, 'data'))).toBe(`[${wrapped('{"a":1}')},`);
});

test('an unread stream stops taking input', () => {
  const stream = createUpgradeStream();
  const accepted = ['[', ...Array(10_000).fill('{"a":"1pt"},')].findIndex((chunk) => !stream.write(chunk));
  expect(accepted).toBeGreaterThan(0);
  expect(stream.readableLength).toBeLessThan(2 * stream.readableHighWaterMark);
});
