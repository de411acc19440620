import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { generatedFiles } from '../scripts/generate/files.js';

const files = generatedFiles();

test.each(Object.keys(files))('%s is what `npm run generate` writes', (path) => {
  expect(readFileSync(path, 'utf8')).toBe(files[path]);
});

test('no diagram is left over', () => {
  expect(readdirSync('docs/diagrams').filter((name) => !(`docs/diagrams/${name}` in files))).toEqual([]);
});
