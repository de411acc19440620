import { readdirSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { stringify, upgrade } from '../../src/index.js';
import { corpusUrl, readCorpusFile, validCases } from '../support/corpus.js';
import { runExample } from './run-example.js';

function load(tagged: unknown): string[] {
  const { stdout, stderr } = runExample('load_export.py', [], stringify(tagged));
  expect(stderr).toBe('');
  return stdout.trimEnd().split('\n');
}

test('makes a dataclass of each tag that it knows, and keeps the rest', () => {
  const data = [
    { func: 'rect', width: '50% + 2pt', fill: 'rgb("#0b1621")', label: '<a>' },
    { type: 'length', func: 'é', when: 'datetime(year: -44, month: 3, day: 15)' },
    ['-float.inf * 1pt', NaN, 'version(1, 2)'],
  ];
  expect(load(upgrade(data))).toEqual([
    "Content(func='rect', fields={'width': Relative(percent=50.0, pt=2.0, em=0.0), 'fill': Rgb(hex='#0b1621'), 'label': Label(name='a')})",
    "{'type': 'length', 'func': 'é', 'when': Datetime(year=-44, month=3, day=15, hour=None, minute=None, second=None)}",
    "[Length(pt=-inf, em=0.0), nan, Other(type='version', members={'components': [1, 2]})]",
  ]);
});

test('loads every value and every export of the corpus', () => {
  const exports = readdirSync(corpusUrl('exports'))
    .filter((name) => name.endsWith('.json'))
    .map((name) => upgrade(JSON.parse(readCorpusFile(`exports/${name}`))));
  const items = [...exports, ...validCases.map(({ value }) => value)];
  expect(load(items)).toHaveLength(items.length);
});
