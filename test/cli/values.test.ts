import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { root, run } from '../support/cli.js';

test('parse takes a negative value, a type, and standard input', () => {
  expect(run(['parse', '-2pt', '--as', 'stroke']).stdout).toBe(
    '{"type":"stroke","thickness":{"type":"length","pt":-2,"em":0}}\n',
  );
  expect(run(['parse'], { input: 'auto\n' }).stdout).toBe('{"type":"auto"}\n');
});

test('parse points at the fault', () => {
  const { status, stderr } = run(['parse', 'oklch(50%, 0.1, 30%)']);
  expect(status).toBe(1);
  expect(stderr).toContain(
    'error: expected an angle, found `30%`\n  ┌─ <argument>:1:17\n  │ oklch(50%, 0.1, 30%)\n  │                 ^^^\n',
  );
});

test('parse --lines answers every line, even a bad one', () => {
  expect(run(['parse', '--lines'], { input: '"auto"\r\n"hello"\n1pt\n"ltr"' })).toEqual({
    status: 1,
    stdout: '{"type":"auto"}\nnull\nnull\n{"type":"direction","value":"ltr"}\n',
    stderr: expect.stringContaining('<stdin>:3:1'),
  });
});

test("print writes a release's spelling, and names a malformed member", () => {
  expect(run(['print', '{"type":"length","pt":"-Infinity","em":0}', '--typst', '0.10']).stdout).toBe(
    '−infpt\n',
  );
  expect(run(['print'], { input: '{"type":"ratio","percent":true}' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('at $.percent'),
  });
  expect(run(['print', '{"type":']).stderr).toContain('invalid JSON');
});

test('schema writes the published schema', () => {
  expect(run(['schema']).stdout).toBe(readFileSync(`${root}/dist/schema.json`, 'utf8'));
});

test('--version is the package version', () => {
  expect(run(['--version']).stdout).toBe(
    `${JSON.parse(readFileSync(`${root}/package.json`, 'utf8')).version}\n`,
  );
});

test.each(['', 'upgrade', 'downgrade', 'check', 'parse', 'print', 'schema', 'fuzz'])(
  '%s --help shows examples',
  (command) => {
    expect(run([command, '--help'].filter(Boolean))).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Examples:\n  typst'),
    });
  },
);
