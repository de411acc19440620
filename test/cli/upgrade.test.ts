import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { expect, test } from '@jest/globals';
import { cliPath, run, scratch } from '../support/cli.js';
import { corpusUrl, readCorpusFile } from '../support/corpus.js';

const length = '{"type":"length","pt":1,"em":0}';

test.each(readdirSync(corpusUrl('exports')))(
  '%s comes back byte for byte, and a second upgrade leaves it',
  (name) => {
    const release = /-(0\.\d+)\./.exec(name)[1];
    const tagged = run(['upgrade', `corpus/exports/${name}`]);
    expect(tagged.stderr).toMatch(/^upgraded: /m);
    expect(run(['downgrade', '--typst', release], { input: tagged.stdout }).stdout).toBe(
      readCorpusFile(`exports/${name}`),
    );
    expect(run(['upgrade'], { input: tagged.stdout })).toEqual({
      status: 0,
      stdout: tagged.stdout,
      stderr: expect.stringContaining('already in the tagged format'),
    });
  },
);

test('the summary is one line, with the flag that settles the doubt', () => {
  const input = '[{"func":"h","amount":"1pt"},{"a":"1pt","b":"left"}]';
  expect(run(['upgrade'], { input }).stderr).toBe(
    "upgraded: 1 certain, 1 guessed, 1 left in doubt (settle with --as '$[*].b=string' or =alignment, or --guess all); goes back with --typst 0.7 to 0.15\n",
  );
  expect(run(['upgrade', '--as', '$[*].b=alignment'], { input }).stderr).toBe(
    'upgraded: 2 certain, 1 guessed, 0 left in doubt; goes back with --typst 0.7 to 0.15\n',
  );
  expect(run(['upgrade', '--quiet'], { input }).stderr).toBe('');
});

test('misfits and hints that match nothing are warnings', () => {
  const { status, stderr } = run(['upgrade', '-q', '--as', '$.x=length'], {
    input: '{"func":"rotate","angle":"1pt"}',
  });
  expect(status).toBe(0);
  expect(stderr).toContain('warning: expected angle, found "1pt"\n  ┌─ <stdin>, at $.angle');
  expect(stderr).toContain('warning: the hint for $.x matches no string');
});

test('--strict exits 1 and writes nothing', () => {
  expect(run(['upgrade', '--strict'], { input: '["1pt"]' })).toMatchObject({ status: 1, stdout: '' });
  expect(run(['upgrade', '--strict', '--as', '$[0]=length'], { input: '["1pt"]' })).toMatchObject({
    status: 0,
    stdout: `[${length}]`,
  });
});

test.each([
  ['hints.json', '\ufeff{"$[0]": "string"}'],
  ['hints.yaml', '$[0]: string # a title\n'],
])('%s gives hints', (name, content) => {
  expect(
    run(['upgrade', '--hints', name], { input: '["1pt","1pt"]', cwd: scratch({ [name]: content }) }).stdout,
  ).toBe(`["1pt",${length}]`);
});

test.each([
  ['{"$": "size"}', 'expected the name of a type'],
  ['["$"]', 'expected a map from paths to types'],
  ['{"$": ', 'invalid JSON'],
])('the hints file %s is refused by name', (content, message) => {
  const { status, stderr } = run(['upgrade', '--hints', 'h.json'], {
    input: '[]',
    cwd: scratch({ 'h.json': content }),
  });
  expect([status, stderr]).toEqual([1, expect.stringMatching(new RegExp(`${message}.*\\n  ┌─ h.json`))]);
});

test('--pretty and --compact keep every token', () => {
  const compact = '[1.0,[],[["a\\" ,]"]],{"func":"space"}]\n2\n';
  const pretty =
    '[\n  1.0,\n  [],\n  [\n    [\n      "a\\" ,]"\n    ]\n  ],\n  {\n    "func": "space"\n  }\n]\n2\n';
  expect(run(['upgrade', '--pretty'], { input: compact }).stdout).toBe(pretty);
  expect(run(['upgrade', '--compact'], { input: pretty }).stdout).toBe(compact);
});

test('the format comes from --from, else the extension, else the content', () => {
  const cwd = scratch({ 'a.json': '- 1pt\n', 'a.txt': '- 1pt\n' });
  const yaml = '- type: length\n  pt: 1\n  em: 0\n\n';
  expect(run(['upgrade', 'a.json', '--from', 'yaml'], { cwd }).stdout).toBe(yaml);
  expect(run(['upgrade', 'a.json'], { cwd }).stderr).toContain('invalid JSON');
  expect(run(['upgrade', 'a.txt'], { cwd }).stdout).toBe(yaml);
  run(['upgrade', 'a.txt', '-o', 'b.json', '--compact'], { cwd });
  expect(readFileSync(`${cwd}/b.json`, 'utf8')).toBe(`[${length}]\n`);
});

test.each([
  ['{a: 1}', 'invalid JSON'],
  ["['a']", 'invalid JSON'],
  ['command not found\n', 'found plain text'],
  ['warning: unknown font family\n[1]\n', 'a message from the Typst compiler'],
  ['\x1b[1m\x1b[33mwarning\x1b[0m: unknown font\n\n[1]\n', 'a message from the Typst compiler'],
  ['downloading @preview/cetz:0.3.0\n[1]\n', 'a message from the Typst compiler'],
])('%j is not read as YAML', (input, message) => {
  expect(run(['upgrade'], { input })).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('an error shows file, line, column, cause and a caret, with control characters escaped', () => {
  expect(run(['upgrade', 'a.json'], { cwd: scratch({ 'a.json': '[\n  1, \x1b[2J\n]' }) }).stderr).toBe(
    'error: invalid JSON: expected a value, found `\\u001b`\n  ┌─ a.json:2:6\n  │   1, \\u001b[2J\n  │      ^^^^^^\n',
  );
});

test.each([
  [[]],
  [['frobnicate']],
  [['upgrade', '--nope']],
  [['upgrade', '--typst', '0.6']],
  [['upgrade', '--guess', 'maybe']],
  [['upgrade', '--as', '$.a']],
  [['upgrade', '--as', 'a=length']],
  [['upgrade', '--pretty', '--compact']],
  [['upgrade', '--in-place']],
  [['upgrade', 'a.json', 'b.json', '-o', 'c.json']],
  [['upgrade', 'corpus/exports']],
])('the wrong call %j exits 2', (args) => {
  expect(run(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(/^(?:error|Usage): /) });
});

test('it ends quietly when the pipe closes', async () => {
  const cwd = scratch({ 'a.json': `[${'"1pt",'.repeat(1_000_000)}1]` });
  const child = spawn(process.execPath, [cliPath, 'upgrade', 'a.json'], { cwd });
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
});

test('a successful upgrade of JSON loads neither the formal grammar nor YAML', () => {
  const cwd = scratch({
    'spy.cjs': "process.on('exit', () => console.error(Object.keys(require.cache).join(' ')));",
  });
  const loadedBy = (args, input) =>
    run(args, { input, cwd, env: { NODE_OPTIONS: '--require ./spy.cjs' } }).stderr;
  expect(loadedBy(['upgrade'], '["1pt", "12 pt"]')).not.toMatch(/explain|js-yaml|fast-check/);
  expect(loadedBy(['parse', '12 pt'], '')).toContain('explain');
});
