import { expect, test } from '@jest/globals';
import * as library from '../../src/index.js';
import { readPage, rowsUnder } from './tables.js';

const page = readPage('conversions.md');

test.each(['toIso', 'toCss'] as const)('the table of %s is what it gives', (name) => {
  const rows = rowsUnder(page, 'Value', name);
  expect(rows.map(([text]) => [text, library[name](library.parse(text!) as never)])).toEqual(rows);
});

test.each([...page.matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code!))(
  'example %# gives what it says',
  (code) => {
    const body = code
      .replace(/^import (.*) from 'typst-repr';/, 'const $1 = library;')
      .replace(/^(.*); \/\/ (.*)$/gm, 'expect($1).toEqual($2);');
    expect.hasAssertions();
    new Function('library', 'expect', body)(library, expect);
  },
);
