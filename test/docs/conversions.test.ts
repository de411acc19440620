import { expect, test } from '@jest/globals';
import * as library from '../../src/index.js';
import { readPage, rowsUnder } from './tables.js';

const page = readPage('conversions.md');

test.each(['toIso', 'toCss'] as const)('the table of %s is what it gives', (name) => {
  const rows = rowsUnder(page, 'Value', name);
  expect(rows.map(([text]) => [text, library[name](library.parse(text!) as never)])).toEqual(rows);
});
