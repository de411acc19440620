import { execFileSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { python } from '../languages/toolchains.js';
import { run } from '../support/cli.js';
import { readCorpusFile } from '../support/corpus.js';

const toJson = (input) => run(['upgrade', '--from', 'yaml', '--to', 'json'], { input }).stdout;
const withPyYaml = (input) =>
  JSON.parse(
    execFileSync(
      python,
      ['-c', 'import sys, json, yaml; print(json.dumps(yaml.safe_load(sys.stdin.buffer)))'],
      { input, encoding: 'utf8' },
    ),
  );

test('a YAML 1.1 reader gets the same data from our YAML', () => {
  const strings = [
    'yes',
    'No',
    'on',
    'y',
    '2024-01-02',
    '1_000',
    '1:30',
    '=',
    '<<',
    '1e3',
    '0o7',
    '012',
    '~',
    '',
    'a\u2028b',
    'a\x85b',
    ' a\n\n',
    'a\n\n',
  ];
  const input = `[${JSON.stringify(Object.fromEntries(strings.map((string) => [string, string])))}, 1e21, 1e-7, "100000000000000000000000pt"]`;
  for (const json of [input, readCorpusFile('exports/report-0.15.json')]) {
    const yaml = run(['upgrade', '--to', 'yaml'], { input: json }).stdout;
    const expected = JSON.parse(run(['upgrade'], { input: json }).stdout);
    expect(withPyYaml(yaml)).toEqual(expected);
    expect(JSON.parse(toJson(yaml))).toEqual(expected);
  }
});
