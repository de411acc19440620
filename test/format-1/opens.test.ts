// Files of format version 1, which every later release must open. They are never regenerated.
import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { downgrade } from '../../src/index.js';
import { run } from '../support/cli.js';

const cwd = 'test/format-1';
const read = (name) => readFileSync(`${cwd}/${name}`, 'utf8');

test.each(['tagged.json', 'tagged.yaml'])('%s gives back the export that it was made from', (name) => {
  expect(run(['downgrade', name, '--typst', '0.15', '--to', 'json', '--compact'], { cwd }).stdout).toBe(
    read('export.json'),
  );
});

test('the hints file still applies', () => {
  const { status, stdout } = run(['upgrade', 'export.json', '--hints', 'hints.json'], { cwd });
  expect(status).toBe(0);
  expect(stdout).toContain('"b":{"type":"stroke"');
  expect(stdout).toContain('"width":"1pt"');
});

test('a value of every shape prints as its compiler printed it', () => {
  const cases = read('values.jsonl').trimEnd().split('\n').map(JSON.parse);
  expect(cases.map(({ value, release }) => downgrade(value, { release }))).toEqual(
    cases.map(({ string }) => string),
  );
});
