import { expect, test } from '@jest/globals';
import { run } from '../support/cli.js';

const upgradeYaml = (input, ...flags) => run(['upgrade', '--quiet', '--from', 'yaml', ...flags], { input });
const toJson = (input) => upgradeYaml(input, '--to', 'json', '--compact').stdout.trimEnd();

test.each(['blog', 'form', 'report', 'slides', 'oddities'])(
  "the real 0.10 command line's YAML and JSON of %s upgrade to the same data",
  (name) => {
    const fromYaml = run(['upgrade', `corpus/exports/${name}-0.10.yaml`, '--to', 'json']).stdout;
    const fromJson = run(['upgrade', `corpus/exports/${name}-0.10.json`]).stdout;
    // The JSON export had already lost these.
    expect(fromYaml.replace(/\{\s*"type": "float",\s*"value": "[^"]+"\s*\}/g, 'null')).toBe(fromJson);
    expect(fromJson).toContain('"type"');
  },
);

// Each input is what the 0.10 command line writes, unless its name says otherwise.
test.each([
  [
    'strings that it leaves unquoted',
    '- yes\n- 2024-01-02\n- 1_000\n- 1:30\n- 1e999\n\n',
    '["yes","2024-01-02","1_000","1:30","1e999"]',
  ],
  ['numbers', '- 1.0\n- -0.0\n- 1e21\n- 9223372036854775807\n\n', '[1.0,-0.0,1e21,9223372036854775807]'],
  [
    'floats that JSON lacks',
    '- .nan\n- -.inf\n\n',
    '[{"type":"float","value":"NaN"},{"type":"float","value":"-Infinity"}]',
  ],
  ['keys', "<<: 1\n'2': 2\n'1': 3\n\n", '{"type":"dictionary","entries":{"<<":1,"2":2,"1":3}}'],
  [
    'a repeated func',
    'func: layout\nfunc: (..) => ..\n\n',
    '{"func":"layout","callback":{"type":"function"}}',
  ],
  ['a symbol', "- 'α'\n- α\n\n", '["α","α"]'],
  ['kept line breaks at the end', '- |+\n  a\n\n\n', '["a\\n\\n"]'],
  ['a root block with leading spaces', '|2-\n   a\n  b\n\n', '" a\\nb"'],
  ['U+2028', "- 'a\u2028  b'\n- |\n  a\n  b\u2028- c\n\n", '["a\u2028b","a\\nb\u2028","c"]'],
])('%s', (_, yaml, json) => {
  expect(toJson(yaml)).toBe(json);
  expect(run(['downgrade', '--from', 'yaml'], { input: upgradeYaml(yaml).stdout }).stdout).toBe(yaml);
});

test('other spellings of YAML are read too', () => {
  expect(toJson('--- [&a 1em, *a, 0x1f, +.5, !!str 1]\r\n---\r\n~\r\n')).toBe(
    '[{"type":"length","pt":0,"em":1},{"type":"length","pt":0,"em":1},31,0.5,"1"]\nnull',
  );
});

test('a large file is read in sections, with its indices intact', () => {
  const list = Array.from({ length: 40_000 }, (_, index) => `- - ${index}\n`).join('');
  const input = `---\n${list}- 1pt\n---\nkey:\n${list}`;
  const [first, second] = upgradeYaml(input, '--to', 'json', '--compact', '--as', '$[40000]=stroke')
    .stdout.trimEnd()
    .split('\n')
    .map(JSON.parse);
  expect([first.length, first[39_999], first[40_000].type, second.entries.key.length]).toEqual([
    40_001,
    [39_999],
    'stroke',
    40_000,
  ]);
});

test.each([
  ['a: [1\nb: 2\n', /invalid YAML: .*\n {2}┌─ <stdin>:2:1/],
  ['a: !!python/object x\n', /expected data without tags/],
  ['[a]: 1\n', /expected a string as a key/],
  ['&a [*a]\n', /expected an alias of a complete, earlier node/],
  ['# nothing\n', /found an empty file/],
  ['warning: unknown font\n  ┌─ a.typ:1:1\n\n- 1pt\n', /found a message from the Typst compiler/],
  ['- '.repeat(1251), /expected at most 1250 levels of nesting/],
  [`a: [${'1,'.repeat(700_000)}]`, /expected at most 400000 entries in one `\[…\]`/],
])('case %#: a fault is named', (input, message) => {
  expect(upgradeYaml(input)).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
});

test('a fault in the data has its line and path', () => {
  expect(upgradeYaml('- a: 1\n- a: soon\n', '--as', '$..a=datetime').stderr).toContain(
    '<stdin>:2:6, at $[1].a',
  );
});

test('the deepest export that is allowed comes back', () => {
  const input = `${'{"a":'.repeat(500)}"1pt"${'}'.repeat(500)}\n`;
  const yaml = run(['upgrade', '--to', 'yaml'], { input }).stdout;
  expect(run(['downgrade', '--to', 'json', '--compact'], { input: yaml }).stdout).toBe(input);
});

test('a key `warning` is data', () => {
  expect(toJson('warning: hot\nlevel: 2\n')).toBe(
    '{"type":"dictionary","entries":{"warning":"hot","level":2}}',
  );
});
